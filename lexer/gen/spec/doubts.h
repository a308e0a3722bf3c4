// What lex allows but is seldom meant. Each would otherwise show up much later: in the C compiler's
// messages, or as a scanner that matches the wrong thing.
#pragma once

#include "lexer/gen/spec/spec.h"

// For each piece of C in the spec.
void doubt_input_calls(const Spec *spec, Span code, Diagnostics *diagnostics);
void doubt_rules(const Spec *spec, Diagnostics *diagnostics);
