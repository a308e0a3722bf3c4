// The tree with its edges spelt out, for showing it. Running a program needs none of this.
// Nodes are numbered from 0 in the tree's order, without the NODE_ARGUMENT marks.
#pragma once

#include "ast/tree.h"

typedef struct {
    const Node *node;
    int first_child; // an index into Outline.children
} OutlineNode;

typedef struct {
    VEC(OutlineNode) nodes; // the root is the last
    IntVec children;
} Outline;

Outline outline_of(const Tree *tree);
Ints outline_children(const Outline *outline, int number);
void outline_free(Outline *outline);
