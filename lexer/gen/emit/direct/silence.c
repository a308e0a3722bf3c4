// Rules with an empty action, such as those for white space. Their matches need no yytext and
// cannot change the start condition, so the scanner goes straight on.
#include "lexer/gen/emit/actions.h"
#include "lexer/gen/emit/direct/coder.h"
#include "lexer/gen/spec/c_code.h"

bool is_silent(const Coder *coder, int rule) {
    const Spec *spec = coder->spec;
    return rule != spec_default_rule(spec) && !spec_rule(spec, rule)->pattern.trail &&
           c_does_nothing(spec->source, action_of(spec, rule));
}

// Whether every match that goes through `state` is dropped.
static bool leads_to_silence(const Coder *coder, int state) {
    if (!is_silent(coder, dfa_winner(coder->dfa, state)))
        return false;
    Paths paths = paths_find(coder->dfa, (Ints){&state, 1});
    bool silent = true;
    FOR_EACH(const int, reached, &paths.order) {
        int rule = dfa_winner(coder->dfa, *reached);
        silent = silent && (!rule || is_silent(coder, rule));
    }
    paths_free(&paths);
    return silent;
}

// A blank is a silent token, and whatever follows either ends that token or leads where it would
// have led from the start state.
static bool is_blank(const Coder *coder, int start, int byte) {
    const Dfa *dfa = coder->dfa;
    int state = dfa_step(dfa, start, byte);
    if (byte == '\n' && (coder->uses->has[USE_LINENO] || coder->uses->has[USE_LINE_START]))
        return false;
    for (int column = 0; column < dfa->classes.count; column++) {
        int next = dfa_row(dfa, state)[column];
        if (next != DEAD && next != dfa_row(dfa, start)[column])
            return false;
    }
    return leads_to_silence(coder, state);
}

// At the start of a line, passing over a blank would change the start state.
static bool is_special_to_line_starts(const Scanner *scanner, int start) {
    for (int i = 0; i < scanner->spec->conditions.count; i++)
        if (scanner_start(scanner, i, true) == start && scanner_start(scanner, i, false) != start)
            return true;
    return false;
}

// Only white space counts. A catch-all rule may drop other bytes too, but they are not common.
ByteSet find_blanks(const Coder *coder, int start) {
    ByteSet blanks = {0};
    if (is_special_to_line_starts(coder->scanner, start))
        return blanks;
    for (const char *byte = " \t\n\v\f\r"; *byte; byte++)
        if (is_blank(coder, start, *byte))
            byte_set_add(&blanks, *byte);
    return blanks;
}

// The start state that the rule always applies in, or DEAD.
static int only_start(const Coder *coder, int rule) {
    int start = DEAD;
    FOR_EACH(const int, condition, &spec_rule(coder->spec, rule)->conditions) {
        for (int at_line_start = 0; at_line_start < 2; at_line_start++) {
            int state = scanner_start(coder->scanner, *condition, at_line_start);
            if (start != DEAD && state != start)
                return DEAD;
            start = state;
        }
    }
    return start;
}

void write_short_cut(const Coder *coder, int rule) {
    const bool *has = coder->uses->has;
    Text *out = coder->out;
    text_printf(out, "        if (YY_SHORT_CUTS%s) { ",
                has[USE_MORE] ? " && !YY_G(yy_more_len)" : "");
    if (has[USE_LINENO] && regex_mentions(spec_rule(coder->spec, rule)->pattern.head, '\n'))
        text_add(out, "yy_count_lines(yy_bp, yy_cp, 1 YY_ARG); ");
    if (has[USE_LINE_START])
        text_add(out, "YY_AT_BOL() = yy_cp[-1] == '\\n'; ");
    int start = only_start(coder, rule);
    if (start == DEAD)
        text_add(out, "yy_bp = yy_cp; goto yy_choose_start; }\n");
    else
        text_printf(out, "yy_bp = yy_cp; goto yy_start_%d; }\n", start);
}
