#include "tests/bench/inputs/inputs.h"

#include <stdio.h>
#include <string.h>

enum { MAX_NAMES = 300, MAX_NAME = 32 };

// An endless program. It gives each name a value, and then assigns and prints at random.
typedef struct {
    Random *random;
    const char *space; // round each operator
    char names[MAX_NAMES][MAX_NAME];
    int name_count, statements;
    const char *target; // of the latest statement; NULL if it prints
    Text value;
} Program;

static void add_name(Program *program, const char *name) {
    for (int i = 0; i < program->name_count; i++)
        if (strcmp(program->names[i], name) == 0)
            return;
    snprintf(program->names[program->name_count++], MAX_NAME, "%s", name);
}

static const char *any_name(Program *program) {
    return program->names[random_below(program->random, program->name_count)];
}

// The division at the end keeps every value small, so that no program overflows.
static void write_expression(Program *program) {
    Random *random = program->random;
    const char *space = program->space;
    Text sum = {0};
    int terms = 1 + random_below(random, 4);
    for (int i = 0; i < terms; i++) {
        if (i > 0)
            text_printf(&sum, "%s%c%s", space, "+-"[random_below(random, 2)], space);
        if (random_chance(random, 70))
            text_add(&sum, any_name(program));
        else
            text_printf(&sum, "%d", random_below(random, 1000));
        if (random_chance(random, 30))
            text_printf(&sum, "%s*%s%d", space, space, 1 + random_below(random, 3));
    }
    if (terms == 1 && !strchr(text_string(&sum), '*'))
        text_add(&program->value, text_string(&sum));
    else
        text_printf(&program->value, "(%s)%s/%s%d", text_string(&sum), space, space, 3 * terms);
    text_free(&sum);
}

static void next_statement(Program *program) {
    text_truncate(&program->value, 0);
    if (program->statements < program->name_count) {
        program->target = program->names[program->statements];
        text_printf(&program->value, "%d", random_below(program->random, 1000));
    } else {
        program->target = random_chance(program->random, 2) ? NULL : any_name(program);
        write_expression(program);
    }
    program->statements++;
}

static void write_statement(Text *out, const Program *program, const char *assign) {
    if (program->target)
        text_printf(out, "%s %s %s;", program->target, assign, text_string(&program->value));
    else
        text_printf(out, "print(%s);", text_string(&program->value));
}

// `declare`, unless it is NULL, comes before a list of the names.
static void write_dense_in(Text *out, Random *random, size_t size, const char *declare,
                           const char *assign) {
    Program program = {.random = random, .space = ""};
    for (const char *letter = "abcxyz"; *letter; letter++) {
        add_name(&program, (char[]){*letter, '\0'});
        for (const char *digit = "0123456789"; *digit; digit++)
            add_name(&program, (char[]){*letter, *digit, '\0'});
    }
    for (int i = 0; declare && i < program.name_count; i++)
        text_printf(out, "%s%s%s", i == 0 ? declare : ",", program.names[i],
                    i == program.name_count - 1 ? ";\n" : "");
    // The length is counted in the straight-line spelling, so all three stop at one statement.
    for (size_t length = 0; length < size;) {
        next_statement(&program);
        write_statement(out, &program, assign);
        text_add_byte(out, '\n');
        length += (program.target ? strlen(program.target) : 0) + program.value.length + 6;
    }
    text_free(&program.value);
}

void write_dense(Text *out, Random *random, size_t size) {
    write_dense_in(out, random, size, NULL, ":=");
}

// Lua divides in floating point, so it does the same work but prints other values.
void write_dense_lua(Text *out, Random *random, size_t size) {
    write_dense_in(out, random, size, "local ", "=");
}

void write_dense_c(Text *out, Random *random, size_t size) {
    text_add(out, "int printf(const char *, ...);\n"
                  "void print(long value) { printf(\"%ld\\n\", value); }\n"
                  "int main(void) {\n");
    write_dense_in(out, random, size, "long ", "=");
    text_add(out, "return 0;\n}\n");
}

static void add_long_name(Program *program) {
    Text name = {0};
    for (int left = 2 + random_below(program->random, 2); left > 0; left--)
        text_printf(&name, "%s%s", random_word(program->random, NOUNS), left > 1 ? "_" : "");
    add_name(program, text_string(&name));
    text_free(&name);
}

void write_prose(Text *out, Random *random, size_t size) {
    Program program = {.random = random, .space = " "};
    for (int i = 0; i < MAX_NAMES; i++)
        add_long_name(&program);
    while (out->length < size) {
        next_statement(&program);
        int roll = random_below(random, 100);
        if (roll < 15) {
            text_add(out, "(* ");
            write_sentence(out, random, 4, 12);
            text_add(out, "\n   ");
            write_sentence(out, random, 4, 12);
            text_add(out, " *)\n");
        }
        text_add(out, "    ");
        write_statement(out, &program, ":=");
        if (roll >= 70) {
            text_add(out, "  -- ");
            write_sentence(out, random, 4, 12);
        }
        text_add_byte(out, '\n');
    }
    text_free(&program.value);
}
