// Errors and warnings as records. Every phase adds to one list, and only the driver prints it.
#pragma once

#include "lexer/base/source.h"

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING } Severity;

// In the order that settles a tie between two repairs.
typedef enum {
    REPAIR_NONE,
    REPAIR_INSERT,
    REPAIR_DELETE,
    REPAIR_TRANSPOSE,
    REPAIR_REPLACE,
} RepairKind;

// A change to the source: `text` goes in place of `span`.
typedef struct {
    RepairKind kind;
    Span span;
    const char *text;
} Repair;

typedef struct {
    Severity severity;
    const char *code; // stable, and listed in docs/errors.md
    Span span;
    const char *message;
    const char *suggestion; // what to type, shown under the caret; may be NULL
    const char *help;       // advice in words; may be NULL
    const char *note;       // about a second place, `note_span`; may be NULL
    Span note_span;
    Repair repair;
} Diagnostic;

// A zeroed list is empty and has no limit.
typedef struct {
    VEC(Diagnostic) list;
    int errors;
    int max_errors; // 0 is no limit
    Arena arena;    // owns the strings
} Diagnostics;

// The result is for adding details, and is valid until the next diagnostic.
PRINTF_LIKE(4, 5)
Diagnostic *report_error(Diagnostics *all, const char *code, Span span, const char *format, ...);
PRINTF_LIKE(4, 5)
Diagnostic *report_warning(Diagnostics *all, const char *code, Span span, const char *format, ...);
PRINTF_LIKE(5, 0)
Diagnostic *report(Diagnostics *all, Severity severity, const char *code, Span span,
                   const char *format, va_list arguments);

// Whether a phase should stop looking: it has found one error more than will be shown.
bool diagnostics_full(const Diagnostics *all);
// Puts the list in source order.
void diagnostics_sort(Diagnostics *all);
void diagnostics_free(Diagnostics *all);

const char *repair_name(RepairKind kind);
