/* The readers of a definition's parts. Each adds its faults to the context. */
#pragma once

#include "study/definition/definition.h"

/* elements.c. Fills in the dialect's elements. */
void elements_read(Context *cx, Definition *definition);
/* Holds those elements against the ones that all standards share. */
void elements_check(const Definition *definition, const NameScope *scope);
/* Whether the element stands among a stage's lines, and so must be posted. */
bool element_is_posted(const ElementSpec *spec);

/* rows.c. Fills in the rulebook. */
void rows_read(Definition *definition, NameScope scope);
