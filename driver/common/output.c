#include "driver/common/output.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// A signal handler has no other way to learn what to remove.
static char *volatile unfinished[4];

void output_discard_all(void) {
    for (int i = 0; i < COUNT_OF(unfinished); i++)
        if (unfinished[i])
            unlink(unfinished[i]);
}

static void interrupted(int number) {
    output_discard_all();
    signal(number, SIG_DFL);
    raise(number);
}

static void replace_unfinished(const char *old, char *new) {
    int i = 0;
    while (i + 1 < COUNT_OF(unfinished) && unfinished[i] != old)
        i++;
    unfinished[i] = new;
}

static void discard_when_stopped(char *temporary) {
    replace_unfinished(NULL, temporary);
    const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    for (int i = 0; i < COUNT_OF(signals); i++)
        if (signal(signals[i], interrupted) == SIG_IGN)
            signal(signals[i], SIG_IGN);
    atexit(output_discard_all);
}

_Noreturn static void fail(const Output *output) {
    if (errno == EPIPE) {
        output_discard_all();
        _exit(EXIT_DONE);
    }
    cli_fail(output->cli, "cannot write %s%s%s: %s", output->stream == stdout ? "" : "'",
             output->name, output->stream == stdout ? "" : "'", strerror(errno));
}

static mode_t new_file_mode(void) {
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static void open_temporary(Output *output, const struct stat *old) {
    output->path = old ? realpath(output->name, NULL) : strdup(output->name);
    if (!output->path || (old && access(output->path, W_OK) != 0))
        fail(output);
    const char *slash = strrchr(output->path, '/');
    Text name = {0};
    text_printf(&name, "%.*s.slp-XXXXXX", slash ? (int)(slash + 1 - output->path) : 0,
                output->path);
    output->temporary = name.bytes;
    int file = mkstemp(output->temporary);
    if (file < 0)
        fail(output);
    discard_when_stopped(output->temporary);
    fchmod(file, old ? old->st_mode & 0777 : new_file_mode());
    output->stream = fdopen(file, "wb");
}

Output output_open(const Cli *cli, const char *path) {
    signal(SIGXFSZ, SIG_IGN); // a size limit is then an error like a full disk
    if (!path || strcmp(path, "-") == 0)
        return (Output){cli, stdout, .name = "to standard output"};
    Output output = {cli, .name = path};
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        output.stream = fopen(path, "wb");
    else
        open_temporary(&output, exists ? &old : NULL);
    if (!output.stream)
        fail(&output);
    return output;
}

void output_flush(Output *output) {
    if (fflush(output->stream) != 0 || ferror(output->stream))
        fail(output);
}

void output_close(Output *output) {
    output_flush(output);
    if (output->stream != stdout && fclose(output->stream) != 0)
        fail(output);
    if (output->temporary) {
        if (rename(output->temporary, output->path) != 0)
            fail(output);
        replace_unfinished(output->temporary, NULL);
    }
    free(output->temporary);
    free(output->path);
}

void output_text(const Cli *cli, const char *path, const Text *text) {
    Output output = output_open(cli, path);
    fwrite(text_string(text), 1, text->length, output.stream);
    output_close(&output);
}

void output_protect(const Cli *cli, const char *path, const char *input) {
    struct stat to, from;
    if (!path || !input || strcmp(path, "-") == 0 || stat(path, &to) != 0 || !S_ISREG(to.st_mode))
        return;
    int failed = strcmp(input, "-") == 0 ? fstat(STDIN_FILENO, &from) : stat(input, &from);
    if (!failed && from.st_dev == to.st_dev && from.st_ino == to.st_ino)
        cli_fail(cli, "the output '%s' is also the input; choose another name", path);
}
