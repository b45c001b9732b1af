#include "exchange/pact/moments.h"

#include <string.h>

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR };

/* -1 unless the text begins with two digits. */
static int two_digits(const char *text)
{
    return strspn(text, "0123456789") >= 2 ? 10 * (text[0] - '0') + (text[1] - '0') : -1;
}

/* The seconds of "HH:MM", with ":SS" if that follows. Else -1. */
static int seconds_of(const char *text)
{
    if (two_digits(text) < 0 || text[2] != ':' || two_digits(text + 3) < 0)
        return -1;
    const int seconds = text[5] == ':' ? two_digits(text + 6) : 0;
    return seconds < 0 ? -1 : two_digits(text) * HOUR + two_digits(text + 3) * MINUTE + seconds;
}

bool moment_day(Arena *arena, const char *text, bool end, Date *day)
{
    const size_t length = strlen("2025-01-31");
    if (!text || strlen(text) <= length || !date_parse(arena, text_copy(arena, text, length), day))
        return false;
    const char *clock = text + length + 1, *sign = strpbrk(clock, "+-");
    int seconds = seconds_of(clock);
    if (seconds < 0)
        return true;
    if (end && seconds % MINUTE == MINUTE - 1) /* an end is often written as the last second of its period */
        seconds++;
    const int offset = sign ? seconds_of(sign + 1) : 0;
    /* Systems write their own midnight in UTC, so that Beijing's is 16:00 of the day before, and New York's 05:00.
     * Others write UTC's midnight in their own time. */
    const bool midnight_in_utc = offset == 0 && seconds % (HOUR / 2) == 0 && seconds != DAY / 2;
    const bool utc_midnight = sign && seconds == (*sign == '+' ? offset : DAY - offset);
    if (seconds % DAY == 0 || midnight_in_utc || utc_midnight)
        *day = date_add_days(*day, (seconds > DAY / 2) - end);
    return true;
}
