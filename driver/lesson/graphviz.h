// Lays a drawing out with Graphviz's `dot`, which is optional, and is started without a shell.
#pragma once

#include "driver/lesson/lesson.h"

typedef enum { LAYOUT_DONE, LAYOUT_TOO_LARGE, LAYOUT_NO_GRAPHVIZ, LAYOUT_FAILED } LayoutResult;

// Appends an SVG file, if all goes well. `name` makes its ids differ from those of other drawings.
LayoutResult graphviz_layout(Text *svg, const Drawing *drawing, const char *name);
// Appends a sentence on why there is no picture.
void graphviz_excuse(Text *out, LayoutResult result, const Drawing *drawing);
