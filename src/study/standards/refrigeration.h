/* What the files of the refrigeration standard share. */
#pragma once

#include "study/footprint/tally.h"

/* The list of the details that lines add to. */
typedef struct {
    Data *carriers;
} RefrigerationTables;

/* The cooling and the heating capacity together. */
double refrigeration_capacity_kw(const Node *product);
/* The attribute's ratio, or `otherwise` where it is not given. The phrase then says that it is a default. */
const Quantity *refrigeration_ratio(const Tally *tally, const Node *node, const char *attribute, double otherwise);
Phrase refrigeration_ratio_phrase(const Tally *tally, const Node *node, const char *attribute, double otherwise);
/* "Site data; the nameplate", from those two attributes. Absent where neither is given. */
Phrase refrigeration_source(const Tally *tally, const Node *node, const char *data, const char *source);
/* Shows the quantity, times `scale`, to the template. */
void refrigeration_show(const Tally *tally, Data *row, const char *key, const Quantity *quantity, double scale);

/* refrigeration_energy.c */
void refrigeration_post_energy(Tally *tally, Item *item);

/* refrigeration_refrigerant.c */
void refrigeration_describe_refrigerants(Tally *tally);
void refrigeration_post_refrigerants(Tally *tally, Stage stage);
