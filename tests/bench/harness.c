// The main program of every scanner in the benchmark. It is a translation unit of its own, so each
// token costs a real call. Prints the best time of a few passes, and a digest of the tokens.
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

void *yy_scan_buffer(char *bytes, size_t size);
int yylex(void);
int yylex_destroy(void);
extern int yyleng;

enum { PASSES = 3, END_MARKS = 2 };

typedef struct {
    char *bytes;
    size_t size; // with the two NULs that yy_scan_buffer() wants
} Input;

static Input read_input(const char *path) {
    FILE *file = fopen(path, "rb");
    long length = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    char *bytes = length < 0 ? NULL : calloc((size_t)length + END_MARKS, 1);
    if (!bytes || fseek(file, 0, SEEK_SET) ||
        fread(bytes, 1, (size_t)length, file) != (size_t)length) {
        perror(path);
        exit(2);
    }
    fclose(file);
    return (Input){bytes, (size_t)length + END_MARKS};
}

// Processor time, which a busy machine disturbs less than it does the clock on the wall.
static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double time_pass(Input input) {
    yy_scan_buffer(input.bytes, input.size);
    double start = now();
    while (yylex() != 0)
        continue;
    double seconds = now() - start;
    yylex_destroy();
    return seconds;
}

// FNV-1a over each token's kind and length.
static uint64_t digest(Input input) {
    uint64_t hash = 0xCBF29CE484222325U;
    yy_scan_buffer(input.bytes, input.size);
    for (int kind; (kind = yylex()) != 0;)
        hash = (hash ^ ((uint64_t)yyleng << 16 | (uint64_t)kind)) * 0x100000001B3U;
    yylex_destroy();
    return hash;
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fprintf(stderr, "usage: %s INPUT\n", argv[0]);
        return 2;
    }
    Input input = read_input(argv[1]);
    uint64_t tokens = digest(input);
    double best = time_pass(input);
    for (int i = 1; i < PASSES; i++) {
        double seconds = time_pass(input);
        best = seconds < best ? seconds : best;
    }
    printf("%.9f %016" PRIx64 "\n", best, tokens);
    free(input.bytes);
    return 0;
}
