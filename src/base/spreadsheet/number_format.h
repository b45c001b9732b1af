/* What a number in a cell means, by the format that it is shown in. */
#pragma once

#include "base/text.h"

typedef struct {
    bool date, percent;
    int places;    /* the decimals that it always shows */
    size_t digits; /* that a format of zeros alone, such as 000000, fills a code up to */
    int shift;     /* by how many digits it shows the decimal point further left: 4 for 0\.0, and for 0"万"0000 */
    const char *unit; /* that the format itself prints, as 0.0"g" does; or NULL */
} Display;

Display display_built_in(size_t id);
Display display_of_code(Arena *arena, const char *code);
/* Whether it shows a whole number as its digits and nothing else. */
bool display_is_plain(const Display *display);
/* A format that shifts is obeyed only if it names a unit. Never rounded to the format: only zeros are added.
 * `from_1904` is the workbook's setting for dates. */
const char *display_number(Arena *arena, const Display *display, double number, bool from_1904);
