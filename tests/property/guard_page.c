// Linked with a scanner. Scans texts of every length, at every alignment, between two pages that
// cannot be read, and prints a digest of the tokens for each length.
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { LONGEST = 200, ALIGNMENTS = 64 };

extern char *yytext;
extern int yyleng;
int yylex(void);
struct yy_buffer_state *yy_scan_buffer(char *base, size_t size);
int yylex_destroy(void);

// The text ends in the middle of each kind of token that a scanner may cross in long strides.
static const struct {
    const char *first, *repeated;
} texts[] = {
    {"", "name_1"},    {"", " "},
    {"x", "\n\t"},     {"", "7"},
    {"\"", "text "},   {"\"", "a\\\""},
    {"/*", " note *"}, {"//", " note"},
    {"(*", " a "},     {"", "if while print "},
    {"", "true,"},     {"", "continue "},
    {"", "a+b "},      {"", "x := 12.5; \"s\" /* c */\n  "},
};

static void fill(char *text, size_t length, const char *first, const char *repeated) {
    size_t skip = strlen(first);
    for (size_t i = 0; i < length; i++)
        text[i] = i < skip ? first[i] : repeated[(i - skip) % strlen(repeated)];
    text[length] = text[length + 1] = '\0';
}

static uint64_t digest_of_tokens(char *place, const char *text, size_t length) {
    yy_scan_buffer(memcpy(place, text, length + 2), length + 2);
    uint64_t digest = 0;
    for (int token; (token = yylex()) != 0;)
        digest = ((digest * 31 + (uint64_t)token) * 31 + (uint64_t)yyleng) * 31 +
                 (uint64_t)(yytext - place);
    yylex_destroy();
    return digest;
}

// Whatever lies round the text must be neither taken for input nor changed.
static int scan_everywhere(char *page, size_t page_size, const char *text, size_t length) {
    uint64_t digest = digest_of_tokens(page, text, length);
    for (size_t gap = 0; gap < ALIGNMENTS; gap++) {
        char *end = page + page_size - gap;
        memset(end, 'a', gap);
        if (digest_of_tokens(end - length - 2, text, length) != digest || (gap && *end != 'a'))
            return fprintf(stderr, "'%s' is scanned differently %zu from the end\n", text, gap);
    }
    printf("%s %llx\n", text, (unsigned long long)digest);
    return 0;
}

int main(void) {
    size_t size = (size_t)sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 3 * size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED || mprotect(pages + size, size, PROT_READ | PROT_WRITE) != 0)
        return 2;
    char text[LONGEST + 2];
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        for (size_t length = 0; length <= LONGEST; length++) {
            fill(text, length, texts[i].first, texts[i].repeated);
            if (scan_everywhere(pages + size, size, text, length) != 0)
                return 1;
        }
    }
    return 0;
}
