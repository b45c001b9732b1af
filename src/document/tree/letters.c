#include "document/tree/letters.h"

#include <string.h>
#include <utf8proc.h>

bool letter_is_inkless(uint32_t c)
{
    if (c < 0x7F || (c >= 0x3400 && c <= 0x9FFF))
        return c <= ' ';
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)c);
    return category == UTF8PROC_CATEGORY_CF || category == UTF8PROC_CATEGORY_ZS || c == 0x2028 || c == 0x2029 ||
           (c >= 0xFE00 && c <= 0xFE0F) || (c >= 0xE0100 && c <= 0xE01EF);
}

const char *letters_in(Arena *arena, const char *text, const char *boxed)
{
    char *letters = NEW_ARRAY(arena, char, strlen(text) + 1), *end = letters;
    while (*text) {
        const char *start = text;
        const uint32_t c = text_next(&text);
        bool shown = !letter_is_inkless(c);
        for (const char *box = boxed; shown && *box;)
            shown = text_next(&box) != c;
        while (shown && start < text)
            *end++ = *start++;
    }
    return letters;
}
