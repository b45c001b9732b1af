/* A request that a supplier has filled in, as its cells say it. */
#pragma once

#include "base/date.h"
#include "base/quantity.h"
#include "base/spreadsheet/book.h"

/* A material, or energy, that went into the part. Each text may be NULL. */
typedef struct {
    Place place;
    const char *tag; /* of the line that it would be */
    const char *name, *factor, *factor_source;
    const Quantity *amount;
} ReplyInput;

typedef struct {
    Place place;
    const char *id, *name, *model, *material; /* as the request printed them */
    const char *label;
    const Quantity *footprint, *piece_mass; /* NULL, like the rest, where it is not given */
    const char *verifier, *number;
    const Quantity *output; /* that the inputs produced */
    LIST(ReplyInput) inputs;
} ReplyPart;

typedef struct {
    Place place;
    const char *mode, *vehicle;
    const Quantity *distance;
} ReplyLeg;

typedef struct {
    const char *path;
    Place place; /* of the supplier's name */
    const char *supplier, *contact;
    const char *boundary, *gwp; /* as the inventory spells them, or NULL */
    Date from, to;
    LIST(ReplyPart) parts;
    LIST(ReplyLeg) legs;
    const char *digest; /* of all the answers, so that saving the file again does not change it */
} Reply;

/* Whether the workbook has the first sheet of a request. */
bool reply_is_one(Context *cx, const Book *book);
/* False after reporting each cell that is faulty, and each answer that cannot be used. */
bool reply_read(Context *cx, const char *path, const Book *book, Reply *reply);
/* Whether the supplier has given a footprint, an input or a leg. */
bool reply_has_answers(const Reply *reply);
