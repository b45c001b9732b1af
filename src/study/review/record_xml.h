/* The reviewer's record as XML. */
#pragma once

#include "study/review/form.h"

/* For record_read(). False where the file is no record at all; lesser faults only add errors. */
bool record_xml_read(Context *cx, const char *path, Bytes bytes, ReviewRecord *record);
/* What the record says and nothing else, as a document carries it. */
Bytes record_xml(Arena *arena, const ReviewRecord *record);
/* With empty attributes to fill in, and comments that say what each point and line is. */
Bytes record_xml_form(const Context *cx, const ReviewForm *form, Lang lang);
