// The habits that both programs share: exit codes, GNU options with a suggestion for a misspelt
// one, and errors that are about the call and not about a place in a file.
#pragma once

#include "lexer/base/memory.h"

#include <getopt.h>
#include <stdbool.h>

typedef enum {
    EXIT_DONE,
    EXIT_BAD_INPUT,  // the program, spec or pattern has errors
    EXIT_BAD_CALL,   // also a missing optional part, or a file that can't be read or written
    EXIT_RUN_FAILED, // the program failed while running
} ExitCode;

typedef struct {
    const char *program; // begins each message: "slpc", "slplex explain"
    int argc;
    char **argv;
    const char *short_options; // as for getopt, beginning with "-:"
    const struct option *long_options;
    bool only_operands; // "--" has been passed
    bool json_errors;   // refuse an input file in the form of --diagnostics=json
} Cli;

enum { CLI_END = -1, CLI_OPERAND = 1 };

// The next option's code, with its value in `optarg`; operands come in their place among the
// options. Exits on an unknown option or a missing value.
int cli_next(Cli *cli);
// The place of `value` in `choices`, which ends with NULL. Exits if it is not there.
int cli_choice(const Cli *cli, const char *option, const char *value, const char *const *choices);
// Exits unless `value` is a whole number of at least `least`.
int cli_number(const Cli *cli, const char *option, const char *value, int least);
// Whether to colour what goes to `descriptor`, given --color's value or NULL.
bool cli_color(const Cli *cli, const char *value, int descriptor);

// Each says what is wrong and exits with EXIT_BAD_CALL. The first also points at --help.
PRINTF_LIKE(2, 3) _Noreturn void cli_refuse(const Cli *cli, const char *format, ...);
PRINTF_LIKE(2, 3) _Noreturn void cli_fail(const Cli *cli, const char *format, ...);
// Each prints on standard output and exits.
_Noreturn void cli_help(const Cli *cli, const char *text);
_Noreturn void cli_version(const Cli *cli);
const char *cli_version_number(void);
