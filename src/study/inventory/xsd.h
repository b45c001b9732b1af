/* The schema as an XSD, for editors. */
#pragma once

#include "base/map.h"
#include "study/inventory/schema.h"

/* It admits what any of the standards admits. Units, factors and each standard's own limits are the reader's to
 * check. */
const char *xsd_write(Arena *arena, Dialects dialects);

typedef struct {
    const char *remark;    /* at the file's head */
    const char *standards; /* the choices of an attribute named so */
    Map descriptions;      /* to Bytes, from TAG, TAG.ATTRIBUTE, or .ATTRIBUTE for every element that has it */
} XsdNotes;

/* For any table of elements. */
const char *xsd_of_schema(Arena *arena, const Schema *schema, const XsdNotes *notes);
