// A lesson for other programs: as JSON, and as DOT.
#include "driver/common/json.h"
#include "driver/lesson/views.h"

static void write_chapter(Text *out, const Chapter *chapter) {
    text_add(out, "{\"title\":");
    json_string(out, chapter->title);
    text_printf(out, "%s,\n\"steps\":[", text_string(&chapter->fields));
    FOR_EACH(const Slide, slide, &chapter->slides) {
        text_add(out, slide == chapter->slides.items ? "\n{\"text\":" : ",\n{\"text\":");
        json_string(out, text_string(&slide->sentence));
        text_printf(out, "%s}", text_string(&slide->fields));
    }
    text_printf(out, "],\n\"steps_left_out\":%lld}", chapter->left_out);
}

void view_json(Text *out, const Lesson *lesson) {
    bool several = lesson->chapter_count > 1;
    for (int i = 0; i < lesson->chapter_count; i++) {
        if (several)
            text_printf(out, "%s\n\"%s\":", i ? "," : "{", lesson->chapters[i].name);
        write_chapter(out, &lesson->chapters[i]);
    }
    text_add(out, several ? "\n}\n" : "\n");
}

void write_digraph(Text *out, const Drawing *drawing, const char *name) {
    text_printf(out,
                "digraph %s {\n  id=%s;\n  node [fontname=Helvetica];\n"
                "  edge [fontname=Helvetica, arrowsize=0.7];\n%s}\n",
                name, name, drawing->dot.bytes);
}

void view_dot(Text *out, const Lesson *lesson) {
    for (int i = 0; i < lesson->chapter_count; i++) {
        const Chapter *chapter = &lesson->chapters[i];
        if (chapter->drawing_count > 0)
            write_digraph(out, &chapter->drawings[chapter->drawing_count - 1], chapter->name);
    }
}
