// flex is the only oracle for these options and actions, so they keep clear of what it gets wrong.
#include "tests/property/scanners/oracle.h"

#include <string.h>

// FUEL runs out, so an action that puts input back cannot go on for ever. flex has no room to
// push back in a string, and loses the text for yymore() at the end of a buffer.
static const char *const actions[] = {
    "if (yyleng > 1) yyless(yyleng / 2);",
    "if (FUEL) { yyless(0); BEGIN((YY_START + 1) % 4); }",
    "if (FUEL) { yytext[yyleng - 1] = ' '; yyless(0); }",
    "if (yyleng < 1000) yymore();",
    "if (!nested && FUEL) { unput('b'); unput('a'); } break;",
    "if (!nested && FUEL) unput('\\n'); break;",
    "if (!nested && FUEL) for (int i = 0; i < 70; i++) unput(\"at 1e\"[i % 5]); break;",
    "printf(\"input %d\\n\", INPUT()); break;",
    "for (int i = 0; i < 70 && INPUT() > '\\n'; i++) continue; break;",
    "if (FUEL) REJECT;",
    "if (FUEL) INCLUDE(\"ab eat\\n\"); break;",
    "if (FUEL) INCLUDE(LONG_TEXT); break;",
    "BEGIN(SHARED);",
    "BEGIN(ALONE);",
    "BEGIN(INITIAL);",
    "if (depth++ % 2 == 0) PUSH(OTHER); else POP();",
    "yy_set_bol(yyleng % 2);",
    "ECHO;",
    "yytext[0] = 'X';",
};

Steering begin_steered_spec(Text *out, Random *random) {
    static const char *const options[] = {
        "%option caseless\n",

        "%option reentrant\n%{\n#define REENTRANT\n%}\n",
        "%option prefix=\"zz\"\n",
        "%option always-interactive\n",
        "%{\n#define YY_USER_ACTION printf(\"user %d\\n\", (int)yyleng);\n%}\n",
    };
    Steering steering = {.counts_lines = random_chance(random, 40)};
    bool is_array = random_chance(random, 25);
    for (int i = 0; i < COUNT_OF(steering.actions); i++) {
        steering.actions[i] = PICK(random, actions);
        // flex counts the lines of a rejected match, and cannot uncount those that are overwritten.
        if (strstr(steering.actions[i], "REJECT") || strstr(steering.actions[i], "yytext["))
            steering.counts_lines = false;
        // Under %array, flex forgets a yymore() if the next rule has trailing context.
        is_array = is_array && !strstr(steering.actions[i], "yymore");
    }
    for (int i = 0; i < COUNT_OF(options); i++)
        text_add(out, random_chance(random, 25) ? options[i] : "");
    text_add(out, is_array ? "%array\n%top{\n#define YYLMAX 1000000\n}\n" : "");
    text_add(out, steering.counts_lines ? "%option yylineno\n" : "");
    text_add(out, "%option stack\n%s SHARED\n%x ALONE OTHER\n" BEGIN_RULES);
    return steering;
}

void write_steering_action(Text *out, Random *random, const Steering *steering, int rule) {
    const char *action = PICK(random, steering->actions);
    text_printf(out, "\t{ NOTE(%d); %s %s }\n", rule, action,
                random_chance(random, 50) ? "return NOTED;" : "");
}

void end_steered_spec(Text *out, Random *random, const Steering *steering) {
    if (steering->counts_lines) // flex does not count the newlines that its default rule echoes
        text_add(out, "<*>\\n\tECHO;\n");
    if (random_chance(random, 50))
        text_add(out, "<ALONE><<EOF>>\t{ puts(\"end alone\"); yyterminate(); }\n");
}
