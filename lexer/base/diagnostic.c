#include "lexer/base/diagnostic.h"

#include <string.h>

Diagnostic *report(Diagnostics *all, Severity severity, const char *code, Span span,
                   const char *format, va_list arguments) {
    Diagnostic diagnostic = {.severity = severity, .code = code, .span = span};
    diagnostic.message = arena_vprintf(&all->arena, format, arguments);
    vec_push(&all->list, diagnostic);
    all->errors += severity == SEVERITY_ERROR;
    return &vec_last(&all->list);
}

Diagnostic *report_error(Diagnostics *all, const char *code, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error = report(all, SEVERITY_ERROR, code, span, format, arguments);
    va_end(arguments);
    return error;
}

Diagnostic *report_warning(Diagnostics *all, const char *code, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *warning = report(all, SEVERITY_WARNING, code, span, format, arguments);
    va_end(arguments);
    return warning;
}

bool diagnostics_full(const Diagnostics *all) {
    return all->max_errors > 0 && all->errors > all->max_errors;
}

static int compare_places(const void *left, const void *right) {
    const Diagnostic *a = left;
    const Diagnostic *b = right;
    if (a->span.start != b->span.start)
        return a->span.start < b->span.start ? -1 : 1;
    return strcmp(a->message, b->message);
}

void diagnostics_sort(Diagnostics *all) {
    if (all->list.count > 1)
        qsort(all->list.items, (size_t)all->list.count, sizeof(Diagnostic), compare_places);
}

void diagnostics_free(Diagnostics *all) {
    vec_free(&all->list);
    arena_free(&all->arena);
}

const char *repair_name(RepairKind kind) {
    static const char *const names[] = {"none", "insert", "delete", "transpose", "replace"};
    return names[kind];
}
