#include "lexer/gen/regex/write.h"

typedef enum { BINDS_UNION, BINDS_CONCAT, BINDS_POSTFIX } Binding;

typedef struct {
    Text *out;
    bool book;
    int symbols_to_dot;
} Writer;

static Binding binding_of(const Regex *regex) {
    if (regex->kind == REGEX_UNION)
        return BINDS_UNION;
    return regex->kind == REGEX_CONCAT ? BINDS_CONCAT : BINDS_POSTFIX;
}

static void write_node(Writer *writer, const Regex *regex, Binding context) {
    Text *out = writer->out;
    bool parenthesised = binding_of(regex) < context;
    text_add(out, parenthesised ? "(" : "");
    if (regex_is_binary(regex)) {
        write_node(writer, regex->left, binding_of(regex));
        if (regex->kind == REGEX_UNION)
            text_add(out, writer->book ? "+" : "|");
        write_node(writer, regex->right, binding_of(regex));
    } else if (regex_is_unary(regex)) {
        write_node(writer, regex->operand, BINDS_POSTFIX);
        if (regex->kind == REGEX_PLUS)
            text_add(out, writer->book ? "{1,}" : "+");
        else
            text_add(out, regex->kind == REGEX_STAR ? "*" : "?");
    } else if (regex->kind == REGEX_BYTES) {
        text_add(out, --writer->symbols_to_dot == 0 ? "•" : "");
        byte_set_write(out, regex->bytes);
    } else {
        text_add(out, regex->kind == REGEX_EMPTY ? "ε" : "∅");
    }
    text_add(out, parenthesised ? ")" : "");
}

void regex_write_item(Text *out, const Regex *regex, Notation notation, int dot) {
    write_node(&(Writer){out, notation == NOTATION_BOOK, dot}, regex, BINDS_UNION);
}

void regex_write(Text *out, const Regex *regex, Notation notation) {
    regex_write_item(out, regex, notation, 0);
}
