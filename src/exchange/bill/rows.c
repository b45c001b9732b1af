/* Which rows of a bill count, and which is a part of which. */
#include "exchange/bill/reader.h"

#include <stdlib.h>
#include <string.h>

static const char *shown(const BillReader *reader, const SheetRow *row, Field field)
{
    return bill_has(reader, field) ? bill_shown(reader, row, reader->header.columns[field].at) : NULL;
}

static bool says(const BillReader *reader, const SheetRow *row, Field field, const char *word)
{
    return forms_is_word(reader->words.forms, word, shown(reader, row, field));
}

static bool is_raised(const BillReader *reader, const SheetRow *row, Field flag)
{
    return shown(reader, row, flag) && !says(reader, row, flag, "flag-no") &&
           !says(reader, row, flag, "row-ordinary");
}

/* A substitute that has a share of the use is counted at that share. */
static bool is_shared(const BillReader *reader, const SheetRow *row)
{
    double share = 0;
    return bill_has(reader, FIELD_SHARE) &&
           bill_peek(reader, row, reader->header.columns[FIELD_SHARE].at, &share) && share > 0 && share != 1 &&
           share < 100;
}

static const char *mark_of(const BillReader *reader, const SheetRow *row)
{
    const Vocabulary *words = &reader->words;
    const char *kind = shown(reader, row, FIELD_KIND);
    if (text_mentions(words, "row-substitute", kind) || is_raised(reader, row, FIELD_SUBSTITUTE))
        return is_shared(reader, row) ? NULL : "substitute";
    if (text_mentions(words, "row-returned", kind))
        return "returned";
    if (text_mentions(words, "row-void", kind))
        return "void";
    if (says(reader, row, FIELD_KIND, "row-reference") || says(reader, row, FIELD_COUNT, "row-reference"))
        return "reference";
    const bool unfitted =
        text_mentions(words, "row-unfitted", kind) || is_raised(reader, row, FIELD_UNFITTED) ||
        says(reader, row, FIELD_FITTED, "flag-no") || says(reader, row, FIELD_FITTED, "row-unfitted") ||
        says(reader, row, FIELD_COUNT, "row-unfitted") || says(reader, row, FIELD_NAME, "row-unfitted");
    return unfitted ? "unfitted" : NULL;
}

bool row_is_marked(const BillReader *reader, const SheetRow *row)
{
    return mark_of(reader, row) != NULL;
}

/* A word that is not known could mean either, until the user has named the column. */
static void question_marks(BillReader *reader, const Row *row)
{
    const SheetRow *cells = row->cells;
    const Field flags[] = {FIELD_KIND, FIELD_FITTED, FIELD_UNFITTED, FIELD_SUBSTITUTE};
    for (const Field *field = flags; field < flags + COUNT_OF(flags); field++) {
        const char *text = shown(reader, cells, *field), *heading = bill_heading(reader, *field);
        const bool known =
            says(reader, cells, *field, "row-ordinary") || says(reader, cells, *field, "row-unfitted") ||
            text_mentions(&reader->words, "row-substitute", text) ||
            (*field == FIELD_KIND ? row->line->left_out != NULL
                                  : says(reader, cells, *field, "flag-yes") ||
                                        says(reader, cells, *field, "flag-no") || text_equal(text, heading));
        if (heading && !bill_is_mapped(reader, *field) && (text ? !known : *field == FIELD_FITTED))
            bill_ask(reader, bill_place(reader, cells, *field),
                     SAY(reader->cx, "bill-ask.mark", plain(heading), plain(text)),
                     ANSWERS(MAP_ANSWER(reader, heading, *field),
                             bill_worded_answer(reader, heading, FIELD_NONE, "all-rows")));
    }
    const Field texts[] = {FIELD_NAME, FIELD_MODEL};
    for (const Field *field = texts; field < texts + COUNT_OF(texts) && !row->line->left_out; field++) {
        const char *text = shown(reader, cells, *field);
        if (!text_mentions(&reader->words, "row-named-out", text))
            continue;
        const Field answer = bill_answered(reader, text);
        if (answer == FIELD_NONE)
            row->line->left_out = "told";
        else if (answer != FIELD_COUNT)
            bill_ask(reader, bill_place(reader, cells, *field), SAY(reader->cx, "bill-ask.named-out", plain(text)),
                     ANSWERS(MAP_ANSWER(reader, text, FIELD_NONE), MAP_ANSWER(reader, text, FIELD_COUNT)));
    }
}

/* The white space before a name, and the dots or lines that draw a tree. */
static size_t indent_of(const Row *row, size_t at)
{
    const SheetCell *cell = row_cell(row->cells, at);
    return cell->indent + (cell->shows ? (size_t)(bill_after_tree(cell->text) - cell->text) : 0);
}

const char *bill_after_tree(const char *text)
{
    enum { BOX_DRAWING = 0x2500, BOX_DRAWING_END = 0x2580, MIDDLE_DOT = 0xB7 };
    for (const char *at = text;;) {
        const char *before = at;
        const uint32_t c = text_next(&at);
        if (!c || (c >= '0' && c <= '9'))
            return text;
        if (c != MIDDLE_DOT && !(c >= BOX_DRAWING && c < BOX_DRAWING_END) &&
            !(c < 0x80 && strchr(".-+|> ", (int)c)))
            return before;
    }
}

const char *bill_outline_text(Arena *arena, const char *cell)
{
    Buffer out = {.arena = arena};
    bool after_digit = false;
    for (const char *at = text_key(arena, cell); *at;) {
        const char *start = at;
        text_next(&at);
        const bool parts = strchr(",_/:", *start) || text_starts(start, "、") || text_starts(start, "·");
        if (parts && after_digit && strspn(at, "0123456789"))
            buffer_add_char(&out, '.');
        else
            buffer_append(&out, start, (size_t)(at - start));
        after_digit = *start >= '0' && *start <= '9';
    }
    return buffer_text(&out);
}

/* 2, 2.0, ..2, ++ and 1.3 are all the second level. NO_INDEX for anything else. `dotted` tells the last kind. */
static size_t level_in(Arena *arena, const char *cell, bool *dotted)
{
    const char *text = cell ? bill_outline_text(arena, cell) : "";
    *dotted = false;
    if (text_ends(text, ".0") || text_ends(text, ".00") || text_ends(text, "级"))
        text = text_copy(arena, text,
                         text_ends(text, "级") ? strlen(text) - strlen("级") : (size_t)(strrchr(text, '.') - text));
    if (text_starts(text, "0.")) /* a spreadsheet has made a number of .1 */
        text += 2;
    if (*text && !text[strspn(text, "+")])
        return strlen(text);
    text += strspn(text, ".-_*+|L");
    size_t dots = 0;
    for (const char *at = text; *at; at++)
        dots += strchr(".-", *at) && at[1];
    if (!*text || text[strspn(text, "0123456789.-")] || (!dots && strlen(text) > 6))
        return NO_INDEX;
    *dotted = dots > 0;
    return dots ? dots + 1 : strtoul(text, NULL, 10);
}

static bool is_listed(const Row *row)
{
    return row->level != NO_INDEX;
}

/* In 1, 1.1, 1.2, 2 a plain number is of the first level; in 1, 2, 2, 1 it is the level. */
static void read_levels(BillReader *reader)
{
    Context *cx = reader->cx;
    bool outline = false, dotted = false;
    EACH(const Row, row, reader->rows)
        outline = outline || (is_listed(row) &&
                              level_in(cx->arena, shown(reader, row->cells, FIELD_LEVEL), &dotted) && dotted);
    const char *above = "";
    EACH(Row, row, reader->rows) {
        if (!is_listed(row))
            continue;
        const char *cell = shown(reader, row->cells, FIELD_LEVEL),
                   *text = cell ? bill_outline_text(cx->arena, cell) : "";
        row->level = level_in(cx->arena, cell, &dotted);
        /* 2.1 must follow 2 or one of its parts, or it would become a part of something else. */
        const size_t stem = dotted ? strcspn(text, ".-") : 0;
        if (row->level == NO_INDEX || (dotted && (strncmp(above, text, stem) != 0 || strcspn(above, ".-") != stem)))
            context_fail(cx, bill_place(reader, row->cells, FIELD_LEVEL), "bill-level");
        else if (outline && row->level && !dotted)
            row->level = 1;
        above = text;
    }
}

static size_t depth_at(const Row *row, size_t at)
{
    enum { GROUP_WIDTH = 1 << 20 };
    return 1 + indent_of(row, at) + (size_t)row->cells->group_depth * GROUP_WIDTH;
}

/* Without levels, an assembly and its parts would both be counted. */
static void question_outline(BillReader *reader, Field field)
{
    const char *heading = bill_heading(reader, field);
    const Row *before = NULL;
    if (!heading || bill_is_mapped(reader, field))
        return;
    EACH(const Row, row, reader->rows) {
        if (!is_listed(row) || !shown(reader, row->cells, field))
            continue;
        const size_t at = reader->header.columns[field].at;
        if (before && (field == FIELD_NAME ? depth_at(row, at) > depth_at(before, at)
                                           : indent_of(row, at) > indent_of(before, at)))
            bill_ask(reader, bill_place(reader, row->cells, field),
                     SAY(reader->cx, "bill-ask.indented", plain(row->line->name)),
                     ANSWERS(MAP_ANSWER(reader, heading, FIELD_OUTLINE), MAP_ANSWER(reader, heading, field)));
        before = row;
    }
}

/* A row that is named as what others are used in would be counted beside them. */
static void question_used_in(BillReader *reader)
{
    Arena *arena = reader->cx->arena;
    const char *heading = bill_heading(reader, FIELD_PART);
    Map holders = {0};
    EACH(const Row, row, reader->rows) {
        const char *part = shown(reader, row->cells, FIELD_PART);
        if (part && is_listed(row) && !text_equal(part, row->line->name))
            map_add(arena, &holders, part);
    }
    EACH(const Row, row, reader->rows)
        if (is_listed(row) && row->line->name && map_get(&holders, row->line->name) &&
            !bill_is_mapped(reader, FIELD_PART))
            bill_ask(reader, bill_place(reader, row->cells, FIELD_NAME),
                     SAY(reader->cx, "bill-ask.used-in", plain(row->line->name)),
                     ANSWERS(MAP_ANSWER(reader, heading, FIELD_PART)));
}

static void set_levels(BillReader *reader)
{
    if (bill_has(reader, FIELD_LEVEL)) {
        read_levels(reader);
    } else if (bill_has(reader, FIELD_OUTLINE)) {
        EACH(Row, row, reader->rows)
            row->level = is_listed(row) ? depth_at(row, reader->header.columns[FIELD_OUTLINE].at) : NO_INDEX;
    } else {
        question_outline(reader, FIELD_NAME);
        question_outline(reader, FIELD_ID);
        question_used_in(reader);
    }
    const size_t errors = reader->cx->errors;
    bill_question_products(reader);
    if (reader->cx->errors == errors && bill_has(reader, FIELD_PARENT) && !bill_has(reader, FIELD_LEVEL) &&
        !bill_has(reader, FIELD_OUTLINE))
        bill_follow_parents(reader);
    Row *before = NULL;
    EACH(Row, row, reader->rows) {
        if (before && is_listed(row))
            before->has_parts = row->level > before->level;
        before = is_listed(row) ? row : before;
    }
}

/* An assembly that is to count by its own mass loses its parts. */
static void fold_assemblies(BillReader *reader)
{
    const Row *folded = NULL;
    EACH(Row, row, reader->rows) {
        if (!is_listed(row))
            continue;
        if (folded && row->level > folded->level) {
            *row = (Row){.cells = row->cells, .line = row->line, .level = NO_INDEX};
            row->line->left_out = "folded";
            continue;
        }
        folded = row->has_parts && bill_answered(reader, row->label) == FIELD_PIECE_MASS ? row : NULL;
        row->has_parts = row->has_parts && !folded;
    }
}

/* An answer about one row must not reach another of that name, nor a column. */
static void label_rows(BillReader *reader)
{
    Arena *arena = reader->cx->arena;
    Map seen = {0}, repeated = {0};
    EACH(const Column, column, reader->columns)
        map_add(arena, &seen, form_key(arena, column->heading));
    EACH(const Row, row, reader->rows)
        if (row->line->name && !map_add(arena, &seen, form_key(arena, row->line->name)))
            map_add(arena, &repeated, form_key(arena, row->line->name));
    EACH(Row, row, reader->rows) {
        const char *name = row->line->name;
        if (!is_listed(row))
            continue;
        row->label = name && !map_get(&repeated, form_key(arena, name))
                         ? name
                         : text_format(arena, "%s#%zu", name ? name : "", row->line->row);
        if (!row->line->left_out && bill_answered(reader, row->label) == FIELD_NONE)
            row->line->left_out = "told";
    }
}

static bool has_quantity(const BillReader *reader, const SheetRow *row)
{
    return shown(reader, row, FIELD_COUNT) || shown(reader, row, FIELD_PIECE_MASS) ||
           shown(reader, row, FIELD_TOTAL_MASS) || shown(reader, row, FIELD_MASS);
}

/* Why a row is no line at all; NULL if it is one. */
static const char *aside_of(BillReader *reader, const SheetRow *row, const char *name)
{
    const size_t names[] = {FIELD_NAME, FIELD_ID, FIELD_MATERIAL, NO_INDEX},
                 telling[] = {FIELD_FACTOR, FIELD_UNIT, NO_INDEX};
    bool filled = false;
    for (size_t field = FIELD_NAME; field < FIELD_UNKNOWN && !filled; field++)
        filled = field != FIELD_SERIAL && header_says_more(&reader->header, row, field);
    const char *first = row_cell(row, row_first_filled(row))->text;
    if (header_row_is_aside(reader->cx, &reader->header, row, names, telling))
        return forms_is_sum(reader->words.forms, first) || forms_is_sum(reader->words.forms, name) ? "sum" : "note";
    if (!filled)
        return "blank";
    return name && !has_quantity(reader, row) && bill_answered(reader, name) == FIELD_NONE ? "told" : NULL;
}

static const char *name_of(const BillReader *reader, const SheetRow *row)
{
    const Field fields[] = {FIELD_NAME, FIELD_MATERIAL, FIELD_ID};
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        if (shown(reader, row, fields[i]))
            return bill_has(reader, FIELD_OUTLINE) ? bill_after_tree(shown(reader, row, fields[i]))
                                                   : shown(reader, row, fields[i]);
    return NULL;
}

void bill_list_rows(BillReader *reader)
{
    Context *cx = reader->cx;
    bool hidden = false;
    for (const SheetRow *cells = reader->header.body; cells < reader->header.end; cells++) {
        header_follow_dittos(cx, &reader->header, cells);
        BillLine *line = NEW(cx->arena, BillLine);
        *line = (BillLine){.row = cells->number, .name = name_of(reader, cells)};
        line->left_out = aside_of(reader, cells, line->name);
        const Row row = {.cells = cells, .line = line, .level = line->left_out ? NO_INDEX : 1};
        if (is_listed(&row)) {
            header_refuse_struck(cx, &reader->header, cells);
            line->left_out = mark_of(reader, cells);
            question_marks(reader, &row);
        } else if (!line->name) {
            line->name = row_cell(cells, row_first_filled(cells))->text;
        }
        if (cells->hidden && !hidden)
            context_warn(cx, bill_place(reader, cells, FIELD_UNKNOWN), "rows-hidden");
        hidden = hidden || cells->hidden;
        PUSH(cx->arena, reader->rows, row);
        PUSH(cx->arena, reader->bill->lines, line);
    }
    label_rows(reader);
    set_levels(reader);
    fold_assemblies(reader);
}
