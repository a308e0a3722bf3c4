// The results of the phases as text, JSON or DOT. These only write: they run no phase, and the
// stream may as well be in memory.
#pragma once

#include "driver/slpc/compilation.h"

// The tree must be finished.
void show_tree(FILE *out, Format format, Source *source, const Program *program);
// Appends a node's own words: "OpExp +", "AssignStm a".
void describe_node(Text *out, const Program *program, const Node *node);
