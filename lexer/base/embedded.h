// Files that the build copies into the program (see embed.cmake), so that an installed tool needs
// nothing beside it.
#pragma once

#include <stddef.h>
#include <string.h>

typedef struct {
    const char *name; // without its folder; NULL ends a list
    const char *text;
} EmbeddedFile;

// The text of the file with this name, or NULL.
static inline const char *embedded_text(const EmbeddedFile *files, const char *name) {
    while (files->name && strcmp(files->name, name) != 0)
        files++;
    return files->text;
}
