/* The thin level and upright lines of a page: the grids of its tables, and lines that stand alone. */
#pragma once

#include "trust/pdfread/page_content.h"

/* Each is a box with no height or no width. */
typedef LIST(PageBox) Rules;

/* False for a path that is anything but such lines. */
bool rules_add(Arena *arena, Rules *rules, const PagePath *path);
/* Whether each is part of a grid, or else is long, level, and clear of text and of other lines. */
bool rules_are_plain(Arena *arena, Rules rules, const PageContent *page);
