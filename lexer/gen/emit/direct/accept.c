// From the end of a match to its action. If the byte that stopped the automaton is a NUL, the match
// might be longer, and the table decides.
#include "lexer/gen/emit/actions.h"
#include "lexer/gen/emit/direct/coder.h"
#include "lexer/gen/spec/c_code.h"

// Whether a match of the rule needs nothing done: no action, and nothing to keep count of.
static bool can_be_skipped(const Coder *coder, int rule) {
    const Spec *spec = coder->spec;
    const bool *has = coder->uses->has;
    if (rule == spec_default_rule(spec) || has[USE_MORE] || has[USE_LINE_START] || has[USE_ARRAY] ||
        spec_rule(spec, rule)->pattern.trail)
        return false;
    return c_does_nothing(spec->source, action_of(spec, rule)) &&
           !(has[USE_LINENO] && regex_mentions(spec_rule(spec, rule)->pattern.head, '\n'));
}

static void write_accept(Coder *coder, int rule) {
    Text *out = coder->out;
    text_printf(out, "    yy_rule_%d: // ", rule);
    write_rule_name(out, coder->spec, rule);
    text_add(out, "\n        if (YY_RARELY(!*yy_cp)) goto yy_by_table;\n");
    if (can_be_skipped(coder, rule))
        text_add(out, "        if (YY_SHORT_CUTS) goto yy_next_token;\n");
    text_printf(out,
                "        yy_take(yy_act = %d, yy_bp, yy_cp YY_ARG);\n        goto yy_action_%d;\n",
                rule, rule);
    vec_push(&coder->direct->actions_entered, rule);
}

static void write_roll_back(const Coder *coder) {
    text_printf(coder->out,
                "    yy_roll_back:\n"
                "        if (!*yy_cp%s) goto yy_by_table;\n"
                "        yy_take(yy_act, yy_bp, yy_mark YY_ARG);\n"
                "        goto yy_to_action;\n",
                coder->uses->has[USE_MEMO] ? " || yy_cp - yy_mark > YY_LONG_ROLL_BACK" : "");
}

void write_accepts(Coder *coder) {
    text_add(coder->out, "\n");
    for (int rule = 1; rule < coder->rule_wanted.count; rule++)
        if (coder->rule_wanted.items[rule])
            write_accept(coder, rule);
    if (coder->rolls_back)
        write_roll_back(coder);
}
