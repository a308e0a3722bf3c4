#include "ast/tree.h"

enum { COUNTED = -1 };

#define DESCRIPTION(kind, name, operator, children) {name, operator, children },
static const struct {
    const char *name, *spelling;
    int children;
} kinds[] = {NODE_LIST(DESCRIPTION)};

void tree_free(Tree *tree) {
    vec_free(&tree->nodes);
    vec_free(&tree->numbers);
}

const char *node_name(NodeKind kind) {
    return kinds[kind].name;
}

const char *node_operator(NodeKind kind) {
    return kinds[kind].spelling;
}

int node_child_count(const Node *node) {
    return kinds[node->kind].children == COUNTED ? node->count : kinds[node->kind].children;
}
