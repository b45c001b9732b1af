/* A signature's appearance is drawn over the page, and may show anything. So it matters where it lies. */
#pragma once

#include "trust/pdfread/form.h"
#include "trust/pdfread/page_content.h"
#include "trust/pdfread/reader.h"
#include "trust/verify/check.h"
#include "trust/verify/signed_fields.h"

/* The role's name for one of our fields, else the field's own. */
Phrase field_label(const Context *cx, const FormField *field);
/* Adds a remark for each field that shows something outside our own places, or hides what is printed. */
void appearances_check(const Context *cx, Check *check, PdfReader *file, const Form *form,
                       SignedFields signed_fields);

typedef LIST(PageBox) Boxes;

/* Where the page had the fields of our roles when the file was made. `form` is that of the first revision. */
Boxes appearances_own_places(Arena *arena, const Revision *first, const Form *form, size_t page);
