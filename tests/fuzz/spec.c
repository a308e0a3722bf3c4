// A libFuzzer target. It reads its input as a pattern in each notation and as a spec. Going on to C
// is far slower, so only some of the specs that have no errors do.
#include "lexer/gen/emit/emit.h"

enum { MAX_STATES = 100, GENERATE_EVERY = 17 };

// Every message must have a place in the text.
static void check_and_free(Diagnostics *diagnostics, Source *source) {
    FOR_EACH(const Diagnostic, diagnostic, &diagnostics->list)
        if (diagnostic->span.start > diagnostic->span.end ||
            diagnostic->span.end > source->length + 1 ||
            source_locate(source, diagnostic->span.start).line < 1 || !*diagnostic->message)
            abort();
    diagnostics_free(diagnostics);
}

static void read_pattern(Source *source, Notation notation, bool unicode) {
    Arena arena = {0};
    Diagnostics diagnostics = {0};
    PatternSyntax syntax = {source,
                            &diagnostics,
                            &arena,
                            .notation = notation,
                            .unicode = unicode,
                            .max_size = MAX_STATES * SYMBOLS_PER_STATE};
    Pattern pattern = pattern_parse(&syntax, (Span){0, source->length});
    if (diagnostics.errors != (pattern.head == NULL))
        abort();
    check_and_free(&diagnostics, source);
    arena_free(&arena);
}

static void read_spec(Source *source, BackEnd back_end) {
    Diagnostics diagnostics = {.max_errors = 20};
    Spec spec = spec_read(source, (Options){0}, MAX_STATES, &diagnostics);
    Scanner scanner = {0};
    bool generates = source->length % GENERATE_EVERY == 0;
    if (generates && diagnostics.errors == 0)
        scanner = scanner_build(&spec, (ScannerPlan){.max_states = MAX_STATES}, &diagnostics);
    if (generates && diagnostics.errors == 0) {
        Text code = emit_scanner(&scanner, back_end, "lex.yy.c").code;
        Text header = emit_header(&spec, "lex.yy.h");
        text_free(&code);
        text_free(&header);
    }
    check_and_free(&diagnostics, source);
    scanner_free(&scanner);
    spec_free(&spec);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Text text = {0};
    text_append(&text, (const char *)bytes, length);
    spec_normalise_line_ends(&text);
    Source source = source_from_text("fuzz.l", &text);
    read_pattern(&source, NOTATION_LEX, length % 2);
    read_pattern(&source, NOTATION_BOOK, length % 2);
    read_spec(&source, (BackEnd){length % 8 >= 4, (Layout)(length % 4)});
    source_free(&source);
    return 0;
}
