/* The table <translations>, which gives a text its English once for every place where it stands. */
#pragma once

#include "study/inventory/node.h"

/* One place where the user wrote a text that may have English. */
typedef struct {
    const Node *node;
    const char *attribute; /* NULL for the text between the tags */
    const char *twin; /* the attribute that holds its English; NULL for the value of a change, which has none */
    const char *text;
    const char *english; /* as it is written beside the text, or NULL */
} TextPlace;

typedef LIST(TextPlace) TextPlaces;

bool translation_is_hanzi(uint32_t code_point);
/* Every text that has hanzi, in the file's order. The tree need not have been checked. */
TextPlaces texts_in_chinese(Arena *arena, const Schema *schema, const Node *root);
/* Two texts are the same if their keys are. */
const char *translation_key(Arena *arena, const char *text);
/* The table's rows by their keys. */
Map translations_by_key(Arena *arena, const Node *root);

/* Gives each text of a checked tree that has no twin of its own the table's English. A text that the table
 * translates in two ways is an error. */
void translations_apply(Context *cx, const Schema *schema, Node *root);
/* Takes out the rows whose texts the tree does not have, such as those of a family's other models. */
void translations_drop_unused(Arena *arena, const Schema *schema, Node *root);
