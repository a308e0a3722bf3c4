#include "driver/explain/recording.h"

#include "driver/lesson/lesson.h"

#include <string.h>

enum { MAX_NUMBERS = 4000000 };

// A step's sets belong to the algorithm, which is about to change them.
static void keep(Recording *recording, Ints *set) {
    if (set->count == 0)
        return;
    size_t size = (size_t)set->count * sizeof(int);
    set->items = memcpy(arena_allocate(&recording->arena, size), set->items, size);
    recording->numbers += set->count;
}

static void record(void *context, const Step *reported) {
    Recording *recording = context;
    if (recording->steps.count == MAX_SLIDES || recording->numbers > MAX_NUMBERS) {
        recording->left_out++;
        return;
    }
    Step step = *reported;
    if (step.kind == STEP_NODE || step.kind == STEP_FOLLOW) {
        keep(recording, &step.node.first);
        keep(recording, &step.node.last);
    } else if (step.kind == STEP_GROUP || step.kind == STEP_SPLIT) {
        keep(recording, &step.split.kept);
        keep(recording, &step.split.moved);
    } else if (step.kind == STEP_MOVE) {
        keep(recording, &step.move.kernel);
    }
    vec_push(&recording->steps, step);
}

const Observer *recording_start(Recording *recording) {
    recording->observer = (Observer){record, recording};
    return &recording->observer;
}

void recording_free(Recording *recording) {
    vec_free(&recording->steps);
    arena_free(&recording->arena);
}
