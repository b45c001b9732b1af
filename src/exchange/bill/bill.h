/* A bill of materials, as an ERP or CAD system exports it: reading it, and the account of how it was read. */
#pragma once

#include "study/inventory/node.h"

/* As the inventory has them; 0 for one that it lacks. */
typedef struct {
    double net_kg, gross_kg;
} ProductMass;

typedef struct {
    const char *sheet;  /* NULL for the only one that has the headings */
    Strings maps;       /* each HEADING=FIELD[/UNIT]; one that fits nothing in the bill is an error */
    Strings remembered; /* the same, from earlier bills; they yield to `maps`, and need not fit */
    ProductMass product;
} BillOptions;

typedef struct {
    const char *heading; /* "#3" for a third column that has none */
    const char *field;   /* as --map names it; "none" for a column that is not read */
    const char *unit;
    Phrase meaning;
    bool mapped; /* the user said so */
} BillColumn;

typedef struct {
    const char *map; /* to be added to the options */
    Phrase meaning;
} BillAnswer;

/* Each is also an error among the diagnostics. */
typedef struct {
    Place place;
    Phrase text;
    LIST(BillAnswer) answers;
} BillQuestion;

typedef struct BillLine BillLine;

/* One row under the headings. */
struct BillLine {
    size_t row;
    const char *name;
    const char *left_out; /* why, as the catalogue's `bill-left.REASON` words it; NULL for a row that is taken */

    const BillLine *parent;
    Node *node;               /* an unchecked material or component, with its supplier and leg */
    const char *grade;        /* what its factor is looked up by; NULL for an assembly */
    const char *material;     /* as its column has it, or NULL */
    const char *count, *mass; /* of pieces and of one piece, in case the inventory has it as a component */
    bool origin_stated;       /* a column says whether it is made or bought */
    bool supplier_empty;      /* the bill has a column of suppliers, and names none for it */
    double kg;                /* in one product; 0 where the bill does not say */
    Phrase steps, working;    /* how a base, a loss or a share changed the quantity; the same after that quantity */
    bool is_bought_part;      /* a new line for it is a component, though `node` is a material */

    /* What bill_merge() adds. */
    Node *merged;      /* its line in the inventory */
    bool counts_whole; /* that line has a supplier's figure, which stands for the row's parts */
    const char *former_supplier, *former_figure; /* that the line has lost, or NULL */
};

typedef struct {
    const char *path;
    const char *sheet, *system; /* the table of headings that fits best, or NULL */
    size_t heading_row;
    LIST(BillColumn) columns;
    LIST(BillQuestion) questions;
    Strings unused_maps; /* those of the options that fit nothing in the bill; each is an error too */
    LIST(BillLine *) lines;
    double kg;        /* of all that is taken, in one product */
    size_t unweighed; /* lines that `kg` lacks */
} Bill;

/* Never NULL: after an error or a question it holds as much as was understood, and must not be merged. */
Bill *bill_read(Context *cx, const char *path, Bytes bytes, const BillOptions *options);

/* Adds the question to the bill's, and reports it as an error whose hint lists the answers. */
void bill_add_question(Context *cx, Bill *bill, BillQuestion question);

/* The columns that --map can name, each with its `field` and `meaning` alone. */
typedef LIST(BillColumn) BillFields;
BillFields bill_fields(Context *cx);
