/* The attribute `imported`: a short digest of each thing that a bill said of a line. With it, a later merge tells a
 * change in the bill from a mend by the user. */
#pragma once

#include "study/inventory/node.h"

typedef enum { ASPECT_NAME, ASPECT_LABELS, ASPECT_QUANTITY, ASPECT_FACTOR, ASPECT_DELIVERY, ASPECT_COUNT } Aspect;

/* The attributes that an aspect is made of, parted by spaces. A delivery is made of elements. */
const char *aspect_attributes(Aspect aspect);
/* The digest of the aspect as the line has it now. */
const char *mark_now(Arena *arena, const Node *line, Aspect aspect);
/* The digest that the last merge left. NULL for a line that was typed, or whose attribute is damaged. */
const char *mark_left(Arena *arena, const Node *line, Aspect aspect);
/* The attribute's value for a line of a bill. */
const char *marks_of(Arena *arena, const Node *line);
