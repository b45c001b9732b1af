#include "study/inventory/sections.h"

#include <stdlib.h>
#include <string.h>

#define PICTURE_PREFIX "figure-"

Sections sections_in_order(Arena *arena, const Node *root)
{
    Sections sections = {0};
    const Strings parts = text_split(arena, REPORT_PARTS, ' ');
    EACH(const char *, part, parts)
        EACH_CHILD(node, root)
            if (node_is(node, "section") && node_equals(node, "after", *part))
                PUSH(arena, sections, node);
    return sections;
}

const char *section_picture_name(Arena *arena, size_t number)
{
    return text_format(arena, PICTURE_PREFIX "%zu", number);
}

size_t section_picture_number(const char *name)
{
    const char *digits = text_starts(name, PICTURE_PREFIX) ? name + strlen(PICTURE_PREFIX) : "";
    char *end = NULL;
    const size_t number = *digits >= '1' && *digits <= '9' ? strtoul(digits, &end, 10) : 0;
    return number && (!*end || text_among(end, ".png .jpg")) ? number : 0;
}
