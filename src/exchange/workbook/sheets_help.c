/* The two sheets that are not read back: the guide and the factor library. */
#include "base/message.h"
#include "exchange/results/result.h"
#include "exchange/workbook/sheets.h"

static size_t add_guide_row(SheetWriter out, size_t row, const char *label, const char *text)
{
    enum { TEXT_WIDTH = 110 };
    sheet_write_text(out, row, 0, label, CELL_LABEL);
    sheet_write_text(out, row, 1, text, CELL_TEXT);
    sheet_set_height(out, row, cell_text_lines(text, TEXT_WIDTH - 8));
    sheet_set_column(out, 1, TEXT_WIDTH, CELL_VALUE);
    return row + 1;
}

static Phrase further_headings(const Context *cx, const Form *form)
{
    Phrases headings = {0};
    EACH(const FormColumn, column, form->columns) {
        const bool first = form->kind == FORM_UPRIGHT || !column->slot;
        const bool usual = column->holds == HOLDS_ATTRIBUTE
                               ? !text_ends(column->attribute, "-en") && !text_equal(column->attribute, "en")
                               : column->holds >= HOLDS_STAGE && column->holds <= HOLDS_WITHIN &&
                                     stage_from_tag(form->home) != STAGE_COUNT;
        if (!column->listed && usual &&
            (first || text_among(column->attribute, "factor factor-source verified data source")))
            PUSH(cx->arena, headings, form_label(cx->arena, column));
    }
    return word_list(cx, headings);
}

void sheets_write_guide(const Sheets *sheets)
{
    const Context *cx = sheets->cx;
    const Lang lang = sheets->lang;
    const char *name = forms_word(sheets->forms, "guide").in[lang];
    const SheetWriter out = xlsx_writer_add_sheet(sheets->writer, name, 0);
    sheet_set_column(out, 0, 24, CELL_VALUE);
    sheet_write_title(out, 2, word(cx, "workbook-title").in[lang],
                      word_in(cx, "title", sheets->inventory->dialect->id).in[lang]);
    sheet_lock(out);
    size_t row = 2;
    const Strings topics =
        text_split(cx->arena, "steps example marks amounts factors suppliers processes components freedom", ' ');
    EACH(const char *, topic, topics) {
        const Message rule = message_of(cx, text_format(cx->arena, "guide.%s", *topic));
        row = add_guide_row(out, row, rule.text.in[lang], message_shown(cx, rule.hint, NULL).in[lang]);
    }
    sheet_write_span(out, ++row, 0, 1, 2, word(cx, "workbook-further").in[lang], CELL_SECTION);
    row++;
    EACH(Form *const, form, sheets->forms->all) {
        const Phrase headings = further_headings(cx, *form);
        if ((*form)->kind != FORM_SPARE && phrase_given(headings))
            row = add_guide_row(out, row, (*form)->name.in[lang], headings.in[lang]);
    }
}

/* The name, if it finds this row and no other under this standard. Else NULL. */
static const char *if_it_finds(const Sheets *s, const char *name, const Factor *factor)
{
    const Factors found =
        name ? library_find(s->cx->arena, s->library, s->inventory->dialect->id, name) : (Factors){0};
    return found.count == 1 && found.items[0] == factor ? name : NULL;
}

static const char *typed_name(const Sheets *s, const Factor *factor)
{
    const char *name = if_it_finds(s, factor->name.in[s->lang], factor);
    return name ? name : if_it_finds(s, factor->id, factor);
}

enum { TOP = 3 }; /* the rows above the first factor */

static void list_library_rows(Sheets *s, FactorKind kind)
{
    const FactorIndex *const levels[] = {&s->library->folders, &s->library->builtin};
    for (size_t level = 0; level < COUNT_OF(levels) * 2; level++) /* proxies after the rest */
        EACH(const Factor *const, at, levels[level % 2]->all) {
            const bool wanted = (*at)->kind == kind && (*at)->proxy == (level > 1);
            const char *name = wanted ? typed_name(s, *at) : NULL;
            if (name) {
                PUSH(s->cx->arena, s->library_rows, *at);
                PUSH(s->cx->arena, s->names, name);
            }
        }
}

static const char *list_of(const Sheets *s, size_t first, size_t end)
{
    return text_format(s->cx->arena, "='%s'!$A$%zu:$A$%zu", forms_word(s->forms, "library").in[s->lang],
                       TOP + first + 1, TOP + end);
}

void sheets_plan_library(Sheets *s)
{
    static const FactorKind ORDER[] = {KIND_ELECTRICITY_FOOTPRINT,
                                       KIND_ELECTRICITY,
                                       KIND_HEAT,
                                       KIND_COMBUSTION,
                                       KIND_ELECTRICITY_CO2,
                                       KIND_TRANSMISSION,
                                       KIND_UPSTREAM,
                                       KIND_TRANSPORT,
                                       KIND_WASTE,
                                       KIND_UNSTATED,
                                       KIND_MATERIAL};
    _Static_assert(COUNT_OF(ORDER) == KIND_COUNT, "every kind has its place");
    size_t first[KIND_COUNT] = {0}, end[KIND_COUNT] = {0};
    for (size_t i = 0; i < COUNT_OF(ORDER); i++) {
        first[ORDER[i]] = s->library_rows.count;
        list_library_rows(s, ORDER[i]);
        end[ORDER[i]] = s->library_rows.count;
    }
    s->lists = (FactorLists){.transport = list_of(s, first[KIND_TRANSPORT], end[KIND_TRANSPORT]),
                             .waste = list_of(s, first[KIND_WASTE], end[KIND_UNSTATED]),
                             .upstream = list_of(s, first[KIND_UPSTREAM], end[KIND_UPSTREAM]),
                             .material = list_of(s, first[KIND_UNSTATED], end[KIND_MATERIAL]),
                             .all = list_of(s, 0, s->library_rows.count)};
}

static const size_t WIDTHS[] = {40, 10, 15, 18, 7, 22, 72, 30, 72, 40, 40, 72};

static void write_cells(SheetWriter out, size_t row, const Phrase *cells, size_t count, Lang lang)
{
    size_t most = 1;
    for (size_t at = 0; at < count; at++) {
        const size_t lines = cell_text_lines(cells[at].in[lang], WIDTHS[at]);
        most = lines > most ? lines : most;
        sheet_write_text(out, row, at, cells[at].in[lang], CELL_TEXT);
    }
    sheet_set_height(out, row, most);
}

void sheets_write_library(const Sheets *s)
{
    const Context *cx = s->cx;
    const char *name = forms_word(s->forms, "library").in[s->lang];
    const SheetWriter out = xlsx_writer_add_sheet(s->writer, name, TOP);
    const Phrase none = plain(NULL);
    sheet_write_title(out, 6, name, word(cx, "library-note").in[s->lang]);
    sheet_write_headings(out, TOP - 1, word(cx, "library-headings").in[s->lang], WIDTHS, COUNT_OF(WIDTHS));
    for (size_t at = LIBRARY_COLUMN_ID; at <= LIBRARY_COLUMN_SUMMARY; at++)
        sheet_fold_column(out, at, WIDTHS[at], CELL_VALUE);
    sheet_lock(out); /* what is typed here would be lost */
    size_t row = TOP;
    for (size_t i = 0; i < s->library_rows.count; i++, row++) {
        const Factor *f = s->library_rows.items[i];
        write_cells(
            out, row,
            PHRASES(plain(s->names.items[i]), none, plain(result_unit_text(cx->arena, f->value->unit.symbol)),
                    word_in(cx, "shelf", factor_kind_name(f->kind)), plain(f->year),
                    JOIN(cx->arena, word(cx, "clause-separator"), f->region, f->proxy ? word(cx, "proxy") : none),
                    f->source, f->licence, f->note),
            s->lang);
        const char *other = f->name.in[s->lang == LANG_ZH ? LANG_EN : LANG_ZH];
        sheet_write_text(out, row, LIBRARY_COLUMN_ID, if_it_finds(s, f->id, f), CELL_TEXT);
        sheet_write_text(out, row, LIBRARY_COLUMN_OTHER_NAME, if_it_finds(s, other, f), CELL_TEXT);
        sheet_write_text(out, row, LIBRARY_COLUMN_SUMMARY, sheets_factor_summary(s, f), CELL_TEXT);
        sheet_write_number(out, row, 1, f->value->value / f->value->unit.scale, CELL_VALUE);
    }
    EACH(const Fuel, fuel, s->library->fuels) {
        const Phrase properties =
            JOIN(cx->arena, word(cx, "list-separator"), quantity_phrase(cx->arena, fuel->ncv),
                 quantity_phrase(cx->arena, fuel->carbon), quantity_phrase(cx->arena, fuel->oxidation));
        write_cells(
            out, row++,
            PHRASES(fuel->name, none, none, word(cx, "library-fuel"), none, none, fuel->source, none, properties),
            s->lang);
    }
}
