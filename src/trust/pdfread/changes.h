/* What an update did to the revision before it. */
#pragma once

#include "trust/pdfread/form.h"

typedef struct {
    const char *forbidden; /* the key under which it changed what no signing program may, or NULL */
    Strings new_fields, signed_fields;
    Strings described; /* those of /Producer, /ModDate, /Metadata, /Extensions and /Version that it changed */
    bool certification, validation_data;
} Changes;

/* Compares all that the two trailers lead to, however the objects are numbered or packed. */
Changes changes_between(Arena *arena, const Revision *earlier, const Revision *later);
