#include "lexer/gen/emit/actions.h"

#include "lexer/gen/spec/c_code.h"

Span action_of(const Spec *spec, int rule) {
    const Rule *last = spec_rule(spec, rule);
    uint32_t start = last->pattern.span.start;
    while (last->shares_action && rule < spec->rules.count)
        last = spec_rule(spec, ++rule);
    FOR_EACH(const Rule, end, &spec->end_rules) {
        uint32_t at = end->pattern.span.start;
        if (!end->shares_action && at > start &&
            (at < last->pattern.span.start || last->shares_action))
            return end->action;
    }
    return last->action;
}

static void write_case(Text *out, const Spec *spec, int rule, Ints entered) {
    text_printf(out, "        case %d: // ", rule);
    write_rule_name(out, spec, rule);
    text_add(out, "\n");
    if (ints_contain(entered, rule))
        text_printf(out, "        yy_action_%d:\n", rule);
}

static void write_end_cases(Text *out, const Spec *spec, int end_rule) {
    for (int i = 0; i < spec->conditions.count; i++)
        if (spec->conditions.items[i].end_of_file == end_rule)
            text_printf(out, "        case YY_STATE_EOF(%d): // <<EOF>> in %s\n", i,
                        spec->conditions.items[i].name);
}

// Braces keep each action's variables to itself, which C++ needs for jumps past them.
static void write_body(Writer *writer, Span action, bool has_text) {
    text_add(&writer->text, has_text ? "        { YY_RULE_SETUP {\n" : "        {{\n");
    if (c_mentions(writer->spec->source, action, "yy_bp")) // flex's name for the token's start
        text_add(&writer->text, "        char *yy_bp = yytext_ptr;\n");
    writer_copy(writer, action);
    text_add(&writer->text, "        YY_BREAK }}\n");
}

static void write_default_action(Text *out, const Spec *spec, Ints entered) {
    write_case(out, spec, spec_default_rule(spec), entered);
    text_printf(out, "        { YY_RULE_SETUP %s; YY_BREAK }\n",
                spec->options.no_default ? "YY_FATAL_ERROR(\"flex scanner jammed\")" : "ECHO");
}

// <<EOF>> rules come in their place among the others, since `|` can join the two kinds.
void write_actions(Writer *writer, const Spec *spec, Ints entered) {
    int rule = 1, end_rule = 0;
    while (rule <= spec->rules.count || end_rule < spec->end_rules.count) {
        bool at_end =
            rule > spec->rules.count || (end_rule < spec->end_rules.count &&
                                         spec->end_rules.items[end_rule].pattern.span.start <
                                             spec_rule(spec, rule)->pattern.span.start);
        const Rule *next = at_end ? &spec->end_rules.items[end_rule] : spec_rule(spec, rule);
        writer_copy_all(writer, &next->before);
        if (at_end)
            write_end_cases(&writer->text, spec, end_rule++);
        else
            write_case(&writer->text, spec, rule++, entered);
        if (!next->shares_action)
            write_body(writer, next->action, !at_end);
    }
    writer_copy_all(writer, &spec->after_rules);
    write_default_action(&writer->text, spec, entered);
}
