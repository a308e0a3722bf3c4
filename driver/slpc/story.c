#include "driver/slpc/story.h"

Story story_begin(Compilation *compilation, Trace *trace) {
    diagnostics_sort(&compilation->diagnostics);
    return (Story){compilation, trace, .nodes = {0, -1}, .diagnostics = {0, -1}};
}

static const char *condition_name(const Trace *trace, const Lexeme *lexeme) {
    int condition = lexeme->condition;
    return condition == NO_CONDITION ? NULL : trace->spec.conditions.items[condition].name;
}

// A token's number in Trace.tokens is also the number of the request that it answers.
static void follow_parser(Story *story, const Lexeme *previous) {
    const Program *program = &story->compilation->program;
    const IntVec *requests = &program->requests;
    int wanted = previous ? previous->token + 1 : 0;
    bool asks = (!previous || previous->token != NO_TOKEN) && wanted < requests->count;
    story->request = asks ? wanted + 1 : 0;
    story->nodes.low = story->nodes.high + 1;
    int next = story->lexeme->token + 1;
    if (story->token && next <= requests->count)
        story->nodes.high =
            (next < requests->count ? requests->items[next] : program->tree.nodes.count) - 1;
}

// An insertion goes with the lexeme that it follows.
static bool points_before_end(Span span, const Lexeme *lexeme) {
    return span.start < lexeme->span.end || span.end == lexeme->span.end;
}

static void follow_diagnostics(Story *story) {
    const Diagnostics *all = &story->compilation->diagnostics;
    Range *range = &story->diagnostics;
    range->low = range->high + 1;
    while (range->high + 1 < all->list.count &&
           points_before_end(all->list.items[range->high + 1].span, story->lexeme))
        range->high++;
}

bool story_next(Story *story) {
    Trace *trace = story->trace;
    const Lexeme *previous = story->lexeme;
    walk_free(&story->walk);
    if (previous == &vec_last(&trace->lexemes))
        return false;
    const Lexeme *lexeme = story->lexeme = previous ? previous + 1 : trace->lexemes.items;
    story->where = source_locate(&story->compilation->source, lexeme->span.start);
    story->token = lexeme->token == NO_TOKEN ? NULL : &trace->tokens.items[lexeme->token];
    story->condition = condition_name(trace, lexeme);
    story->walk = story->condition ? trace_walk(trace, lexeme) : (Walk){0};
    bool changes = story->condition && lexeme[1].condition != lexeme->condition;
    story->new_condition = changes ? condition_name(trace, lexeme + 1) : NULL;
    follow_parser(story, previous);
    follow_diagnostics(story);
    return true;
}
