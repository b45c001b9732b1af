/* The schema as an XSD, for editors. */
#pragma once

#include "study/inventory/schema.h"

/* It admits what any of the standards admits. Units, factors and each standard's own limits are the reader's to
 * check. */
const char *xsd_write(Arena *arena, Dialects dialects);
/* For any table of elements. `standards` are the choices of an attribute named so. */
const char *xsd_of_schema(Arena *arena, const Schema *schema, const char *remark, const char *standards);
