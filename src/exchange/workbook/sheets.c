#include "exchange/workbook/sheets.h"

#include "exchange/workbook/measure.h"
#include "study/footprint/origin.h"

#include <string.h>

enum {
    EMPTY_ROWS = 20,
    PROMPTED_ROWS = 2000,
    LEAST_WIDTH = 6,
    MOST_WIDTH = 13,
    CHOSEN_WIDTH = 28,
    TRANSLATION_WIDTH = 44
};

/* A column as it is written. */
typedef struct {
    FormColumn column; /* without its unit, where a bare number must stay bare */
    size_t index;
    size_t amount; /* for a unit's column, the index of its amount */
    bool split;    /* its unit has a column */
    bool folded;
    bool chosen; /* it shows the factor that the column before it names */
} Written;

typedef LIST(Written) WrittenColumns;

static bool has_bare(Arena *arena, const ExportRows *rows, size_t index)
{
    EACH(const char **const, row, *rows)
        if ((*row)[index] && measure_is_bare(arena, (*row)[index]))
            return true;
    return false;
}

static bool is_used(const Form *form, const ExportRows *rows, size_t index)
{
    const bool stage = form->columns.items[index].holds == HOLDS_STAGE;
    EACH(const char **const, row, *rows)
        if ((*row)[index] && !(stage && text_equal((*row)[index], form->home)))
            return true;
    return false;
}

static WrittenColumns choose_columns(const Sheets *s, const Form *form, const ExportRows *rows)
{
    Arena *arena = s->cx->arena;
    WrittenColumns chosen = {0};
    for (size_t i = 0; i < form->columns.count; i++) {
        const FormColumn *column = &form->columns.items[i];
        if (!column->listed && !is_used(form, rows, i))
            continue;
        if (column->holds == HOLDS_CONFIRMATION && !holds_accepted_factor(s->inventory->root))
            continue;
        const size_t unit = column->holds == HOLDS_ATTRIBUTE
                                ? form_column(form, column->slot, HOLDS_UNIT, column->attribute)
                                : NO_INDEX;
        Written written = {*column, i, form_column(form, column->slot, HOLDS_ATTRIBUTE, column->attribute),
                           unit != NO_INDEX && form->columns.items[unit].listed,
                           .folded = column->seldom && !is_used(form, rows, i)};
        if (column->unit && has_bare(arena, rows, i)) {
            written.column.labels = form_label(arena, column);
            written.column.unit = NULL;
        }
        PUSH(arena, chosen, written);
        if (form->kind == FORM_TABLE && column->spec && column->spec->type == VALUE_FACTOR && !column->seldom)
            PUSH(arena, chosen,
                 (Written){.column = {.labels = forms_word(s->forms, "chosen"), .group = column->group},
                           .index = i,
                           .folded = column->slot || text_equal(column->attribute, "footprint"),
                           .chosen = true});
    }
    return chosen;
}

static CellStyle ink_of(const FormColumn *column)
{
    if (column->spec && column->spec->type == VALUE_DATE)
        return CELL_DATE;
    return column->measured || column->holds == HOLDS_ORDER ? CELL_VALUE : CELL_TEXT;
}

/* What follows the number and one space, or NULL. */
static const char *unit_in(const char *text)
{
    const size_t size = text ? strspn(text, "0123456789.") : 0;
    return size && text[size] == ' ' && !strchr(" 0123456789%", text[size + 1]) ? text + size + 1 : NULL;
}

static const char *shown_text(const Sheets *s, const Form *form, const Written *w, const char **row)
{
    const char *text = row[w->index];
    if (w->column.holds == HOLDS_UNIT)
        return unit_in(row[w->amount]);
    if (unit_in(text) && (w->split || (w->column.measured && text_equal(unit_in(text), w->column.unit))))
        return text_copy(s->cx->arena, text, strcspn(text, " "));
    const Strings codes = text ? forms_choices(s->forms, form, &w->column) : (Strings){0};
    EACH(const char *, code, codes)
        if (text_equal(*code, text))
            return forms_word(s->forms, forms_choice_key(s->forms, &w->column, text)).in[s->lang];
    return text;
}

static void write_cell(const Sheets *s, SheetWriter out, size_t row, size_t at, const FormColumn *column,
                       const char *text)
{
    const CellStyle style = ink_of(column);
    Date date;
    if (text && style == CELL_DATE && date_parse(s->cx->arena, text, &date) && date.year > 1900 &&
        text_equal(text, date_phrase(s->cx->arena, date).in[LANG_EN]))
        sheet_write_date(out, row, at, date);
    else if (!text || style != CELL_VALUE || !sheet_write_decimal(out, row, at, text))
        sheet_write_text(out, row, at, text, text && strchr("=+-@", *text) ? CELL_TEXT : style);
}

static const char *factor_list(const Sheets *s, const Form *form, const FormColumn *column)
{
    const char *tag = form->slots.items[column->slot].tags.items[0];
    if (!column->spec || column->spec->type != VALUE_FACTOR || text_equal(column->attribute, "footprint"))
        return NULL;
    const bool material =
        text_among(tag, "material supplier") || schema_element(&s->forms->schema, tag)->spec.traits & ELEMENT_SAVES;
    return text_equal(column->attribute, "upstream") ? s->lists.upstream
           : text_among(tag, "transport shipment")   ? s->lists.transport
           : material                                ? s->lists.material
           : text_equal(tag, "waste")                ? s->lists.waste
                                                     : s->lists.all;
}

static Prompt prompt_of(const Sheets *s, const Form *form, const FormColumn *column)
{
    Arena *arena = s->cx->arena;
    Prompt prompt = {.source = factor_list(s, form, column),
                     .title = form_label(arena, column).in[s->lang],
                     .note = column->note.in[s->lang]};
    const Strings codes = forms_choices(s->forms, form, column);
    EACH(const char *, code, codes)
        PUSH(arena, prompt.choices, forms_word(s->forms, forms_choice_key(s->forms, column, *code)).in[s->lang]);
    prompt.strict = codes.count > 0;
    if (column->holds == HOLDS_UNIT)
        prompt.choices =
            text_split(arena,
                       text_equal(column->attribute, "value")
                           ? "kgCO2e/kg tCO2e/t kgCO2e/kWh kgCO2e/GJ kgCO2e/m2 kgCO2e/m3 kgCO2e/(t·km) kgCO2e"
                           : "kWh MWh 万kWh MJ GJ g kg t L m3 Nm3",
                       ' ');
    return prompt;
}

static void write_headings(const Sheets *s, SheetWriter out, const WrittenColumns *columns, size_t depth)
{
    for (size_t at = 0, span = 1; at < columns->count; at += span) {
        const char *group = columns->items[at].column.group.in[s->lang];
        for (span = 1; group && at + span < columns->count &&
                       text_equal(group, columns->items[at + span].column.group.in[s->lang]);)
            span++;
        if (group)
            sheet_write_span(out, 2, at, 1, span, group, CELL_HEADING);
        for (size_t i = at; i < at + span; i++)
            sheet_write_span(out, group ? 3 : 2, i, group ? 1 : depth, 1,
                             form_heading(s->cx->arena, &columns->items[i].column, s->lang),
                             columns->items[i].column.needed ? CELL_NEEDED_HEADING : CELL_HEADING);
    }
    sheet_set_height(out, 1 + depth, 3);
}

/* Returns its width. */
static size_t write_column(const Sheets *s, SheetWriter out, const Form *form, const ExportRows *rows,
                           const Written *w, size_t top, size_t at)
{
    size_t width = text_columns(form_heading(s->cx->arena, &w->column, s->lang));
    width = width > 8 ? width / 2 + 1 : width;
    width = w->column.spec && w->column.spec->type == VALUE_FACTOR ? MOST_WIDTH : width;
    for (size_t row = 0; row < rows->count + EMPTY_ROWS; row++) {
        const char *text = row < rows->count ? shown_text(s, form, w, rows->items[row]) : NULL;
        write_cell(s, out, top + row, at, &w->column, text);
        width = text && text_columns(text) > width ? text_columns(text) : width;
    }
    const Prompt prompt = prompt_of(s, form, &w->column);
    sheet_set_prompt(out, top, rows->count + PROMPTED_ROWS, at, &prompt);
    if (text_equal(form->home, "translations"))
        return TRANSLATION_WIDTH;
    const size_t least = w->column.spec && w->column.spec->type == VALUE_TEXT ? LEAST_WIDTH + 2 : LEAST_WIDTH;
    return 1 + (width < least ? least : width > MOST_WIDTH ? MOST_WIDTH : width);
}

/* A spreadsheet fits a row to its texts, but not to a formula's result. So rows that show one get their height
 * here. */
static void set_heights(const Sheets *s, SheetWriter out, const Form *form, const ExportRows *rows,
                        const WrittenColumns *columns, size_t top)
{
    bool shows_factor = false;
    EACH(const Written, w, *columns)
        shows_factor = shows_factor || (w->chosen && !w->folded);
    for (size_t row = 0; shows_factor && row < rows->count + EMPTY_ROWS && row < PROMPTED_ROWS; row++) {
        size_t most = s->lang == LANG_ZH ? 2 : 3; /* what a value and its source take */
        EACH(const Written, w, *columns) {
            const size_t lines =
                row < rows->count ? cell_text_lines(shown_text(s, form, w, rows->items[row]), MOST_WIDTH + 2) : 1;
            most = lines > most ? lines : most;
        }
        sheet_set_height(out, top + row, most);
    }
}

static void write_table(const Sheets *s, const Form *form, const ExportRows *rows)
{
    const WrittenColumns columns = choose_columns(s, form, rows);
    size_t depth = 1, noted = 0;
    EACH(const Written, w, columns)
        depth = phrase_given(w->column.group) ? 2 : depth;
    const size_t top = 2 + depth;
    const SheetWriter out = xlsx_writer_add_sheet(s->writer, form->name.in[s->lang], top);
    for (size_t at = 0, total = 0; at < columns.count; at++) {
        const Written *w = &columns.items[at];
        for (size_t row = 0; w->chosen && row < rows->count + EMPTY_ROWS && row < PROMPTED_ROWS; row++)
            sheets_write_chosen(s, out, top + row, at, row < rows->count ? rows->items[row][w->index] : NULL);
        const size_t width = w->chosen ? CHOSEN_WIDTH : write_column(s, out, form, rows, w, top, at);
        (w->folded ? sheet_fold_column : sheet_set_column)(out, at, width, ink_of(&w->column));
        noted += total < 120; /* the note should fit one screen */
        total += w->folded ? 0 : width;
    }
    sheet_write_title(out, noted, form->title.in[s->lang], form->note.in[s->lang]);
    write_headings(s, out, &columns, depth);
    set_heights(s, out, form, rows, &columns, top);
}

static void write_upright(const Sheets *s, const Form *form, const ExportRows *rows)
{
    static const size_t WIDTHS[] = {30, 52, 52};
    static const char *const HEADINGS[] = {"item", "content", "advice"};
    const WrittenColumns columns = choose_columns(s, form, rows);
    const SheetWriter out = xlsx_writer_add_sheet(s->writer, form->name.in[s->lang], 3);
    sheet_write_title(out, COUNT_OF(WIDTHS), form->title.in[s->lang], form->note.in[s->lang]);
    for (size_t at = 0; at < COUNT_OF(WIDTHS); at++) {
        sheet_set_column(out, at, WIDTHS[at], CELL_VALUE);
        sheet_write_text(out, 2, at, forms_word(s->forms, HEADINGS[at]).in[s->lang], CELL_HEADING);
    }
    const char *group = NULL;
    for (size_t record = 0, row = 3; record < rows->count; record++)
        EACH(const Written, w, columns) {
            const char *tag = form->slots.items[w->column.slot].tags.items[0];
            if (record && schema_element(&s->forms->schema, tag)->spec.traits & ELEMENT_ONCE)
                continue;
            const char *own = w->column.listed ? w->column.group.in[s->lang]
                              : group          ? forms_word(s->forms, "further").in[s->lang]
                                               : NULL;
            if (own && !text_equal(own, group))
                sheet_write_span(out, row++, 0, 1, COUNT_OF(WIDTHS), own, CELL_SECTION);
            group = own;
            const char *text = shown_text(s, form, w, rows->items[record]), *note = w->column.note.in[s->lang];
            const size_t lines = cell_text_lines(text, WIDTHS[1]), note_lines = cell_text_lines(note, WIDTHS[2]);
            Prompt prompt = prompt_of(s, form, &w->column);
            prompt.note = NULL;
            sheet_write_text(out, row, 0, form_heading(s->cx->arena, &w->column, s->lang),
                             w->column.needed ? CELL_NEEDED_LABEL : CELL_LABEL);
            write_cell(s, out, row, 1, &w->column, text);
            sheet_write_text(out, row, 2, note, CELL_LABEL);
            sheet_set_prompt(out, row, 1, 1, &prompt);
            sheet_set_height(out, row++, lines > note_lines ? lines : note_lines);
        }
}

void sheets_write_form(const Sheets *sheets, const Form *form, const ExportRows *rows)
{
    if (form->kind == FORM_UPRIGHT)
        write_upright(sheets, form, rows);
    else if (form->kind == FORM_TABLE || rows->count)
        write_table(sheets, form, rows);
}
