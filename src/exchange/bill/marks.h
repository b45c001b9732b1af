/* The attribute `imported`: which bill gave a line, and a short digest of each thing that the bill said of it. With
 * it, a later merge tells a change in the bill from a change by the user. */
#pragma once

#include "study/inventory/node.h"

typedef enum { ASPECT_NAME, ASPECT_LABELS, ASPECT_QUANTITY, ASPECT_FACTOR, ASPECT_DELIVERY, ASPECT_COUNT } Aspect;

typedef struct {
    const char *said[ASPECT_COUNT]; /* all NULL for a line that was typed, or whose attribute is damaged */
    const char *written;            /* the bill's quantity in the form that the line has: as a mass, or in pieces */
    const char *picked;             /* the factor that the line was given for its grade, or NULL */
    size_t bill;                    /* counted from 1 in each inventory; 0 where release 0.2.0 made the line */
    bool lost;                      /* a revision of that bill has lacked the line */
    bool names_supplier;            /* the bill gave the line its supplier */
    bool part_is_place;             /* `part` says where the line is used, and is not its own name */
} ImportMarks;

/* The attributes that an aspect is made of, parted by spaces. A delivery is made of elements. */
const char *aspect_attributes(Aspect aspect);
/* The digest of the aspect as the line has it now. */
const char *mark_now(Arena *arena, const Node *line, Aspect aspect);

ImportMarks marks_read(Arena *arena, const Node *line);
/* It does nothing for the marks of a typed line. */
void marks_write(Arena *arena, Node *line, const ImportMarks *marks);
bool marks_exist(const ImportMarks *marks);
/* What the bill called the line: 卡扣, where the inventory has the material PP for that part. */
const char *marks_part_name(const Node *line, const ImportMarks *marks);
