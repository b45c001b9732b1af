#include "base/spreadsheet/number_format.h"

#include "base/date.h"
#include "base/decimal.h"

#include <math.h>
#include <string.h>
#include <strings.h>

/* ECMA-376, 18.8.30. Those from 27 to 36 and from 50 to 58 are the dates of East Asian editions. */
Display display_built_in(size_t id)
{
    return (Display){.date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
                             (id >= 50 && id <= 58),
                     .percent = id == 9 || id == 10,
                     .places = id == 2 || id == 4 || id == 10 ? 2 : 0};
}

Display display_of_code(Arena *arena, const char *code)
{
    enum { LONGEST_CODE = 32 };
    const size_t zeros = strspn(code, "0");
    Display display = {.digits = !code[zeros] && zeros <= LONGEST_CODE ? zeros : 0};
    Buffer literal = {.arena = arena};
    code = !strncasecmp(code, "general", 7) ? code + 7 : code;
    while (*code && *code != ';') {
        const char c = *code++;
        const size_t size = c == '"'                     ? strcspn(code, "\"")
                            : c == '['                   ? strcspn(code, "]")
                            : strchr("\\_*", c) && *code ? 1
                                                         : 0;
        if (c == '"' || c == '\\')
            buffer_append(&literal, code, size);
        else if (c & 0x80)
            buffer_add_char(&literal, c);
        else if (c == '.' && (code[strspn(code, "0#")] | 0x20) != 'e')
            display.places = (int)strspn(code, "0");
        else if (c == ',' && !strchr("0#?", *code ? *code : ' '))
            display.thousands++;
        display.date = display.date || strchr("ymdhsYMDHS", c);
        display.percent = display.percent || c == '%';
        code += size + ((c == '"' || c == '[') && code[size]);
    }
    /* Any word counts, known or not: 0.4万 is not 0.4. Signs of money and brackets do not. */
    const char *printed = text_key(arena, buffer_text(&literal));
    for (const char *at = printed; *at && !display.percent;) {
        const uint32_t c = text_next(&at);
        if (c == '%' || (c >= 0x3400 && c < 0xA000) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z'))
            display.unit = printed;
    }
    return display;
}

bool display_is_plain(const Display *display)
{
    return !display->date && !display->percent && !display->places && !display->unit;
}

const char *display_number(Arena *arena, const Display *display, double number, bool from_1904)
{
    enum { DAYS_TO_1970 = 25569, DAYS_FROM_1900_TO_1904 = 1462, LAST_DAY = 2958465, MOST_PLACES = 14 };
    if (display->date && number >= 0 && number <= LAST_DAY) {
        const time_t day = (time_t)(number + 1e-7) + (from_1904 ? DAYS_FROM_1900_TO_1904 : 0) - DAYS_TO_1970;
        struct tm parts;
        return date_phrase(arena, date_of(gmtime_r(&(time_t){day * 86400}, &parts))).in[LANG_EN];
    }
    if (display_is_plain(display) && number > 0 && number < 0x1p53 && number == floor(number))
        return text_format(arena, "%0*.0f", (int)display->digits, number); /* a code keeps every digit */
    number *= display->percent ? 100 : 1;
    for (int i = 0; display->unit && i < display->thousands; i++)
        number /= 1000;
    const char *text = decimal_short(arena, number, MOST_PLACES), *point = strchr(text, '.');
    if (display->places <= MOST_PLACES && (point ? (int)strlen(point + 1) : 0) < display->places)
        text = decimal_fixed(arena, number, display->places);
    if (display->percent || text_equal(display->unit, "%"))
        return text_format(arena, "%s%%", text);
    return display->unit ? text_format(arena, "%s %s", text, display->unit) : text;
}
