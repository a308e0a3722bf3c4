// The cases of the switch in yylex(): each rule's action, in the order of the spec.
#pragma once

#include "lexer/gen/emit/writer.h"

// Each rule in `entered` gets the label yy_action_N, for the direct code to jump to.
void write_actions(Writer *writer, const Spec *spec, Ints entered);
// The code that runs when the rule matches: its own, or after `|` a later rule's.
Span action_of(const Spec *spec, int rule);
