// The ways to write a lesson out. Each appends to `out`.
#pragma once

#include "driver/lesson/lesson.h"

void view_text(Text *out, const Lesson *lesson);
// One chapter is one object; several are the members of one.
void view_json(Text *out, const Lesson *lesson);
// A digraph for each chapter's result.
void view_dot(Text *out, const Lesson *lesson);

// What the views share.

// Lines up the columns.
void write_grid(Text *out, const Grid *grid);
void write_digraph(Text *out, const Drawing *drawing, const char *name);
