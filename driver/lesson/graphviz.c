#include "driver/lesson/graphviz.h"

#include "driver/lesson/views.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

// Nobody can read a larger picture, and a tangled one can take Graphviz minutes.
enum { MOST_NODES = 200, MOST_EDGES = 400, PATIENCE_MS = 20000, BLOCK = 1 << 16 };

static LayoutResult start_dot(int input, int output, pid_t *child) {
    // The two limits settle for a good layout, in place of the best.
    char *const arguments[] = {"dot", "-Tsvg", "-Gnslimit=20", "-Gmclimit=0.5", NULL};
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&files, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    int error = posix_spawnp(child, arguments[0], &files, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&files);
    return error == 0 ? LAYOUT_DONE : error == ENOENT ? LAYOUT_NO_GRAPHVIZ : LAYOUT_FAILED;
}

static LayoutResult collect(pid_t child, int from, Text *svg) {
    size_t start = svg->length;
    bool gave_up = false;
    for (ssize_t got = 1; got > 0;) {
        gave_up = poll(&(struct pollfd){.fd = from, .events = POLLIN}, 1, PATIENCE_MS) <= 0;
        got = gave_up ? 0 : read(from, text_reserve(svg, BLOCK), BLOCK);
        text_truncate(svg, svg->length + (size_t)MAX(got, 0));
    }
    if (gave_up)
        kill(child, SIGKILL);
    int status = 0;
    waitpid(child, &status, 0);
    if (status == 0 && strstr(svg->bytes + start, "</svg>"))
        return LAYOUT_DONE;
    text_truncate(svg, start);
    return gave_up ? LAYOUT_TOO_LARGE : LAYOUT_FAILED;
}

// The input goes through a file, so that neither program can be left waiting for the other.
static LayoutResult run_dot(FILE *input, Text *svg) {
    int ends[2];
    if (fseek(input, 0, SEEK_SET) != 0 || pipe(ends) != 0)
        return LAYOUT_FAILED;
    pid_t child;
    LayoutResult result = start_dot(fileno(input), ends[1], &child);
    close(ends[1]);
    if (result == LAYOUT_DONE)
        result = collect(child, ends[0], svg);
    close(ends[0]);
    return result;
}

LayoutResult graphviz_layout(Text *svg, const Drawing *drawing, const char *name) {
    if (drawing->nodes > MOST_NODES || drawing->edges > MOST_EDGES)
        return LAYOUT_TOO_LARGE;
    FILE *input = tmpfile();
    if (!input)
        return LAYOUT_FAILED;
    Text dot = {0};
    write_digraph(&dot, drawing, name);
    bool written = fwrite(dot.bytes, 1, dot.length, input) == dot.length;
    LayoutResult result = written ? run_dot(input, svg) : LAYOUT_FAILED;
    text_free(&dot);
    fclose(input);
    return result;
}

void graphviz_excuse(Text *out, LayoutResult result, const Drawing *drawing) {
    if (result == LAYOUT_TOO_LARGE)
        text_printf(out, "With %d nodes and %d edges, this graph is too large to draw.",
                    drawing->nodes, drawing->edges);
    else if (result == LAYOUT_NO_GRAPHVIZ)
        text_add(
            out,
            "To draw graphs, install Graphviz: apt install graphviz, or brew install graphviz.");
    else
        text_add(out, "Graphviz's dot could not draw this graph.");
}
