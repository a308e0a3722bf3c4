// Writes a regex tree as a pattern that reads back as the same language.
#pragma once

#include "lexer/gen/regex/pattern.h"

void regex_write(Text *out, const Regex *regex, Notation notation);
// The same with a dot before symbol number `dot`, counting from 1: a dotted item.
void regex_write_item(Text *out, const Regex *regex, Notation notation, int dot);
