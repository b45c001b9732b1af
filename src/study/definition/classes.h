/* The classes of product that a definition tells apart by one attribute, as a standard's table of categories does.
 */
#pragma once

#include "study/inventory/node.h"

/* `classes` is the definition's <classes>, or NULL. Reports each fault in it. */
void classes_check(Context *cx, const Node *classes, const Element *product);
/* "any" is the class of every product that is in some class. */
bool class_exists(const Node *classes, const char *name);
bool class_holds(Arena *arena, const Node *classes, const char *name, const Node *product);
/* The listed values that are nearest to the product's own. */
Phrases classes_near(Arena *arena, const Node *classes, const Node *product);
