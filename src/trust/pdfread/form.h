/* The signature fields of one revision, and the pages on which they show. */
#pragma once

#include "trust/pdfread/revisions.h"

typedef struct {
    const char *name; /* in full, such as "buyer.quality" */
    const PdfValue *reference, *dictionary;
    const PdfValue *signature; /* its /V, or &PDF_NULL while it is unsigned */
    PdfValues widgets;         /* the field itself, or its kids */
} FormField;

typedef struct {
    const PdfValue *dictionary;     /* &PDF_NULL where the file has no form */
    LIST(FormField) fields, groups; /* a group only lends its name to the fields in it */
    PdfValues pages;
    bool sound; /* it has only signature fields, each with a name of its own and with no action */
} Form;

Form form_read(Arena *arena, const Revision *revision);
/* NULL when there is none. */
const FormField *form_field_named(const Form *form, const char *name);
const FormField *form_group_named(const Form *form, const char *name);
const FormField *form_field_of_widget(const Form *form, const PdfValue *widget);
bool form_field_is_timestamp(const Revision *revision, const FormField *field);
/* Whether a certification or a field's lock allows no further signature. */
bool form_is_closed(Arena *arena, const Revision *revision, const Form *form);
/* Whether a signature has locked the field of that name (ISO 32000-1, 12.8.2.4). A lock on all fields does not bar
 * adding a new one. */
bool form_locks_field(Arena *arena, const Revision *revision, const Form *form, const char *name);
/* Whether its signature is a certification, which must be a document's first (ISO 32000-1, 12.8.2.2.1). */
bool form_field_certifies(Arena *arena, const Revision *revision, const FormField *field);
