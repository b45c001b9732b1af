#include "exchange/workbook/export.h"

#include "exchange/workbook/import.h"
#include "exchange/workbook/scenario_words.h"
#include "exchange/workbook/sheets.h"
#include "study/inventory/edit.h"
#include "study/inventory/tidy.h"

static bool write_book(Context *cx, const Inventory *inventory, const Library *library, Lang lang, bool ordered,
                       Bytes *bytes)
{
    Sheets sheets = {.cx = cx,
                     .writer = xlsx_writer_new(cx),
                     .forms = forms_load(cx, inventory->dialect),
                     .inventory = inventory,
                     .library = library,
                     .lang = lang};
    const ExportRows *plan =
        export_rows_make(sheets.forms, scenario_words_write(sheets.forms, inventory->root, lang), lang, ordered);
    sheets_write_guide(&sheets);
    sheets_plan_library(&sheets);
    for (size_t i = 0; i < sheets.forms->all.count; i++)
        sheets_write_form(&sheets, sheets.forms->all.items[i], &plan[i]);
    sheets_write_library(&sheets);
    return xlsx_writer_finish(sheets.writer, inventory->path, bytes);
}

/* An attribute that is empty and a cell that is empty say the same. */
static Node *without_empty(Node *node)
{
    size_t kept = 0;
    EACH(const Attribute, attribute, node->attributes)
        if (*attribute->text)
            node->attributes.items[kept++] = *attribute;
    node->attributes.count = kept;
    for (Node *child = node->first_child; child; child = child->next)
        without_empty(child);
    return node;
}

/* Whether it reads back as the inventory. If not, and `last`, that is reported. */
static bool holds_all(Context *cx, const Inventory *inventory, Bytes book, bool last)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    const Schema schema = schema_of(own.arena, inventory->dialect);
    LineNodes lines;
    const char *wanted =
        tidy_write(own.arena, &schema, without_empty(edit_copy(own.arena, inventory->root, NULL)), &lines);
    const char *got = workbook_import(&own, inventory->path, book, inventory->dialects);
    size_t line = 0;
    for (; got && *wanted && *wanted == *got; got++)
        line += *wanted++ == '\n';
    const bool same = got && !*wanted;
    if (!same && last)
        FAIL(cx, lines.items[line]->place, "workbook-cannot-hold", plain(lines.items[line]->tag));
    EACH(const Diagnostic, fault, own.diagnostics)
        if (last && fault->severity == SEVERITY_ERROR)
            FAIL(cx, inventory->root->place, "workbook-reads-back", plain(fault->place.file), fault->message.text);
    arena_free(own.arena);
    return same;
}

bool workbook_export(Context *cx, const Inventory *inventory, const Library *library, Lang lang, Bytes *bytes)
{
    for (int ordered = 0; ordered < 2; ordered++) { /* the column of numbers is there only if it is needed */
        if (!write_book(cx, inventory, library, lang, ordered, bytes))
            return false;
        if (holds_all(cx, inventory, *bytes, ordered))
            return true;
    }
    return false;
}
