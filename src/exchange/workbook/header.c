#include "exchange/workbook/header.h"

#include "base/few_named.h"
#include "base/suggest.h"
#include "base/unit.h"

#include <string.h>

enum { SEARCHED_ROWS = 50, SEARCHED_COLUMNS = 512, LONGEST_HEADING = 160 };

/* The unit in what follows a label, or NULL. */
static const char *unit_after(Arena *arena, const char *rest)
{
    rest += strspn(rest, "/,_");
    size_t size = strlen(rest);
    if (size && strchr("([", *rest) && strchr(")]", rest[size - 1])) {
        rest++;
        size -= size > 1 ? 2 : 1;
    }
    const char *text = text_copy(arena, rest, size);
    text += text_starts(text, "单位:") ? strlen("单位:") : 0;
    Unit unit;
    return *text && (text_equal(text, "%") || unit_parse(arena, text, &unit)) ? text : NULL;
}

const char *header_unit(Arena *arena, const char *heading)
{
    const char *text = text_key(arena, heading);
    return unit_after(arena, text + strcspn(text, "/(["));
}

FormMatch header_match(const Form *form, Arena *arena, const char *heading)
{
    const FormMatch none = {NO_INDEX, NULL};
    if (!heading || strnlen(heading, LONGEST_HEADING) == LONGEST_HEADING)
        return none;
    const FormMatch *match = map_get(&form->by_key, form_key(arena, heading));
    if (match)
        return *match;
    const char *text = text_key(arena, heading); /* with its case, which a unit needs */
    char label[LONGEST_HEADING] = {0};
    const size_t size = strnlen(text, sizeof label - 1);
    for (size_t i = 0; i < size; i++)
        label[i] = (char)(text[i] >= 'A' && text[i] <= 'Z' ? text[i] - 'A' + 'a' : text[i]);
    for (size_t end = size; end > 1;) {
        label[--end] = '\0';
        match = map_get(&form->by_key, label);
        /* An English label needs a sign before its unit: "Counts" is not a count in seconds. */
        if (!match || match->unit || match->column == NO_INDEX || !form->columns.items[match->column].measured ||
            !(text[end - 1] & 0x80 || strchr("/,_([", text[end])))
            continue;
        const char *unit = unit_after(arena, text + end);
        if (unit)
            return (FormMatch){match->column, unit};
    }
    return none;
}

static const SheetRow *row_above(const Worksheet *sheet, const SheetRow *row)
{
    return row > sheet->rows.items && row[-1].number + 1 == row->number ? row - 1 : NULL;
}

/* Headings may take two rows: one cell above several, or a cell with nothing under it. */
static const char *heading_at(const Worksheet *sheet, const SheetRow *row, size_t column)
{
    const SheetCell *cell = row_cell(row, column);
    cell = cell->shows ? cell : row_cell(row_above(sheet, row), column);
    return cell->shows == SHOWS_VALUE ? cell->text : NULL;
}

static FormMatch match_at(const Header *header, Arena *arena, size_t column)
{
    const SheetRow *above = row_above(header->sheet, header->row);
    const char *own = heading_at(header->sheet, header->row, column);
    size_t left = column;
    while (above && left && !row_cell(above, left)->shows)
        left--;
    const char *group = row_cell(above, left)->text;
    const FormMatch *grouped =
        own && group && strnlen(own, LONGEST_HEADING) + strnlen(group, LONGEST_HEADING) < LONGEST_HEADING
            ? map_get(&header->form->by_key, form_key(arena, text_format(arena, "%s%s", group, own)))
            : NULL;
    return grouped ? *grouped : header_match(header->form, arena, own);
}

static size_t width_of(const Header *header)
{
    const SheetRow *above = row_above(header->sheet, header->row);
    const size_t width = above && above->width > header->row->width ? above->width : header->row->width;
    return width < SEARCHED_COLUMNS ? width : SEARCHED_COLUMNS;
}

/* Some tables have their units in a row under the headings. */
static void take_unit_row(Header *header)
{
    const SheetRow *row = header->body;
    Arena *arena = header->forms->arena;
    const size_t count = header->form->columns.count;
    const char **units = NEW_ARRAY(arena, const char *, count);
    bool any = false;
    for (size_t i = 0; i < count && row < header->end; i++) {
        if (!header_says_more(header, row, i))
            continue;
        const SheetCell *cell = header_cell(header, row, i);
        units[i] = header->form->columns.items[i].measured ? unit_after(arena, text_key(arena, cell->text)) : NULL;
        if (!units[i] || (header->columns[i].unit && !text_equal(header->columns[i].unit, units[i])))
            return;
        any = true;
    }
    for (size_t i = 0; i < count; i++)
        header->columns[i].unit = units[i] ? units[i] : header->columns[i].unit;
    header->body += any;
}

Header header_find(const Forms *forms, const Form *form, const Worksheet *sheet)
{
    Header best = {.forms = forms, .form = form, .sheet = sheet};
    for (size_t i = 0; i < sheet->rows.count && i < SEARCHED_ROWS; i++) {
        Header header = {.forms = forms,
                         .form = form,
                         .sheet = sheet,
                         .row = &sheet->rows.items[i],
                         .columns = NEW_ARRAY(forms->arena, Headed, form->columns.count)};
        for (size_t at = 0; at < width_of(&header); at++) {
            const FormMatch match = match_at(&header, forms->arena, at);
            if (match.column != NO_INDEX && !header.columns[match.column].text) {
                header.columns[match.column] =
                    (Headed){.text = heading_at(sheet, header.row, at), .unit = match.unit, .at = at};
                header.known++;
            }
        }
        best = header.known > best.known ? header : best;
    }
    if (best.known) {
        best.body = best.row + 1;
        best.end = sheet->rows.items + sheet->rows.count;
        take_unit_row(&best);
    }
    return best;
}

/* A heading that is nearly that of a column which the sheet should have, and lacks, was changed by mistake. */
static const char *heading_meant(const Header *header, const char *heading)
{
    Arena *arena = header->forms->arena;
    Strings lacking = {0};
    for (size_t i = 0; heading && header->form->slots.count && i < header->form->columns.count * LANG_COUNT; i++) {
        const FormColumn *column = &header->form->columns.items[i / LANG_COUNT];
        if (column->listed && !header->columns[i / LANG_COUNT].text && column->holds != HOLDS_COMMENT)
            PUSH(arena, lacking, form_label(arena, column).in[i % LANG_COUNT]);
    }
    const Strings near = lacking.count ? suggest_near(arena, heading, lacking, 1) : (Strings){0};
    return near.count ? near.items[0] : NULL;
}

/* Numbers such as 1.2 say that a row is a part of another, which would then be counted beside it. */
static bool only_numbers_rows(const Header *header, const char *heading, size_t at)
{
    if (!forms_is_word(header->forms, "serial-number", heading))
        return false;
    for (const SheetRow *row = header->body; row < header->end; row++) {
        const char *text = row_cell(row, at)->shows ? row_cell(row, at)->text : "";
        const size_t digits = strspn(text, "0123456789");
        if (digits && text[digits] && strchr(".-", text[digits]) && strspn(text + digits + 1, "0123456789"))
            return false;
    }
    return true;
}

/* Returns whether it is not read, and should be named. */
static bool check_column(Context *cx, const Header *header, size_t at)
{
    const Place place = sheet_place(cx->arena, header->sheet, header->row->number, at);
    const size_t column = at < SEARCHED_COLUMNS ? match_at(header, cx->arena, at).column : NO_INDEX;
    const char *heading = heading_at(header->sheet, header->row, at);
    if (column != NO_INDEX && header->columns[column].at != at)
        FAIL(cx, place, "heading-twice", plain(heading), plain(header->columns[column].text));
    if (column != NO_INDEX || (heading && map_get(&header->form->by_key, form_key(cx->arena, heading))) ||
        only_numbers_rows(header, heading, at))
        return false;
    const bool outline = forms_is_word(header->forms, "serial-number", heading);
    const char *meant = outline ? NULL : heading_meant(header, heading);
    if (outline)
        WARN(cx, place, "rows-outlined", plain(heading));
    else if (meant)
        FAIL(cx, place, "heading-near", plain(heading), plain(meant));
    return !outline && !meant;
}

bool header_check(Context *cx, const Header *header)
{
    const size_t errors = cx->errors;
    bool filled[SEARCHED_COLUMNS + 1] = {0};
    const SheetRow *hidden = NULL;
    for (const SheetRow *row = header->body; row < header->end; row++) {
        hidden = hidden || !row->hidden ? hidden : row;
        for (size_t at = 0; at < row->width; at++)
            filled[at < SEARCHED_COLUMNS ? at : SEARCHED_COLUMNS] |= row->cells[at].shows != SHOWS_NOTHING;
    }
    Phrases unread = {0};
    size_t first = 0;
    for (size_t at = 0; at <= SEARCHED_COLUMNS; at++)
        if (filled[at] && check_column(cx, header, at) && unread.count < MOST_NAMED) {
            const char *heading = heading_at(header->sheet, header->row, at);
            first = unread.count ? first : at;
            PUSH(cx->arena, unread, plain(heading ? heading : cell_name(cx->arena, header->row->number, at)));
        }
    if (unread.count)
        WARN(cx, sheet_place(cx->arena, header->sheet, header->row->number, first), "columns-unread",
             word_list(cx, unread));
    if (hidden)
        context_warn(cx, header_place(header, hidden, NO_INDEX), "rows-hidden");
    return cx->errors == errors;
}

static bool has(const Header *header, size_t column)
{
    return column != NO_INDEX && header->columns[column].text;
}

const SheetCell *header_cell(const Header *header, const SheetRow *row, size_t column)
{
    return row_cell(row, has(header, column) ? header->columns[column].at : NO_INDEX);
}

bool header_says_more(const Header *header, const SheetRow *row, size_t column)
{
    const SheetCell *cell = header_cell(header, row, column);
    return cell->shows && !cell->continued && !forms_is_word(header->forms, "nothing", cell->text);
}

const char *header_text(Context *cx, const Header *header, const SheetRow *row, size_t column)
{
    return has(header, column) ? sheet_text(cx, header->sheet, row, header->columns[column].at) : NULL;
}

Place header_place(const Header *header, const SheetRow *row, size_t column)
{
    return sheet_place(header->forms->arena, header->sheet, row->number,
                       has(header, column) ? header->columns[column].at : row_first_filled(row));
}

void header_refuse_struck(Context *cx, const Header *header, const SheetRow *row)
{
    for (size_t i = 0; i < header->form->columns.count; i++)
        if (has(header, i) && header->form->columns.items[i].holds != HOLDS_COMMENT &&
            sheet_refuse_struck(cx, header->sheet, row, header->columns[i].at))
            return;
}

void header_doubt_order(Context *cx, Header *header, const SheetRow *row)
{
    if (header->sheet->sorted && !header->order_doubted)
        context_warn(cx, header_place(header, row, NO_INDEX), "rows-sorted");
    header->order_doubted = true;
}

void header_follow_dittos(Context *cx, Header *header, const SheetRow *row)
{
    for (size_t i = 0; i < header->form->columns.count; i++) {
        Headed *column = &header->columns[i];
        if (!header_cell(header, row, i)->shows)
            continue;
        SheetCell *cell = &row->cells[column->at];
        if (column->above.shows && forms_is_word(header->forms, "ditto", cell->text)) {
            header_doubt_order(cx, header, row);
            cell->text = column->above.text;
            cell->shows = column->above.shows;
        }
        column->above = *cell;
    }
}

/* The rows under it are still read by the first headings, so it must say the same. */
static bool repeats_headings(Context *cx, const Header *header, const SheetRow *row)
{
    size_t same = 0, other = NO_INDEX;
    for (size_t at = 0; at < row->width; at++) {
        const char *text = row->cells[at].text, *heading = heading_at(header->sheet, header->row, at);
        if (row->cells[at].shows && text_equal(text, heading))
            same++;
        else if (row->cells[at].shows &&
                 !text_equal(text, row_cell(row_above(header->sheet, header->row), at)->text))
            other = at;
    }
    if (same > 1 && other != NO_INDEX)
        FAIL(cx, sheet_place(cx->arena, header->sheet, row->number, other), "heading-changes",
             plain(row->cells[other].text), plain(heading_at(header->sheet, header->row, other)));
    return same > 1;
}

bool header_row_is_aside(Context *cx, const Header *header, const SheetRow *row, const size_t *names,
                         const size_t *telling)
{
    const char *first = row_cell(row, row_first_filled(row))->text;
    if (!forms_is_sum(header->forms, first) && !forms_is_footnote(header->forms, first))
        first = NULL;
    for (; !first && *names != NO_INDEX; names++)
        first = forms_is_sum(header->forms, header_cell(header, row, *names)->text)
                    ? header_cell(header, row, *names)->text
                    : NULL;
    while (first && *telling != NO_INDEX &&
           (!header_says_more(header, row, *telling) || header_cell(header, row, *telling)->text == first))
        telling++;
    if (first && *telling != NO_INDEX)
        WARN(cx, header_place(header, row, NO_INDEX), "sum-passed-over", plain(first));
    return first || repeats_headings(cx, header, row);
}
