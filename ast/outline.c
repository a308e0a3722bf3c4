#include "ast/outline.h"

Outline outline_of(const Tree *tree) {
    Outline outline = {0};
    int *orphans = NEW_ARRAY(int, tree->nodes.count); // a stack of nodes that await their parent
    int waiting = 0;
    FOR_EACH(const Node, node, &tree->nodes) {
        if (node->kind == NODE_ARGUMENT)
            continue;
        int count = node_child_count(node);
        waiting -= count;
        vec_push(&outline.nodes, (OutlineNode){node, outline.children.count});
        ints_append(&outline.children, (Ints){orphans + waiting, count});
        orphans[waiting++] = outline.nodes.count - 1;
    }
    free(orphans);
    return outline;
}

Ints outline_children(const Outline *outline, int number) {
    OutlineNode parent = outline->nodes.items[number];
    int count = node_child_count(parent.node);
    return (Ints){count ? outline->children.items + parent.first_child : NULL, count};
}

void outline_free(Outline *outline) {
    vec_free(&outline->nodes);
    vec_free(&outline->children);
}
