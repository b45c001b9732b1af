/* What a workbook calls the inventory's elements and attributes. */
#pragma once

#include "exchange/workbook/form.h"
#include "study/inventory/tidy.h"

/* Those of an element's or an attribute's name. */
#define NAME_LETTERS "abcdefghijklmnopqrstuvwxyz-"

typedef struct Glossary {
    const Forms *forms;
    Schema every;        /* of all standards, since a message may name what another one has */
    const char **sheets; /* what the workbook calls each of the forms; NULL for one that it lacks */
    LineNodes lines;
    Map empty_cells; /* of the upright sheets, whose elements may not be in the inventory at all */
} Glossary;

/* The cell's attribute is NULL where it would hold the element's text. */
void glossary_note_empty(Arena *arena, Map *empty_cells, const char *tag, FieldCell cell);

/* The glossary as it is seen from one message's place. */
typedef struct {
    const Context *cx;
    const Glossary *glossary;
    Lang lang;        /* of the workbook's own words */
    const Spot *spot; /* NULL, like the next, for the whole file */
    const Node *node;
    Strings named; /* the tags that the message names, which its attributes most likely belong to */
} Gloss;

/* The context must have read a workbook. */
Gloss gloss_at(const Context *cx, Place place);
bool gloss_knows_element(const Gloss *gloss, const char *tag);
/* Whether a bare word is an attribute here, and not a text that the user typed. */
bool gloss_knows_attribute(const Gloss *gloss, const char *name);
/* Each names the sheet too, unless it is the message's own. `tag` and `value` of an attribute may be NULL. */
Phrase gloss_element(const Gloss *gloss, const char *tag);
Phrase gloss_attribute(const Gloss *gloss, const char *tag, const char *name, const char *value);
/* What the drop-down list of that attribute calls the code. Absent if it is none of its codes. */
Phrase gloss_choice(const Gloss *gloss, const char *attribute, const char *code);
Phrase gloss_remarks(const Gloss *gloss);

/* The name of the diagnostic's place. In a workbook that is the cell of its attribute, else the cell that its hint
 * asks to fill in. */
const char *glossary_place_name(const Context *cx, const Diagnostic *diagnostic);
/* reword.c. The diagnostic's message, with each <element>, attribute="value" and bare attribute's name replaced. It
 * is unchanged unless its place lies in the workbook that the context has read. */
Message glossary_explain(const Context *cx, const Diagnostic *diagnostic);
