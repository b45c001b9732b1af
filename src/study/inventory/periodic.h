/* Figures that hold for one data period, such as amounts, outputs and sales. Each has a twin, as `amount` has
 * `amount-previous`, in which `cfpress renew` notes the last period's value. A figure is old while it equals its
 * twin. Typing another value ends that, and so does taking the twin away, which confirms the figure. */
#pragma once

#include "study/inventory/node.h"

typedef struct {
    const Node *node;
    const char *attribute;
    Quantity previous;
} OldFigure;

typedef LIST(OldFigure) OldFigures;

/* Those of a checked tree, in its order. What a scenario would change is no figure of the study. */
OldFigures periodic_old_figures(Arena *arena, const Node *root);
/* Likewise each figure that has a twin of its own dimension, whether or not it has changed. */
OldFigures periodic_twinned_figures(Arena *arena, const Node *root);
/* Whether it is a reading that `renew` left to be filled in. */
bool periodic_is_blank_reading(const Node *node);
/* Whether the line has such readings, and neither a filled one nor an amount of its own. The last period's sum then
 * stands in for its amount. */
bool periodic_awaits_readings(const Node *line);
