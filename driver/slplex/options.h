// slplex's command line. It takes flex's flags, most of which are another way to write %option.
#pragma once

#include "driver/common/cli.h"
#include "driver/common/report.h"
#include "lexer/gen/emit/emit.h"

typedef struct {
    VEC(const char *) specs; // at least one; "-" is standard input
    Options options;
    BackEnd back_end;
    int max_states;
    ReportStyle style;
} GeneratorCall;

GeneratorCall generator_call(Cli *cli);
