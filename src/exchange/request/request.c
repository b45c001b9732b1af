#include "exchange/request/request.h"

#include "base/spreadsheet/xlsx_writer.h"
#include "exchange/request/sheets.h"

enum { HEADING_ROW = 2, FIRST_ROW, INPUT_ROWS = 40, LEG_ROWS = 4 };

typedef struct {
    Arena *arena;
    const RequestSetting *setting;
    const PartSupplier *supplier;
    const Forms *words;
    XlsxWriter *writer;
    Lang lang;
    Strings labels, vehicles;
} RequestWriter;

static const char *said(const RequestWriter *w, const char *key)
{
    return forms_word(w->words, key).in[w->lang];
}

static const char *note_on(const RequestWriter *w, const char *key)
{
    return request_note(w->words, key).in[w->lang];
}

static Prompt prompt_for(const RequestWriter *w, const RequestField *field)
{
    Prompt prompt = {
        .title = said(w, field->key), .note = note_on(w, field->key), .strict = field->choices != NULL};
    const Strings keys = field->choices ? text_split(w->arena, field->choices, ' ') : (Strings){0};
    EACH(const char *, key, keys)
        PUSH(w->arena, prompt.choices, said(w, *key));
    return prompt;
}

static void write_general(const RequestWriter *w)
{
    static const size_t WIDTHS[] = {28, 40, 56};
    const RequestLayout *layout = request_layout(SHEET_GENERAL);
    const SheetWriter out = xlsx_writer_add_sheet(w->writer, said(w, layout->key), FIRST_ROW);
    sheet_write_title(out, COUNT_OF(WIDTHS), said(w, "title"), note_on(w, "title"));
    sheet_write_headings(out, HEADING_ROW,
                         text_format(w->arena, "%s|%s|%s", said(w, "item"), said(w, "entry"), said(w, "advice")),
                         WIDTHS, COUNT_OF(WIDTHS));
    for (size_t i = 0; i < layout->count; i++) {
        const RequestField *field = &layout->fields[i];
        const size_t row = FIRST_ROW + i;
        const char *note = note_on(w, field->key);
        sheet_write_text(out, row, 0, said(w, field->key), CELL_LABEL);
        if (i == GENERAL_SUPPLIER || i == GENERAL_BUYER)
            sheet_write_text(out, row, 1, (i == GENERAL_BUYER ? w->setting->buyer : w->supplier->name).in[w->lang],
                             CELL_DERIVED);
        else
            sheet_write_text(out, row, 1, NULL, i == GENERAL_FROM || i == GENERAL_TO ? CELL_DATE : CELL_TEXT);
        sheet_write_text(out, row, 2, note, CELL_NOTE);
        sheet_set_height(out, row, note ? cell_text_lines(note, WIDTHS[2]) : 1);
        const Prompt prompt = prompt_for(w, field);
        if (field->choices)
            sheet_set_prompt(out, row, 1, 1, &prompt);
    }
}

/* A column of the sheet of lists, as the source of a drop-down list. */
static const char *list_source(const RequestWriter *w, char column, size_t count)
{
    return text_format(w->arena, "='%s'!$%c$%d:$%c$%zu", said(w, "lists"), column, FIRST_ROW, column,
                       HEADING_ROW + count);
}

static Prompt column_prompt(const RequestWriter *w, RequestSheet sheet, size_t column)
{
    Prompt prompt = prompt_for(w, &request_layout(sheet)->fields[column]);
    const char *piece = w->lang == LANG_ZH ? "件" : "pc", *units = NULL;
    if (sheet == SHEET_FOOTPRINTS && column == PART_UNIT)
        units = text_format(w->arena, "kgCO2e/%s kgCO2e/kg tCO2e/t", piece);
    else if (sheet == SHEET_INPUTS && column == INPUT_OUTPUT_UNIT)
        units = text_format(w->arena, "%s kg t", piece);
    else if (sheet == SHEET_INPUTS && column == INPUT_UNIT)
        units = "g kg t kWh MWh MJ GJ m3 L";
    else if (sheet == SHEET_INPUTS && column == INPUT_PART)
        prompt.source = list_source(w, 'A', w->labels.count);
    else if (sheet == SHEET_JOURNEY && column == LEG_VEHICLE)
        prompt.source = list_source(w, 'B', w->vehicles.count);
    prompt.choices = units ? text_split(w->arena, units, ' ') : prompt.choices;
    return prompt;
}

/* With that many empty rows, from the column `first_empty` on. */
static void write_table(const RequestWriter *w, RequestSheet sheet, size_t rows, size_t first_empty)
{
    const RequestLayout *layout = request_layout(sheet);
    const SheetWriter out = xlsx_writer_add_sheet(w->writer, said(w, layout->key), FIRST_ROW);
    sheet_write_title(out, layout->count, said(w, layout->key), note_on(w, layout->key));
    for (size_t column = 0; column < layout->count; column++) {
        const RequestField *field = &layout->fields[column];
        sheet_set_column(out, column, field->width, field->is_number ? CELL_VALUE : CELL_TEXT);
        sheet_write_text(out, HEADING_ROW, column, said(w, field->key), CELL_HEADING);
        const Prompt prompt = column_prompt(w, sheet, column);
        if (column >= first_empty)
            sheet_set_prompt(out, FIRST_ROW, rows, column, &prompt);
    }
    for (size_t row = 0; row < rows; row++) {
        const SuppliedPart *part = first_empty ? &w->supplier->parts.items[row] : NULL;
        const Phrase known[PART_FOOTPRINT] = {plain(part ? part->id : NULL), part ? part->name : plain(NULL),
                                              part ? part->model : plain(NULL),
                                              part ? part->material : plain(NULL)};
        for (size_t column = 0; column < layout->count; column++)
            if (column < first_empty)
                sheet_write_text(out, FIRST_ROW + row, column, known[column].in[w->lang], CELL_DERIVED);
            else
                sheet_write_text(out, FIRST_ROW + row, column, NULL,
                                 layout->fields[column].is_number ? CELL_VALUE : CELL_TEXT);
    }
}

static void write_lists(const RequestWriter *w)
{
    enum { WIDTH = 44 };
    const SheetWriter out = xlsx_writer_add_sheet(w->writer, said(w, "lists"), 0);
    sheet_write_title(out, 2, said(w, "lists"), note_on(w, "lists"));
    sheet_set_column(out, 0, WIDTH, CELL_TEXT);
    sheet_set_column(out, 1, WIDTH, CELL_TEXT);
    for (size_t i = 0; i < w->labels.count || i < w->vehicles.count; i++) {
        if (i < w->labels.count)
            sheet_write_text(out, HEADING_ROW + i, 0, w->labels.items[i], CELL_DERIVED);
        if (i < w->vehicles.count)
            sheet_write_text(out, HEADING_ROW + i, 1, w->vehicles.items[i], CELL_DERIVED);
    }
    sheet_lock(out);
}

/* The built-in rows that a name finds under the standard. The buyer's own tables are not shown to a supplier. */
static Strings vehicles_of(Arena *arena, const RequestSetting *setting)
{
    Strings names = {0};
    EACH(const Factor *const, row, setting->library->builtin.all) {
        const char *name = (*row)->name.in[setting->lang];
        const Factors found = (*row)->kind == KIND_TRANSPORT
                                  ? library_find_builtin(arena, setting->library, setting->standard, name)
                                  : (Factors){0};
        if (found.count == 1 && found.items[0] == *row)
            PUSH(arena, names, name);
    }
    return names;
}

bool request_write(Context *cx, const RequestSetting *setting, const PartSupplier *supplier, Bytes *workbook)
{
    const Lang lang = setting->lang;
    RequestWriter w = {.arena = cx->arena,
                       .setting = setting,
                       .supplier = supplier,
                       .words = request_words(cx),
                       .writer = xlsx_writer_new(cx),
                       .lang = lang,
                       .vehicles = vehicles_of(cx->arena, setting)};
    EACH(const SuppliedPart, part, supplier->parts)
        PUSH(cx->arena, w.labels,
             request_part_label(cx->arena, part->id, part->name.in[lang], part->model.in[lang],
                                part->material.in[lang]));
    write_general(&w);
    write_table(&w, SHEET_FOOTPRINTS, supplier->parts.count, PART_FOOTPRINT);
    write_table(&w, SHEET_INPUTS, INPUT_ROWS, 0);
    write_table(&w, SHEET_JOURNEY, LEG_ROWS, 0);
    write_lists(&w);
    return xlsx_writer_finish(w.writer, supplier->file, workbook);
}
