// `slplex explain`: the textbook constructions, step by step. It runs the generator's own
// algorithms, and tells what they report. The topics are in topics.h.
#pragma once

// argv[0] is "explain". Returns the exit code.
int explain_main(int argc, char **argv);
