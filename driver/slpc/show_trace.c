#include "driver/common/json.h"
#include "driver/slpc/show.h"
#include "driver/slpc/story.h"
#include "lexer/base/utf8.h"
#include "lexer/repair.h"

#include <string.h>

// The text form cuts a longer path short.
enum { MOVES_SHOWN = 12, PATTERN_COLUMNS = 16 };

static const struct {
    const char *key, *words;
} victories[] = {
    [WON_ALONE] = {"only", "the only match"},
    [WON_BY_LENGTH] = {"longest", "the longest match"},
    [WON_BY_ORDER] = {"earliest", "a tie, and the earlier rule"},
};

static void add_quoted(Text *out, const Source *source, Span span) {
    Arena arena = {0};
    text_printf(out, "'%s'", source_excerpt(source, span, &arena));
    arena_free(&arena);
}

static void add_label(Text *out, const char *label) {
    text_printf(out, "    %-10s", label);
}

static void write_path(Text *out, const Story *story) {
    const Walk *walk = &story->walk;
    add_label(out, "DFA path");
    text_printf(out, "%d", walk->start);
    for (int i = 0; i < walk->moves.count; i++) {
        if (i == MOVES_SHOWN && walk->moves.count > MOVES_SHOWN + 2) {
            i = walk->moves.count - 1;
            text_printf(out, " ... %d", walk->moves.items[i - 1].state);
        }
        text_add(out, " -");
        add_quoted(out, story->trace->source, walk->moves.items[i].bytes);
        text_printf(out, "-> %d", walk->moves.items[i].state);
    }
    text_add(out, "\n");
    if (span_length(walk->rolled_back) > 0) {
        add_label(out, "roll back");
        add_quoted(out, story->trace->source, walk->rolled_back);
        text_add(out, " was read in vain, and will be read again\n");
    }
}

static void write_matches(Text *out, const Story *story) {
    const Walk *walk = &story->walk;
    FOR_EACH(const Match, match, &walk->matches) {
        Arena arena = {0};
        Span pattern = trace_rule_pattern(story->trace, match->rule);
        const char *shown = source_excerpt(&story->trace->spec_source, pattern, &arena);
        add_label(out, match == walk->matches.items ? "rules" : "");
        shown = *shown ? shown : "(default)";
        int padding = MAX(0, PATTERN_COLUMNS - display_width(shown, strlen(shown)));
        text_printf(out, "slp.l:%-3d %s%*s %u byte%s", trace_rule_line(story->trace, match->rule),
                    shown, padding, "", match->length, match->length == 1 ? "" : "s");
        if (match->rule == walk->winner)
            text_printf(out, "  wins: %s", victories[walk->victory].words);
        text_add(out, "\n");
        arena_free(&arena);
    }
}

static void write_action(Text *out, const Story *story) {
    const Token *token = story->token;
    add_label(out, "action");
    text_printf(out, "%s%s", token ? "return " : "skip", token ? token_name(token->kind) : "");
    if (token && (token->kind == TOKEN_ID || token->kind == TOKEN_NUM)) {
        text_add(out, ", ");
        describe_attribute(out, token);
    }
    if (token && token->kind == TOKEN_ID)
        text_add(out, trace_symbol_is_new(story->trace, story->lexeme) ? " (new in the table)"
                                                                       : " (already in the table)");
    if (story->new_condition)
        text_printf(out, ", begin %s", story->new_condition);
    int depth = story->lexeme->comment_depth;
    if (depth > 0 ||
        (story->lexeme > story->trace->lexemes.items && story->lexeme[-1].comment_depth))
        text_printf(out, ", comment depth %d", depth);
    text_add(out, "\n");
}

static void write_diagnostics(Text *out, const Story *story) {
    for (int i = story->diagnostics.low; i <= story->diagnostics.high; i++) {
        const Diagnostic *diagnostic = &story->compilation->diagnostics.list.items[i];
        add_label(out, diagnostic->severity == SEVERITY_ERROR ? "error" : "warning");
        text_printf(out, "%s\n", diagnostic->message);
        if (diagnostic->repair.kind != REPAIR_NONE) {
            Arena arena = {0};
            add_label(out, "repair");
            text_printf(out, "%s\n",
                        repair_words(story->trace->source, diagnostic->repair, &arena));
            arena_free(&arena);
        }
    }
}

void describe_story(Text *out, const Story *story) {
    if (story->condition) {
        write_path(out, story);
        write_matches(out, story);
    }
    write_action(out, story);
    write_diagnostics(out, story);
}

static void write_text(Text *out, const Story *story) {
    const Program *program = &story->compilation->program;
    if (story->request)
        text_printf(out, "%sparser asks for token %d\n", story->request > 1 ? "\n" : "",
                    story->request);
    text_printf(out, "  %d:%d ", story->where.line, story->where.column);
    if (story->condition) {
        add_quoted(out, story->trace->source, story->lexeme->span);
        text_printf(out, " in start state %s\n", story->condition);
    } else {
        text_add(out, "the end of the text\n");
    }
    describe_story(out, story);
    for (int i = story->nodes.low; i <= story->nodes.high; i++) {
        if (program->tree.nodes.items[i].kind != NODE_ARGUMENT) {
            text_add(out, "parser builds ");
            describe_node(out, program, &program->tree.nodes.items[i]);
            text_add(out, "\n");
        }
    }
    if (story->token && story->token->kind != TOKEN_END &&
        story->lexeme->token == program->requests.count - 1)
        text_add(out, "parser is stuck, so error recovery reads the rest\n\n");
}

static void json_span(Text *out, const char *before, const Source *source, Span span) {
    text_add(out, before);
    json_bytes(out, source->text + span.start, span_length(span));
}

static void json_walk(Text *out, const Story *story) {
    const Walk *walk = &story->walk;
    Trace *trace = story->trace;
    text_printf(out, ",\"start_state\":\"%s\",\"path\":[{\"state\":%d}", story->condition,
                walk->start);
    FOR_EACH(const Move, move, &walk->moves) {
        json_span(out, ",{\"on\":", trace->source, move->bytes);
        text_printf(out, ",\"state\":%d}", move->state);
    }
    text_add(out, "],\"matches\":[");
    FOR_EACH(const Match, match, &walk->matches) {
        text_printf(out, "%s{\"rule\":%d,\"line\":%d,\"length\":%u",
                    match == walk->matches.items ? "" : ",", match->rule,
                    trace_rule_line(trace, match->rule), match->length);
        json_span(out, ",\"pattern\":", &trace->spec_source,
                  trace_rule_pattern(trace, match->rule));
        text_add(out, "}");
    }
    text_printf(out, "],\"rule\":%d,\"why\":\"%s\",\"rolled_back\":%u", walk->winner,
                victories[walk->victory].key, span_length(walk->rolled_back));
}

static void json_diagnostics(Text *out, const Story *story) {
    text_add(out, ",\"diagnostics\":[");
    for (int i = story->diagnostics.low; i <= story->diagnostics.high; i++) {
        text_add(out, i == story->diagnostics.low ? "" : ",");
        report_one(out, &story->compilation->diagnostics.list.items[i], &story->compilation->source,
                   (ReportStyle){.json = true});
        text_truncate(out, out->length - 1); // its newline
    }
    text_add(out, "]");
}

static void write_json(Text *out, const Story *story) {
    const Lexeme *lexeme = story->lexeme;
    text_add(out, lexeme == story->trace->lexemes.items ? "\n" : ",\n");
    json_span(out, "{\"text\":", story->trace->source, lexeme->span);
    text_printf(out, ",\"line\":%d,\"column\":%d", story->where.line, story->where.column);
    if (story->request)
        text_printf(out, ",\"request\":%d", story->request);
    if (story->condition)
        json_walk(out, story);
    text_printf(out, ",\"comment_depth\":%d,\"token\":", lexeme->comment_depth);
    if (story->token)
        json_token(out, &story->compilation->source, story->token);
    else
        text_add(out, "null");
    if (story->token && story->token->kind == TOKEN_ID)
        text_printf(out, ",\"new_symbol\":%s",
                    trace_symbol_is_new(story->trace, lexeme) ? "true" : "false");
    if (story->diagnostics.low <= story->diagnostics.high)
        json_diagnostics(out, story);
    text_add(out, "}");
}

void show_trace(FILE *out, Format format, Compilation *compilation, Trace *trace) {
    bool json = format == FORMAT_JSON;
    Text row = {0};
    fputs(json ? "[" : "", out);
    for (Story story = story_begin(compilation, trace); story_next(&story);) {
        (json ? write_json : write_text)(&row, &story);
        show_row(out, &row);
    }
    fputs(json ? "\n]\n" : "", out);
    text_free(&row);
}
