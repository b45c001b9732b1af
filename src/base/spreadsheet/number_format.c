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

/* Any word counts, known or not: 0.4万 is not 0.4. Signs of money and brackets do not. */
static bool has_word(const char *text)
{
    for (const char *at = text; *at;) {
        const uint32_t c = text_next(&at);
        if (c == '%' || (c >= 0x3400 && c < 0xA000) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z'))
            return true;
    }
    return false;
}

/* What a format prints around and among the digits of a whole number. */
typedef struct {
    Buffer printed;
    Buffer since_digit;
    bool after_digit, after_point;
    bool after_mark; /* a point or a word has stood among the digits, and is read as the decimal mark */
} Literals;

/* Returns whether the digit stands after such a mark, as four do in 0"万"0000. */
static bool add_digit(Literals *literals)
{
    const char *before = text_key(literals->printed.arena, buffer_text(&literals->since_digit));
    const bool among = literals->after_digit && !literals->after_point;
    if (!among || (!literals->after_mark && has_word(before)))
        buffer_add(&literals->printed, before);
    literals->after_mark = literals->after_mark || (among && (has_word(before) || text_equal(before, ".")));
    literals->since_digit = (Buffer){.arena = literals->printed.arena};
    literals->after_digit = true;
    return literals->after_mark && !literals->after_point;
}

/* After a shift that fits them, these letters are numbers and no units: the M of 0.0,,"M" is no metre. */
static const char *as_numeral(const char *unit, int shift)
{
    return shift == 3 && text_among(unit, "k K")   ? "千"
           : shift == 4 && text_among(unit, "w W") ? "万"
           : shift == 6 && text_equal(unit, "M")   ? "百万"
                                                   : unit;
}

Display display_of_code(Arena *arena, const char *code)
{
    enum { LONGEST_CODE = 32, LONGEST_SHIFT = 30 };
    const size_t zeros = strspn(code, "0");
    Display display = {.digits = !code[zeros] && zeros <= LONGEST_CODE ? zeros : 0};
    Literals literals = {.printed = {.arena = arena}, .since_digit = {.arena = arena}};
    code = !strncasecmp(code, "general", 7) ? code + 7 : code;
    while (*code && *code != ';') {
        const char c = *code++;
        const size_t size = c == '"'                      ? strcspn(code, "\"")
                            : c == '['                    ? strcspn(code, "]")
                            : strchr("\\!_*", c) && *code ? 1
                                                          : 0;
        if (strchr("\"\\!", c))
            buffer_append(&literals.since_digit, code, size);
        else if (c & 0x80)
            buffer_add_char(&literals.since_digit, c);
        else if (strchr("0#?", c))
            display.shift += add_digit(&literals);
        else if (c == '.' && (code[strspn(code, "0#")] | 0x20) != 'e')
            display.places = (int)strspn(code, "0");
        else if (c == ',' && literals.after_digit && !strchr("0#?", *code ? *code : ' '))
            display.shift += 3;
        literals.after_point = literals.after_point || c == '.';
        display.date = display.date || strchr("ymdhsYMDHS", c);
        display.percent = display.percent || c == '%';
        code += size + ((c == '"' || c == '[') && code[size]);
    }
    display.shift = display.date ? 0 : display.shift < LONGEST_SHIFT ? display.shift : LONGEST_SHIFT;
    buffer_add(&literals.printed, buffer_text(&literals.since_digit));
    const char *printed = text_key(arena, buffer_text(&literals.printed));
    if (!display.percent && has_word(printed))
        display.unit = as_numeral(printed, display.shift);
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
    number /= display->unit ? pow(10, display->shift) : 1;
    const char *text = decimal_short(arena, number, MOST_PLACES), *point = strchr(text, '.');
    if (display->places <= MOST_PLACES && (point ? (int)strlen(point + 1) : 0) < display->places)
        text = decimal_fixed(arena, number, display->places);
    if (display->percent || text_equal(display->unit, "%"))
        return text_format(arena, "%s%%", text);
    return display->unit ? text_format(arena, "%s %s", text, display->unit) : text;
}
