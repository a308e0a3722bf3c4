// The action of a rule, and the slips that make the rest of a pattern look like one.
#include "lexer/gen/spec/c_code.h"
#include "lexer/gen/spec/reader.h"

#include <ctype.h>
#include <string.h>

// `else if { … }`, `end program return END;`: a word that is not C, and then the real action.
static bool is_word_before_action(const Reader *reader, Span line) {
    const Source *source = reader->source;
    const char *word = source_copy(source, c_next_token(source, &line), &reader->spec->arena);
    Span next = c_next_token(source, &line);
    return word[strspn(word, "abcdefghijklmnopqrstuvwxyz")] == '\0' && strcmp(word, "do") != 0 &&
           strcmp(word, "try") != 0 &&
           (source_spells(source, next, "{") || source_spells(source, next, "return")) &&
           (strcmp(word, "if") == 0 || !spec_mentions(reader->spec, word));
}

// `{digit} {letter} return ID;`
static bool sees_defined_name(const Reader *reader) {
    Reader ahead = *reader;
    if (!reader_take(&ahead, "{"))
        return false;
    Span name = reader_name(&ahead);
    return reader_take(&ahead, "}") && span_length(reader_rest_of_line(&ahead)) > 0 &&
           definition_find(&reader->spec->definitions, reader->source, name);
}

static bool continues_pattern(const Reader *reader) {
    Span line = reader_rest_of_line(reader);
    const char *text = reader->source->text + line.start;
    if (span_length(line) == 0)
        return false;
    bool cannot_begin_c = strchr("[\"\\?.)^=<>$", text[0]) && !starts_with(text, "[[");
    bool lone_operator = strchr("*+", text[0]) && isblank((unsigned char)text[1]) &&
                         (text[0] == '+' || strchr("{r", text[strspn(text + 1, " \t") + 1]));
    return cannot_begin_c || lone_operator || sees_defined_name(reader) ||
           is_word_before_action(reader, line);
}

static void report_space(Reader *reader, Severity severity, uint32_t at) {
    Diagnostic *(*report_it)(Diagnostics *, const char *, Span, const char *, ...) =
        severity == SEVERITY_ERROR ? report_error : report_warning;
    report_it(reader->diagnostics, "space-in-pattern", (Span){at, reader->at},
              "a space ends the pattern here, so '%s' is taken for its action; remove the space, "
              "or write \" \" to match one",
              reader_excerpt(reader, reader_rest_of_line(reader)));
}

static bool starts_section(const Reader *reader, Span token) {
    const char *text = reader->source->text + token.start;
    return starts_with(text, "%%") && text[-1] == '\n';
}

// An action ends with the line on which its braces balance.
static Span read_code(Reader *reader) {
    const Source *source = reader->source;
    Span action = {reader->at, reader->at};
    Span rest = {reader->at, source->length};
    Span outermost = {0};
    int depth = 0;
    for (;;) {
        Span token = c_next_token(source, &rest);
        reader->at = action.end = token.start;
        if (starts_with(source->text + token.start, "/*")) {
            reader_comment(reader);
            return action;
        }
        if (span_length(token) == 0 || starts_section(reader, token) ||
            (depth <= 0 && source_spells(source, token, "\n")))
            break;
        if (source_spells(source, token, "{") && depth++ == 0)
            outermost = token;
        if (source_spells(source, token, "}") && depth-- == 0)
            report_error(reader->diagnostics, "unbalanced-action", token,
                         "this '}' closes nothing in its action");
    }
    if (depth > 0)
        report_error(reader->diagnostics, "unbalanced-action", outermost,
                     "this '{' is never closed, so the action runs on to the end of the rules");
    reader_take(reader, "\n");
    return action;
}

void read_action(Reader *reader, Rule *rule) {
    uint32_t pattern_end = reader->at;
    reader_skip_blanks(reader);
    if (reader_sees(reader, "%{")) {
        rule->action = reader_code_block(reader);
    } else if (reader_sees(reader, "|")) {
        Span rest = {reader->at + 1, reader->source->length};
        Span next = c_next_token(reader->source, &rest);
        if (span_length(next) > 0 && !source_spells(reader->source, next, "\n"))
            report_space(reader, SEVERITY_WARNING, pattern_end); // lex ignores the rest of the line
        rule->shares_action = true;
        rule->action = (Span){reader->at, reader->at};
        reader->at = next.start;
        reader_next_line(reader);
    } else {
        if (continues_pattern(reader))
            report_space(reader, SEVERITY_ERROR, pattern_end);
        rule->action = read_code(reader);
    }
}
