#include "exchange/workbook/importer.h"

#include "study/inventory/xml.h"

Place importer_spot(Importer *importer, const Worksheet *sheet, size_t row, size_t column, const FieldCells *fields)
{
    Spot *spot = NEW(importer->cx->arena, Spot);
    *spot = (Spot){sheet->name, row, column, fields};
    PUSH(importer->cx->arena, importer->spots, spot);
    return (Place){sheet->path, importer->spots.count - 1};
}

Place importer_place(const Importer *importer, const Node *node)
{
    Arena *arena = importer->cx->arena;
    return (Place){text_format(arena, "%s:%s", node->place.file,
                               spot_name(arena, importer->spots.items[node->place.line], NULL)),
                   0};
}

bool importer_may_go_on(Importer *importer, const Worksheet *sheet)
{
    enum { MOST_ERRORS = 1000, OTHER_ROWS = 20000 }; /* rows that are no lines: factors, processes and the like */
    Context *cx = importer->cx;
    const bool lines = importer->loose.count > XML_MOST_LINES + OTHER_ROWS;
    if (!importer->stopped && (lines || importer->spots.count > XML_MOST_ELEMENTS))
        FAIL(cx, ((Place){sheet->path, 0}), lines ? "too-many-lines" : "too-many-elements",
             count_phrase(cx->arena, lines ? XML_MOST_LINES : XML_MOST_ELEMENTS));
    importer->stopped = lines || importer->spots.count > XML_MOST_ELEMENTS || cx->errors > MOST_ERRORS;
    return !importer->stopped;
}

const char *importer_choose(const Importer *importer, const Form *form, const FormColumn *column, const char *text,
                            const Worksheet *sheet, size_t row, size_t at)
{
    const Forms *forms = importer->forms;
    const Strings codes = text ? forms_choices(forms, form, column) : (Strings){0};
    const bool dated = column->spec && column->spec->type == VALUE_DATE;
    if ((codes.count || dated) && forms_is_word(forms, "nothing", text))
        return NULL;
    if (!codes.count)
        return text;
    Phrases labels = {0};
    EACH(const char *, code, codes) {
        const char *key = forms_choice_key(forms, column, *code);
        if (forms_is_word(forms, key, text) || text_equal(form_key(forms->arena, text), *code))
            return *code;
        PUSH(forms->arena, labels, forms_word(forms, key));
    }
    FAIL(importer->cx, sheet_place(forms->arena, sheet, row, at), "choice-unknown",
         form_label(forms->arena, column), plain(text), word_list(importer->cx, labels));
    return NULL;
}

void importer_store(Importer *importer, Node *node, const FormColumn *column, const char *value)
{
    Arena *arena = importer->cx->arena;
    if (column->holds == HOLDS_ATTRIBUTE)
        edit_set(arena, node, column->attribute, value);
    else if (column->holds == HOLDS_TEXT)
        node->text = xml_text(arena, value);
    else if (column->holds == HOLDS_CONFIRMATION)
        importer->confirms_factors = text_equal(value, "true");
    else if (column->holds == HOLDS_COMMENT)
        node->comment = xml_text(arena, node->comment ? text_format(arena, "%s\n%s", node->comment, value) : value);
}
