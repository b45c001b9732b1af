#include "base/decimal_marks.h"

#include <string.h>

/* What the number at the start of a cell shows. */
typedef enum {
    MARK_NONE,
    MARK_POINT,
    MARK_POINT_NEARBY,
    MARK_COMMA,
    MARK_DOUBTFUL_COMMA, /* 2,500 */
    MARK_DOUBTFUL_POINT  /* 2.500 */
} Mark;

static Mark mark_of(Arena *arena, const char *cell)
{
    static const char DIGITS[] = "0123456789";
    const char *number = text_fold(arena, cell);
    number += strspn(number, "+- ");
    const size_t whole = strspn(number, DIGITS);
    const char mark = number[whole];
    if (!whole || (mark != ',' && mark != '.'))
        return MARK_NONE;
    const size_t next = strspn(number + whole + 1, DIGITS);
    const char *rest = number + whole + 1 + next;
    const bool grouped = whole <= 3 && *number != '0' && next == 3;
    if (!next)
        return MARK_NONE;
    if ((*rest == ',' || *rest == '.') && strspn(rest + 1, DIGITS)) {
        if (!grouped || (mark == '.' && *rest == '.'))
            return MARK_NONE;
        return *rest == '.' ? MARK_POINT : mark == '.' ? MARK_COMMA : MARK_POINT_NEARBY;
    }
    if (mark == ',')
        return grouped ? MARK_DOUBTFUL_COMMA : MARK_COMMA;
    return grouped ? MARK_DOUBTFUL_POINT : *number == '0' && whole == 1 ? MARK_POINT : MARK_POINT_NEARBY;
}

bool decimal_marks_shows_comma(Arena *arena, const char *cell)
{
    return mark_of(arena, cell) == MARK_COMMA;
}

DecimalMarks decimal_marks_new(Arena *arena, CommaCustom custom, size_t columns)
{
    return (DecimalMarks){.custom = custom, .point_in_column = NEW_ARRAY(arena, bool, columns + 1)};
}

/* Where commas are usual, only columns of quantities are noted, so a point in one speaks for all. */
void decimal_marks_note(Arena *arena, DecimalMarks *marks, const char *cell, size_t column)
{
    const Mark mark = mark_of(arena, cell);
    marks->comma = marks->comma || mark == MARK_COMMA;
    marks->point =
        marks->point || mark == MARK_POINT || (mark == MARK_POINT_NEARBY && marks->custom != COMMA_POSSIBLE);
    marks->point_in_column[column] = marks->point_in_column[column] || mark == MARK_POINT_NEARBY;
}

static const char *with_point(Arena *arena, const char *text)
{
    Buffer out = {.arena = arena};
    for (text = text_fold(arena, text); *text && strchr("0123456789+-., ", *text); text++)
        if (*text != '.')
            buffer_add_char(&out, (char)(*text == ',' ? '.' : *text));
    buffer_add(&out, text);
    return buffer_text(&out);
}

const char *decimal_marks_read(Arena *arena, const DecimalMarks *marks, const char *cell, size_t column)
{
    const bool point = marks->point || marks->point_in_column[column];
    const bool only_points = point && !marks->comma, only_commas = marks->comma && !point;
    switch (mark_of(arena, cell)) {
    case MARK_COMMA: return marks->custom == COMMA_POSSIBLE ? cell : with_point(arena, cell);
    case MARK_DOUBTFUL_COMMA:
        if (marks->custom == COMMA_POSSIBLE)
            return only_points ? cell : NULL;
        return (marks->custom == COMMA_USUAL ? only_commas : marks->comma) ? with_point(arena, cell) : NULL;
    case MARK_DOUBTFUL_POINT:
        if (marks->custom == COMMA_POSSIBLE)
            return marks->comma ? NULL : cell;
        return marks->custom == COMMA_USUAL_IN_TEXT || only_points ? cell : NULL;
    default: return cell;
    }
}
