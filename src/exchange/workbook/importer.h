/* What the steps of reading a workbook share: upright sheets, tables, and putting each row in its place. */
#pragma once

#include "exchange/workbook/header.h"
#include "study/inventory/edit.h"

/* A table's row, before it is known what it stands in. */
typedef struct {
    Node *node;
    const Header *header;
    const SheetRow *row;
    const char *stage, *process, *part, *within, *key; /* each may be NULL */
    const char *within_above;                          /* that of the row above, where this row names none */
    bool process_carried;                              /* its cell is empty, under one that names the process */
    bool insisted;                                     /* it says that it is included */
    bool ordered;                                      /* `order` is its own */
    double order;
    size_t sequence;
} Loose;

typedef struct {
    Node *node;
    const char *key;
} Container;

typedef struct {
    Context *cx;
    const Forms *forms;
    Node *root;
    LIST(Spot *) spots; /* until the tree is written, a node's line is the index of its spot */
    Map singles;        /* what the upright sheets know of each element that stands once, by its tag */
    Map empty_cells;    /* for the glossary */
    LIST(Loose *) loose;
    LIST(Container) containers;
    LIST(Container) metered; /* the lines that a reading can name, under each name that they go by */
    LIST(Container) denied;  /* the keys are tags, and the nodes stand for the cells that leave them out */
    bool stopped;
    bool confirms_factors;
} Importer;

/* A place for a node that stood at the cell. */
Place importer_spot(Importer *importer, const Worksheet *sheet, size_t row, size_t column,
                    const FieldCells *fields);
/* The cell that a node came from, for a message. */
Place importer_place(const Importer *importer, const Node *node);
/* False once there are more rows than an inventory may have, which it reports, or more errors than help. */
bool importer_may_go_on(Importer *importer, const Worksheet *sheet);
/* The code for a cell of a column that has choices, or its text in any other column. NULL after an error. */
const char *importer_choose(const Importer *importer, const Form *form, const FormColumn *column, const char *text,
                            const Worksheet *sheet, size_t row, size_t at);
/* Puts an attribute, the text or a comment into the node. */
void importer_store(Importer *importer, Node *node, const FormColumn *column, const char *value);

void import_upright(Importer *importer, const Form *form, const Worksheet *sheet);
void import_table(Importer *importer, const Form *form, const Worksheet *sheet);
void import_link(Importer *importer);
