/* What a workbook calls the inventory's elements and attributes. */
#pragma once

#include "exchange/workbook/form.h"
#include "study/inventory/tidy.h"

typedef struct Glossary {
    const Forms *forms;
    Schema every;        /* of all standards, since a message may name what another one has */
    const char **sheets; /* what the workbook calls each of the forms; NULL for one that it lacks */
    LineNodes lines;
    Map empty_cells;  /* of the upright sheets, whose elements may not be in the inventory at all */
    Phrases formulas; /* the cells that were read and hold a formula */
} Glossary;

/* The cell's attribute is NULL where it would hold the element's text. */
void glossary_note_empty(Arena *arena, Map *empty_cells, const char *tag, FieldCell cell);

/* The language of the workbook's own words. */
Lang glossary_lang(const Glossary *glossary);
/* The name of the diagnostic's place. In a workbook that is the cell of its attribute, else the cell that its hint
 * asks to fill in. */
const char *glossary_place_name(const Context *cx, const Diagnostic *diagnostic);
/* The diagnostic's message as its reader needs it. Where its place lies in the workbook that the context has read,
 * it names sheets, columns and cells in place of elements, attributes and lines. */
Message glossary_explain(const Context *cx, const Diagnostic *diagnostic);
