// usage: random_program SEED
#include "tests/support/programs.h"

#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    if (argc != 2)
        return 2;
    Text program = {0};
    random_program(&(Random){strtoull(argv[1], NULL, 10)}, &program);
    fputs(text_string(&program), stdout);
    text_free(&program);
    return 0;
}
