// Reading a whole file, or standard input for "-". A file that can't be read ends the program.
#pragma once

#include "driver/common/cli.h"
#include "lexer/base/source.h"

// The bytes as they are. Stops one byte past SOURCE_MAX_BYTES, so that the caller can tell.
Text input_bytes(const Cli *cli, const char *path);
// Decoded, and named for messages. A binary or oversized file exits with `refusal`.
Source input_source(const Cli *cli, const char *path, LegacyText legacy, ExitCode refusal);
