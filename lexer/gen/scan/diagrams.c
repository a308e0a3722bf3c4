// One transition diagram after another (Dragon book, section 3.4.4). When a diagram can go no
// further, fail() retracts the forward pointer and starts the next. Stopping at the first that
// accepts would split `if8` into `if` and `8`, so every one is tried and the longest match kept.
#include "lexer/gen/scan/scan.h"

static Attempt try_each(Scan *scan, const Dfa *diagrams, int count) {
    Attempt best = scan_start(scan);
    for (int i = 0; i < count; i++) {
        if (diagrams[i].state_count == 0)
            continue;
        Attempt attempt = scan_attempt(scan, &diagrams[i], i + 1);
        observe(scan->observer,
                (Step){STEP_FAIL, .scan = {scan->begin, scan->begin, i + 1, .rule = attempt.rule,
                                           attempt.forward - scan->begin, attempt.end}});
        if (attempt.end > best.end)
            best = (Attempt){attempt.rule, attempt.end, best.forward};
        best.forward = MAX(best.forward, attempt.forward);
    }
    return best;
}

void scan_by_diagrams(Scan *scan, const Dfa *diagrams, int count) {
    while (!scan_done(scan))
        scan_accept(scan, try_each(scan, diagrams, count));
}
