// The one semantic rule: a variable must be assigned before it is read. With no branch in the
// language, the check is exact.
#pragma once

#include "ast/tree.h"
#include "lexer/base/diagnostic.h"

// Reports each name that is read too early, once.
void check_program(const Tree *tree, const Symbols *symbols, Diagnostics *diagnostics);
