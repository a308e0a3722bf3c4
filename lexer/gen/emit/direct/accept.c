// From the end of a match to its action. If the byte that stopped the automaton is a NUL, the match
// might be longer, and the table decides.
#include "lexer/gen/emit/direct/coder.h"

static void write_accept(Coder *coder, int rule) {
    Text *out = coder->out;
    bool stopped = ints_contain(ints_of(&coder->stopped), rule);
    bool finished = ints_contain(ints_of(&coder->finished), rule);
    if (!stopped && !finished)
        return;
    text_add(out, "    // ");
    write_rule_name(out, coder->spec, rule);
    text_add(out, "\n");
    if (stopped)
        text_printf(out, "    yy_rule_%d:\n        if (YY_RARELY(!*yy_cp)) goto yy_by_table;\n",
                    rule);
    if (finished)
        text_printf(out, "    yy_matched_%d:\n", rule);
    if (is_silent(coder, rule))
        write_short_cut(coder, rule);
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
    for (int rule = 1; rule <= spec_default_rule(coder->spec); rule++)
        write_accept(coder, rule);
    if (coder->rolls_back)
        write_roll_back(coder);
}
