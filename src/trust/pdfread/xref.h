/* One cross-reference section, as a table or as a stream, and the objects that such sections point at. */
#pragma once

#include "trust/pdfread/syntax.h"

typedef enum { XREF_FREE, XREF_AT_OFFSET, XREF_IN_STREAM } XrefKind;

typedef struct {
    XrefKind kind;
    size_t number, generation;
    size_t place; /* the offset in the file, or the number of the object stream */
    size_t index; /* within the object stream */
} XrefEntry;

typedef struct {
    size_t start, end;
    const PdfValue *trailer; /* for a cross-reference stream, that stream */
    LIST(XrefEntry) entries;
} XrefSection;

/* Reads the section at which the parser stands. False if it is faulty. */
bool xref_read_section(PdfParser *parser, XrefSection *section);
/* Reads "12 0 obj" and the value after it. A stream gets its kind, and the parser then stands at its data. */
PdfValue *xref_begin_object(PdfParser *parser, size_t *number, size_t *generation);
/* Reads on to the end of the object. A stream's data must be `length` bytes long. */
bool xref_end_object(PdfParser *parser, PdfValue *value, const PdfValue *length);
