/* The sections that an issuer adds to its report. */
#pragma once

#include "study/inventory/node.h"

/* The main parts of a report, in their order. A section stands after one of them. */
#define REPORT_PARTS "overview goal scope inventory impact interpretation"

typedef LIST(const Node *) Sections;

/* As the report prints them, which is also the order in which their figures are numbered. */
Sections sections_in_order(Arena *arena, const Node *root);
/* The name of a figure's picture, in a template and among the attachments. `number` is from 1. */
const char *section_picture_name(Arena *arena, size_t number);
/* The number in such a name, which may have the ending of a picture's file. 0 for any other name. */
size_t section_picture_number(const char *name);
