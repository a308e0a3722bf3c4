// The third part of a random spec. It scans each case on standard input with a fresh scanner:
// from a stream or, if its argument is "buffer", in place. A number sets few_bytes.
#include <string.h>

// Scans a copy of the text, and then goes on where it was.
static void include(const char *text AND_PARAMETER) {
    GUTS;
    YY_BUFFER_STATE outer = YY_CURRENT_BUFFER, inner = yy_scan_string(text AND_SCANNER);
    yy_switch_to_buffer(outer AND_SCANNER);
    yypush_buffer_state(inner AND_SCANNER);
    nested++;
}

int yywrap(PARAMETER) {
    if (nested == 0)
        return 1;
    nested--;
    yypop_buffer_state(SCANNER);
    return 0;
}

static void scan_case(int condition, char *bytes, size_t length, FILE *stream) {
#ifdef REENTRANT
    yyscan_t yyscanner;
    yylex_init(&yyscanner);
#endif
    GUTS;
    if (stream)
        yyrestart(stream AND_SCANNER);
    else
        yy_scan_buffer(bytes, length + 2 AND_SCANNER);
    yylineno = 1;
    fuel = 20 + (int)length / 16;
    depth = nested = 0;
    BEGIN(condition);
    for (int rule; (rule = yylex(SCANNER)) != 0;)
        if (rule != NOTED)
            NOTE(rule);
    yylex_destroy(SCANNER);
}

int main(int argc, char **argv) {
    int in_place = argc > 1 && strcmp(argv[1], "buffer") == 0;
    if (argc > 1 && !in_place)
        few_bytes = strtoul(argv[1], NULL, 10);
    int condition;
    size_t length;
    for (int number = 0; scanf("%d %zu", &condition, &length) == 2; number++) {
        char *bytes = calloc(length + 2, 1);
        if (!bytes || getchar() != '\n' || fread(bytes, 1, length, stdin) != length)
            return 2;
        FILE *stream = in_place ? NULL : length ? fmemopen(bytes, length, "r") : tmpfile();
        trace_case(number, condition);
        scan_case(condition, bytes, length, stream);
        if (stream)
            fclose(stream);
        free(bytes);
    }
    return 0;
}
