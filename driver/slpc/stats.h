// What --stats shows: the time and memory of each phase, and the size of the program.
#pragma once

#include "parser/parser.h"

typedef struct {
    const char *name;
    double seconds;
    long peak_kib; // of the whole process, when the phase ended
} PhaseCost;

typedef struct {
    VEC(PhaseCost) phases;
    double phase_start;
} Stats;

void stats_start(Stats *stats);
// Records the phase that began when the last one ended.
void stats_end_phase(Stats *stats, const char *name);
// On standard error; as one JSON object, if the diagnostics there are JSON.
void stats_print(const Stats *stats, const Program *program, bool json);
void stats_free(Stats *stats);
