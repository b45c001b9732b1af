/* What a study takes from a supplier's file. It holds nothing of the supplier's bill of materials. */
#pragma once

#include "base/date.h"
#include "base/quantity.h"

typedef enum {
    SUPPLIED_REPORT,
    SUPPLIED_DECLARATION,
    SUPPLIED_STATEMENT,
    SUPPLIED_PACT,
    SUPPLIED_KIND_COUNT
} SuppliedKind;

typedef struct {
    const char *name;
    bool trusted; /* by the buyer, when the file was read */
} SupplierSigner;

/* A text is NULL, and a date is zero, where the file does not carry it. */
typedef struct {
    const char *file;   /* as the inventory names it */
    const char *picked; /* the inventory's `product`, which chooses one footprint of the file */
    bool unusable;      /* its fault has been reported, and all below is empty */
    const char *sha256;
    SuppliedKind kind;
    const char *number, *producer, *product, *model;

    double kgco2e;          /* from cradle to gate, for `pieces` and likewise for `amount` */
    double pieces;          /* 0 where the product is not counted in pieces */
    const Quantity *amount; /* NULL where it is counted in pieces alone */
    double units_in_piece;  /* where its result is for one of several things in a piece, how many; else 0 */
    double piece_kg;        /* the net mass of one piece, or 0 */
    double amount_kg;       /* what a PACT file says that `amount` weighs, or 0 */
    double exempted;        /* the percentage of its emissions that a PACT file says it leaves out */
    bool has_parts;         /* a PACT file gives the next two, for the same amount as `kgco2e` */
    double fossil, parts;   /* its fossil emissions, and their sum with its other emissions and removals */

    Date from, to, valid_from, valid_until;
    const char *gwp; /* IPCC reports, as "AR6" or "AR5, AR6" */
    bool draft, deprecated, checked_in_part, lacks_inbound_transport, lacks_packaging;
    LIST(SupplierSigner) signers;

    const char *body;     /* these three are a statement's */
    bool concludes_pass;  /* without any qualification */
    bool made_by_subject; /* the producer is the body, or a signer */
} SupplierDocument;

typedef struct SupplierDocuments SupplierDocuments;
struct SupplierDocuments {
    LIST(SupplierDocument) all;
};

/* "report", "declaration", "statement" or "pact". */
const char *supplied_kind_name(SuppliedKind kind);
/* False for NULL and for an unknown name. */
bool supplied_kind_named(const char *name, SuppliedKind *kind);
/* NULL when there is none. `documents` and `picked` may be NULL. */
const SupplierDocument *supplier_document_find(const SupplierDocuments *documents, const char *file,
                                               const char *picked);
/* It is signed, and every signer is trusted. */
bool supplier_document_is_trusted(const SupplierDocument *document);
bool supplier_document_has_expired(const SupplierDocument *document, Date on);
/* Its data ends, or its validity begins, only after that day. */
bool supplier_document_is_later(const SupplierDocument *document, Date on);
/* Only a trusted statement of another party verifies a figure: one that passes it, and is valid on that day. */
bool supplier_document_verifies(const SupplierDocument *document, Date on);
/* A stranger's text on one line, and cut to what a table's cell can hold. NULL and "" give NULL. */
const char *supplier_text(Arena *arena, const char *text);
