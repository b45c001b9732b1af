#include "document/typeset/typesetter.h"

#include <math.h>

Typesetter typesetter_open(Context *cx, Arena *arena, const Setup *setup, const Theme *theme, double scale)
{
    Theme *scaled = NEW(arena, Theme);
    *scaled = *theme;
    scaled->text_size *= scale;
    scaled->table_size *= scale;
    Document *document = NEW(arena, Document);
    *document = (Document){.size = theme->page, .scale = scale};
    return (Typesetter){.cx = cx,
                        .arena = arena,
                        .setup = setup,
                        .theme = scaled,
                        .scale = scale,
                        .document = document,
                        .width = theme_text_area(theme).x,
                        .height = theme_text_area(theme).y};
}

Strip *typesetter_add_strip(Typesetter *setter, double height)
{
    Strip *strip = NEW(setter->strip_arena, Strip);
    *strip = (Strip){.block = setter->block,
                     .height = height,
                     .space = setter->joined ? 0 : setter->space,
                     .new_page = setter->new_page};
    setter->space = 0;
    setter->new_page = setter->joined = false;
    PUSH(setter->strip_arena, setter->strips, strip);
    return strip;
}

void typesetter_space(Typesetter *setter, double space)
{
    setter->space = fmax(setter->space, space);
}

void typesetter_keep(Typesetter *setter)
{
    if (setter->strips.count)
        setter->strips.items[setter->strips.count - 1]->keep = true;
}

void typesetter_fail(Typesetter *setter, const char *key, const char *text)
{
    FAIL(setter->cx, setter->setup->source, key, plain(text_format(setter->cx->arena, "%s", text)));
}

Style typesetter_scaled(const Typesetter *setter, Style style)
{
    style.size *= setter->scale;
    style.rise *= setter->scale;
    return style;
}
