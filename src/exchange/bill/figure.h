/* The figure of a material, a component or a supplier, and what it rests on. A figure is a factor, a footprint or a
 * supplier's file. The trees here are unchecked. */
#pragma once

#include "study/inventory/node.h"

typedef enum {
    BASIS_NONE,     /* there is no figure */
    BASIS_GRADE,    /* an import gave it to the line's grade */
    BASIS_GENERAL,  /* a row of the library, or a factor of the inventory that is not one supplier's */
    BASIS_SUPPLIER, /* any other: it holds for this part from this supplier, as far as we know */
} FigureBasis;

/* The factor, the footprint or the file as it is written, or NULL. */
const char *figure_text(const Node *node);
FigureBasis figure_basis(Arena *arena, const Node *root, const Node *line);
/* Where the user says that the line's figure comes from. NULL without a source, and for one that goes by grade. */
const char *figure_own_source(Arena *arena, const Node *root, const Node *line);
/* Takes away the figure and all that describes it. Returns what it was, or NULL. */
const char *figure_drop(Arena *arena, Node *node);
/* The inventory's own <factor> of that id or name, or NULL. */
const Node *figure_declared(const Node *root, const char *name);

/* Whether it is a material or a component. */
bool line_is_part(const Node *node);
/* Whether a material or a component stands in the node, or in one of its processes. */
bool line_has_parts(const Node *node);
/* The name of the line's supplier. NULL where it has none, or several. */
const char *line_supplier(const Node *line);
/* Whether two names are the same, but for spaces and full-width forms. NULL equals only NULL. */
bool names_agree(Arena *arena, const char *one, const char *other);
