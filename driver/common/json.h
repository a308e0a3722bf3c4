// JSON strings. The result is also safe inside an HTML <script>: "</" and "<!" are escaped.
#pragma once

#include "lexer/base/text.h"

// Appends the bytes in quotes. A byte that is not valid UTF-8 becomes \u00XX.
void json_bytes(Text *out, const char *bytes, size_t length);
void json_string(Text *out, const char *string);
