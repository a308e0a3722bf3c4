// The code that acts on a guess. skeleton/blocks.h is the code that makes it.
#include "lexer/gen/emit/direct/kinds.h"
#include "lexer/gen/spec/c_code.h"

// Names that begin with __ or YY_, such as __LINE__, may mean something else in another place.
static void write_answer(Text *out, const Spec *spec, const int *kind) {
    Span value = c_returned_value(spec->source, plain_action(spec, kind[KIND_RULE]));
    const char *text = spec->source->text + value.start;
    if (kind[KIND_RETURNED_BYTE] != NO_BYTE)
        write_byte(out, kind[KIND_RETURNED_BYTE]);
    else if (span_length(value) > 0 && !starts_with(text, "__") && !starts_with(text, "YY_"))
        text_printf(out, "YY_IF_CONSTANT(%.*s)", (int)span_length(value), text);
    else
        text_add(out, "0");
}

// Actions that only return a constant become an array, so that choosing one takes no branch.
static void write_answers(Text *out, const Spec *spec, const Kinds *kinds) {
    text_add(
        out,
        "#if defined(YY_RETURNS_INT) && YY_SHORT_CUTS\n"
        "            static const int yy_answer[] = { // by kind: what its action returns, or 0\n");
    for (int i = 0; i < set_table_count(&kinds->kinds); i++) {
        text_add(out, "                ");
        write_answer(out, spec, set_table_get(&kinds->kinds, i).items);
        text_add(out, ",\n");
    }
    text_add(out,
             "            };\n"
             "            if (YY_MOSTLY(yy_answer[yy_guessed])) return yy_answer[yy_guessed];\n"
             "#endif\n");
}

static void write_set_function(Text *out, const char *name, ByteSet set) {
    text_printf(out, "\nstatic YY_INLINE uint64_t yy_%s_bits(yy_vector bytes) {\n    return ",
                name);
    if (byte_set_count(set) > 0)
        write_vector_bits(out, set, "bytes");
    else
        text_add(out, "(void)bytes, 0");
    text_add(out, ";\n}\n");
}

void write_guess(Coder *coder, const Guess *guess) {
    Text *helpers = &coder->functions;
    Kinds kinds = kinds_find(coder, guess);
    coder->uses->has[USE_VECTORS] = coder->uses->has[USE_BLOCKS] = true;
    coder->uses->has[USE_KEYWORDS] = kinds.keywords.list.count > 0;
    text_add(helpers, "\n#ifdef YY_WIDTH");
    write_set_function(helpers, "blank", guess->blanks);
    write_set_function(helpers, "word", guess->word);
    write_set_function(helpers, "digit", guess->digits);
    write_set_function(helpers, "joiner", guess->joiners);
    write_kinds(helpers, &kinds);
    text_add(helpers, "#endif\n");
    text_add(
        coder->out,
        "#ifdef YY_WIDTH\n"
        "        if (YY_MOSTLY(yy_guess(&yy_bp, &yy_cp, &yy_guessed YY_ARG))) {\n"
        "            yy_take(yy_act = (int)yy_guide.yy_rules[yy_guessed], yy_bp, yy_cp YY_ARG);\n");
    write_answers(coder->out, coder->spec, &kinds);
    text_add(coder->out, "            goto yy_to_action;\n"
                         "        }\n"
                         "        yy_cp = yy_bp;\n"
                         "#endif\n");
    kinds_free(&kinds);
}
