/* A PDF is a first revision and the updates that were appended to it. This reads every one, and accepts the file
 * only if each byte is accounted for and each object has one meaning, so that all viewers show the same document.
 */
#pragma once

#include "trust/pdfread/xref.h"

typedef enum {
    STRUCTURE_SOUND,
    STRUCTURE_MALFORMED,   /* a reader would have to guess or repair */
    STRUCTURE_HYBRID,      /* /XRefStm: some readers follow it and others do not */
    STRUCTURE_DUPLICATE,   /* one revision gives an object twice */
    STRUCTURE_STRAY_BYTES, /* something belongs to no listed object */
    STRUCTURE_BROKEN_LINK, /* an offset or a reference does not lead where it says */
    STRUCTURE_TOO_MANY_REVISIONS,
} StructureFault;

enum { MOST_REVISIONS = 200 };

typedef struct PdfObject PdfObject;
typedef struct Revisions Revisions;

typedef struct {
    const Revisions *all;
    size_t index;
    const PdfValue *trailer;
    size_t section;      /* the offset of its cross-references */
    size_t end, padding; /* it ends after %%EOF, and this much white space follows */
} Revision;

struct Revisions {
    Bytes bytes;
    StructureFault fault;
    size_t fault_offset;
    LIST(Revision) list; /* oldest first; to be used only without a fault */
    PdfObject **objects; /* the newest of each number */
    size_t object_count; /* above the highest number */
};

/* It lives in the arena, and points into `bytes`. */
const Revisions *revisions_read(Arena *arena, Bytes bytes);
const Revision *revisions_last(const Revisions *revisions);

/* None of these gives NULL: what is not there is PDF_NULL. They follow references as they stood in the revision. */
const PdfValue *revision_resolve(const Revision *revision, const PdfValue *value);
/* `path` is like "/Root/AcroForm". */
const PdfValue *revision_get(const Revision *revision, const PdfValue *from, const char *path);
const PdfValue *revision_catalog(const Revision *revision);
/* No items for a value that is no array. */
PdfValues revision_items(Arena *arena, const Revision *revision, const PdfValue *array);
