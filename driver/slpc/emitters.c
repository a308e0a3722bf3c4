#include "driver/slpc/emitters.h"

#include "driver/common/output.h"
#include "driver/slpc/native.h"
#include "driver/slpc/show.h"

static ExitCode emit_ast(Compilation *compilation) {
    const CompilerOptions *options = compilation->options;
    if (!compilation_parse(compilation))
        return EXIT_BAD_INPUT;
    Output output = output_open(options->cli, options->output_path);
    show_tree(output.stream, options->format, &compilation->source, &compilation->program);
    output_close(&output);
    return EXIT_DONE;
}

static const Emitter emitters[] = {
    {"ast", FORMAT_DOT, emit_ast},  {"llvm", FORMAT_TEXT, emit_llvm},
    {"asm", FORMAT_TEXT, emit_asm}, {"obj", FORMAT_TEXT, emit_obj},
    {"exe", FORMAT_TEXT, emit_exe},
};

const Emitter *emitter_named(const Cli *cli, const char *name) {
    const char *names[COUNT_OF(emitters) + 1] = {0};
    for (int i = 0; i < COUNT_OF(emitters); i++)
        names[i] = emitters[i].name;
    return &emitters[cli_choice(cli, "--emit", name, names)];
}
