// The kinds of --emit. Each runs the phases that it needs and writes what they made.
// To add a kind, write its function and list it in emitters.c.
#pragma once

#include "driver/slpc/compilation.h"

struct Emitter {
    const char *name;
    Format last_format; // it has the formats up to this one
    // Writes to options->output_path, and leaves the diagnostics for main() to print.
    ExitCode (*emit)(Compilation *compilation);
};

// Exits if there is no such kind.
const Emitter *emitter_named(const Cli *cli, const char *name);
