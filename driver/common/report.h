// Prints diagnostics on standard error: for people, with the source line and a caret, or as JSON.
#pragma once

#include "lexer/base/diagnostic.h"

typedef struct {
    bool json;
    bool color;
    bool no_warnings;
} ReportStyle;

// Prints the list in source order, up to its limit on errors.
void report_all(Diagnostics *all, Source *source, ReportStyle style);
// Appends one diagnostic as report_all() prints it.
void report_one(Text *out, const Diagnostic *diagnostic, Source *source, ReportStyle style);
// The columns that visible text takes on a terminal.
int display_width(const char *bytes, size_t length);
