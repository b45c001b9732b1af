/* What a standard of the user's own calls its elements, attributes and choices. Each label is the catalogue's entry
 * KEY.STANDARD, so two standards may call one attribute differently. */
#pragma once

#include "study/inventory/node.h"

/* KEY.STANDARD where the catalogue has that entry, and else KEY. */
const char *own_key(const Context *cx, const char *standard, const char *key);
/* Absent where that standard has no such entry. */
Phrase label_in_standard(const Context *cx, const char *standard, const char *key);

/* Absent for an element that the standard does not label. */
Phrase label_of_own_element(const Context *cx, const Node *node);
/* The standard's label, or else the built-in one. */
Phrase label_of_element(const Context *cx, const Node *node);
/* Absent for an attribute that the standard does not label. */
Phrase label_of_attribute(const Context *cx, const Node *node, const char *name);
/* The attribute's value as a page prints it. Absent where it is not given. */
Phrase label_of_value(const Context *cx, const Node *node, const char *name);

/* "Standby power: 0.5 W", for each attribute that the element gives and the standard labels. */
Phrases labelled_attributes(const Context *cx, const Node *node);
/* "Cotton (Share: 60%; Energy: 0.8 kWh)", for each element of the standard's own within this one. */
Phrases labelled_children(const Context *cx, const Node *node);
