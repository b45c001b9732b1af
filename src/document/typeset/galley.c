#include "document/typeset/galley.h"

#include <math.h>

Strip *galley_add(Galley *galley, double height)
{
    Strip *strip = NEW(galley->strip_arena, Strip);
    *strip = (Strip){.block = galley->block,
                     .height = height,
                     .space = galley->joined ? 0 : galley->space,
                     .new_page = galley->new_page};
    galley->space = 0;
    galley->new_page = galley->joined = false;
    PUSH(galley->strip_arena, galley->strips, strip);
    return strip;
}

void galley_space(Galley *galley, double space)
{
    galley->space = fmax(galley->space, space);
}

void galley_keep(Galley *galley)
{
    if (galley->strips.count)
        galley->strips.items[galley->strips.count - 1]->keep = true;
}

void galley_fail(Galley *galley, const char *key, const char *text)
{
    FAIL(galley->cx, galley->setup->source, key, plain(text));
}

const char *galley_format(Arena *arena, const char *pattern, const char *first, const char *second)
{
    Buffer out = {.arena = arena};
    for (; *pattern; pattern++) {
        if (text_starts(pattern, "{0}") || text_starts(pattern, "{1}")) {
            buffer_add(&out, pattern[1] == '0' ? first : second);
            pattern += 2;
        } else {
            buffer_add_char(&out, *pattern);
        }
    }
    return buffer_text(&out);
}
