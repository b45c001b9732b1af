/* Taking one supplier's reply into an inventory. It changes that supplier's own lines and journey, and nothing
 * else. */
#pragma once

#include "exchange/request/parts.h"
#include "exchange/request/reply.h"
#include "study/footprint/standard.h"

typedef enum { TAKEN_FOOTPRINT, TAKEN_INPUTS, TAKEN_JOURNEY, TAKEN_CONTACT } TakenKind;

typedef struct {
    TakenKind kind;
    const char *id;       /* of the line, or NULL */
    Phrase name;          /* absent for a journey or a contact */
    Phrase before, after; /* the first is absent where there was nothing */
} Taken;

typedef LIST(Taken) TakenChanges;

typedef struct {
    Context *cx;
    Node *root;             /* the checked tree that is changed */
    const Inventory *study; /* of one product, whose factors and standard serve a reply's inputs */
    const Standard *standard;
    const Library *library;
    Lang lang; /* of the inventory's own texts */
} Taking;

/* Whether the inventory holds the very answers of this reply already. */
bool reply_was_taken(const Taking *taking, const PartSupplier *supplier, const Reply *reply);
/* After an error the tree is half changed, and must not be written. */
TakenChanges reply_take(const Taking *taking, const PartSupplier *supplier, const Reply *reply);
/* "footprint", "inputs", "journey" or "contact". */
const char *taken_kind_name(TakenKind kind);

/* take_inputs.c */

/* The part's inputs as lines within `holder`, for `per` of the part. `line` is the buyer's, whose factor serves a
 * material of its own name. False after an error. */
bool inputs_as_lines(const Taking *taking, const ReplyPart *part, const Node *line, const Quantity *per,
                     Node *holder);

typedef struct {
    double kgco2e;
    Phrase working;
    bool coarse;         /* much of it rests on coarse factors */
    bool by_line_factor; /* one of the materials has the factor of the buyer's line */
} InputsSum;

/* What those lines give together. False after an error. */
bool inputs_sum(const Taking *taking, const ReplyPart *part, const Node *line, Node *holder, InputsSum *sum);
/* Sets a text with its English twin. */
void taking_set_text(const Taking *taking, Node *node, const char *attribute, Phrase text);
