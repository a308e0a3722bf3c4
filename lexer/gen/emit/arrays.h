// The automaton, and what the skeleton needs to know of each rule, as C arrays.
#pragma once

#include "lexer/gen/emit/features.h"
#include "lexer/gen/scanner.h"
#include "lexer/gen/tables/table.h"

void write_arrays(Text *out, const Scanner *scanner, const Table *table, const Features *uses);
