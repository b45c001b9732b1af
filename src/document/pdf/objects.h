/* PDF objects that libharu has no fit call for, built from its own dictionaries and streams. */
#pragma once

#include "document/pdf/subset.h"

#include <hpdf.h>
#include <hpdf_doc.h>

/* The document owns every object. A failure is recorded in it, and found when it is saved. */
HPDF_Dict object_indirect(HPDF_Doc doc, const char *type);
/* Users' text, in UTF-16. Nothing is added for NULL. */
void object_set_text(Arena *arena, HPDF_Doc doc, HPDF_Dict dict, const char *key, const char *text);
void object_add_bytes(Arena *arena, HPDF_Doc doc, HPDF_Array array, Bytes bytes);
HPDF_Array object_set_array(HPDF_Doc doc, HPDF_Dict dict, const char *key);
HPDF_Dict object_set_dict(HPDF_Doc doc, HPDF_Dict dict, const char *key);
HPDF_Dict object_stream(HPDF_Doc doc, Bytes bytes, HPDF_UINT filter);
/* Of what flate_pack() has given. */
HPDF_Dict object_packed_stream(HPDF_Doc doc, Bytes packed);
void object_set_numbers(HPDF_Doc doc, HPDF_Dict dict, const char *key, const double *numbers, size_t count);

HPDF_Dict object_font(Arena *arena, HPDF_Doc doc, const Subset *subset);
HPDF_Dict object_image(HPDF_Doc doc, const Image *image);
/* The page takes `packed` content, and names its resources in `resources`. */
void object_fill_page(HPDF_Page page, Bytes packed, HPDF_Dict resources);
