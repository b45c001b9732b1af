#include "app/calc.h"
#include "app/output.h"
#include "base/file.h"
#include "base/spreadsheet/checksum.h"
#include "exchange/results/result_xlsx.h"

#include <ctype.h>
#include <string.h>

/* Without a byte-order mark, Excel reads a CSV file in the code page of Windows. */
#define MARK "\xEF\xBB\xBF"

CalcLayout app_calc_layout(Arena *arena, const CalcOutput *output)
{
    const char *name = text_lower(arena, output->path ? output->path : "");
    return text_ends(name, ".xlsx")                                     ? CALC_WORKBOOK
           : output->json || (!output->csv && text_ends(name, ".json")) ? CALC_JSON
           : output->csv || text_ends(name, ".csv")                     ? CALC_CSV
                                                                        : CALC_TEXT;
}

/* A table that this command did not write is someone's work, such as the workbook that they filled in. */
static bool is_someones_table(const Context *cx, const char *path, CalcLayout layout)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    Bytes old;
    const bool there = file_is_ordinary(path) && file_read(&own, path, (Place){0}, &old) && old.size;
    const bool other = there && (layout == CALC_WORKBOOK
                                     ? !workbook_is_of_results(&own, old)
                                     : layout == CALC_CSV && !text_starts(old.data, MARK "stage,name,kgco2e,") &&
                                           !text_starts(old.data, MARK "file,number,"));
    arena_free(own.arena);
    return other || (!there && own.errors);
}

bool app_calc_check_output(Context *cx, const CalcOutput *output, Strings inputs)
{
    if (!output->path)
        return true;
    const char *name = text_lower(cx->arena, output->path);
    if (output_check_no_input(cx, output->path, inputs) &&
        (text_ends(name, ".xml") || text_ends(name, ".pdf") || text_ends(name, ".xls") ||
         (text_ends(name, ".xlsx") && (output->json || output->csv))))
        FAIL(cx, ((Place){output->path, 0}), "output-ending",
             plain(output->json  ? ".json"
                   : output->csv ? ".csv"
                                 : ".xlsx, .csv, .json, .txt"));
    else if (!cx->errors && !output->force &&
             is_someones_table(cx, output->path, app_calc_layout(cx->arena, output)))
        context_fail(cx, (Place){output->path, 0}, "output-differs");
    return !cx->errors;
}

Bytes app_calc_file_bytes(Arena *arena, CalcLayout layout, Bytes bytes)
{
    if (layout == CALC_WORKBOOK) /* so that a later run can tell whether a reviewer has written in it */
        return checksum_add(arena, bytes);
    return layout == CALC_CSV ? bytes_of(text_format(arena, MARK "%s", bytes.data)) : bytes;
}

/* The length of the number that the text begins with, or 0. */
static size_t number_length(const char *text)
{
    return isdigit((unsigned char)text[*text == '-']) ? strspn(text, "0123456789.e+-") : 0;
}

static bool same_but_for_numbers(const char *a, const char *b)
{
    while (*a && *b) {
        const size_t in_a = number_length(a), in_b = number_length(b);
        const bool numbers = in_a && in_b;
        if (!numbers && *a != *b)
            return false;
        a += numbers ? in_a : 1;
        b += numbers ? in_b : 1;
    }
    return *a == *b;
}

/* A CSV file has no place for a checksum, so any word in which it differs from the new one might be a reviewer's.
 */
static bool may_hold_notes(const Context *cx, const char *path, CalcLayout layout, Bytes bytes)
{
    if ((layout != CALC_WORKBOOK && layout != CALC_CSV) || !file_is_ordinary(path))
        return false;
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    Bytes old;
    const bool untouched = file_read(&own, path, (Place){0}, &old) &&
                           (!old.size || (layout == CALC_WORKBOOK ? checksum_holds(own.arena, old)
                                                                  : same_but_for_numbers(old.data, bytes.data)));
    arena_free(own.arena);
    return !untouched;
}

bool app_calc_write(Context *cx, const CalcOutput *output, Bytes bytes)
{
    const CalcLayout layout = app_calc_layout(cx->arena, output);
    bytes = app_calc_file_bytes(cx->arena, layout, bytes);
    if (may_hold_notes(cx, output->path, layout, bytes))
        return output_write_keeping(cx, output->path, bytes, word(cx, "replaced-edited"));
    return output_write(cx, &(Output){.path = output->path}, bytes);
}
