/* PACT gives moments, and a study has days. */
#pragma once

#include "base/date.h"

/* The day of an RFC 3339 date and time, where its writer is. An `end` is no part of its period, so one at midnight
 * gives the day before. False for any other text. */
bool moment_day(Arena *arena, const char *text, bool end, Date *day);
