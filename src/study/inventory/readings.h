/* A line that gives its amount as monthly bills or meter readings. */
#pragma once

#include "study/inventory/node.h"

/* Derives the line's `amount` from its readings, which have been checked, and its `source` from theirs where it
 * names none. The amount is broken after an error. */
void readings_add_up(Context *cx, Node *line);
