/* The cell beside a factor's name, which shows its value, unit and source. It is a formula, so that it follows what
 * is chosen, and it is never read back. */
#include "exchange/results/result.h"
#include "exchange/workbook/sheets.h"

#include <string.h>

const char *sheets_factor_summary(const Sheets *s, const Factor *factor)
{
    Arena *arena = s->cx->arena;
    const char *value =
        text_format(arena, "%s %s", factor->value->digits, result_unit_text(arena, factor->value->unit.symbol));
    return JOIN(arena, word(s->cx, "clause-separator"), plain(value),
                factor->proxy ? word(s->cx, "proxy") : plain(NULL), factor->source)
        .in[s->lang];
}

/* The whole column of a sheet, as a formula names it. */
static const char *column_on(Arena *arena, const char *sheet, size_t column)
{
    const char *cell = cell_name(arena, 0, column);
    const int letters = (int)strlen(cell) - 1;
    return text_format(arena, "'%s'!$%.*s:$%.*s", sheet, letters, cell, letters, cell);
}

/* Listed columns are always written, and come first. */
static const char *own_column(const Sheets *s, Holds holds, const char *attribute)
{
    EACH(Form *const, form, s->forms->all)
        if (text_equal((*form)->home, "factors"))
            return column_on(s->cx->arena, (*form)->name.in[s->lang], form_column(*form, 0, holds, attribute));
    return NULL;
}

/* The inventory's own factors come before the library's, as they do in the calculation. */
static const char *formula_for(const Sheets *s, const char *cell)
{
    Arena *arena = s->cx->arena;
    const char *library = forms_word(s->forms, "library").in[s->lang];
    const char *own =
        text_format(arena, "IFERROR(MATCH(%s,%s,0),MATCH(%s,%s,0))", cell, own_column(s, HOLDS_ATTRIBUTE, "name"),
                    cell, own_column(s, HOLDS_ATTRIBUTE, "id"));
    const char *in_library =
        text_format(arena, "IFERROR(MATCH(%s,%s,0),IFERROR(MATCH(%s,%s,0),MATCH(%s,%s,0)))", cell,
                    column_on(arena, library, 0), cell, column_on(arena, library, LIBRARY_COLUMN_ID), cell,
                    column_on(arena, library, LIBRARY_COLUMN_OTHER_NAME));
    return text_format(
        arena,
        "=IF(%s=\"\",\"\",IFERROR(INDEX(%s,%s)&\" \"&INDEX(%s,%s)&\"%s\"&INDEX(%s,%s),IFERROR(INDEX(%s,%s),\"\")))",
        cell, own_column(s, HOLDS_ATTRIBUTE, "value"), own, own_column(s, HOLDS_UNIT, "value"), own,
        s->lang == LANG_ZH ? "；" : "; ", own_column(s, HOLDS_ATTRIBUTE, "source"), own,
        column_on(arena, library, LIBRARY_COLUMN_SUMMARY), in_library);
}

/* What the formula gives, for programs that do not compute. */
static const char *summary_of(const Sheets *s, const char *name)
{
    EACH_CHILD(own, node_child(s->inventory->root, "factors"))
        if (text_equal(node_code(own, "name"), name) || text_equal(node_code(own, "id"), name))
            return JOIN(s->cx->arena, word(s->cx, "clause-separator"), plain(node_code(own, "value")),
                        plain(node_code(own, "source")))
                .in[s->lang];
    const Factors found = library_find(s->cx->arena, s->library, s->inventory->dialect->id, name);
    return found.count == 1 && found.items[0]->value ? sheets_factor_summary(s, found.items[0]) : NULL;
}

void sheets_write_chosen(const Sheets *s, SheetWriter out, size_t row, size_t at, const char *name)
{
    const char *summary = name ? summary_of(s, name) : NULL;
    sheet_write_text_formula(out, row, at, formula_for(s, cell_name(s->cx->arena, row + 1, at - 1)),
                             summary ? summary : "", CELL_DERIVED);
}
