// Links an object file with libc, by starting the system's C compiler: $CC, or else cc.
// No shell is involved, and no file is left behind.
#pragma once

#include "driver/common/cli.h"
#include "lexer/base/text.h"

// The bytes of the executable. A failure ends the program.
Text link_executable(const Cli *cli, const Text *object);
