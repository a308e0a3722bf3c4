#include "tests/bench/inputs/inputs.h"

const char *random_word(Random *random, int limit) {
    static const char *const words[WORDS] = {
        "total",   "count",   "rate",   "offset", "initial", "position", "width", "height", "index",
        "limit",   "balance", "factor", "the",    "of",      "a",        "value", "that",   "keeps",
        "running", "sum",     "before", "after",  "each",    "step",     "is",    "scaled"};
    return words[random_below(random, limit)];
}

void write_sentence(Text *out, Random *random, int least, int most) {
    for (int left = least + random_below(random, most - least + 1); left > 0; left--)
        text_printf(out, "%s%s", random_word(random, WORDS), left > 1 ? " " : "");
}
