// --jit, and the kinds of --emit that come from the LLVM back end.
// Each loads the back end, and ends the program with advice if it is not installed.
#pragma once

#include "driver/slpc/compilation.h"

// Like compilation_run().
bool native_run(Compilation *compilation, FILE *out);

ExitCode emit_llvm(Compilation *compilation);
ExitCode emit_asm(Compilation *compilation);
ExitCode emit_obj(Compilation *compilation);
ExitCode emit_exe(Compilation *compilation);
