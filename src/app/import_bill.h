/* A bill of materials into an inventory. A front end calls it again with more answers and picks until it is
 * content: nothing is kept between calls. */
#pragma once

#include "app/convert.h"
#include "exchange/bill/merge.h"
#include "exchange/bill/picks.h"

#include <jansson.h>

typedef struct {
    const InputFile *bill, *into; /* `into` is XML or a workbook; of a family, only its `model` changes */
    const InputFile *choices;     /* NULL for none; it may be empty */
    const char *sheet;
    Strings maps;  /* each HEADING=FIELD[/UNIT]: the `map` of a question's answer, or a correction */
    Strings picks; /* each GRADE=FACTOR */
    bool accept;
    MergeOptions merging;
    const char *output; /* the name of the merged file, for messages */
    InventoryFormat format;
    Lang lang;       /* of a workbook, and of factors' names */
    bool lang_given; /* otherwise a workbook stays in its own language */
} BillRequest;

typedef struct {
    /* STATUS_BAD_INPUT: there is an error or a question, and no file. STATUS_FAILS: the file does not compute yet.
     */
    Status status;
    Bytes merged, choices;
    Context about_merged; /* the diagnostics whose places are in the merged file */

    const Bill *bill;
    BillMerge merge;
    GradeGroups grades;
    const CandidateFinder *finder;
    Lang lang; /* of factors' names */
    size_t factorless, suppliers_listed;
    double inventory_kg;          /* what the written materials and components weigh */
    const Quantity *product_mass; /* gross, else net; NULL if the inventory has neither */
} BillResult;

void app_import_bill(Context *cx, const AppSetup *setup, const BillRequest *request, BillResult *result);

/* Where the merged file goes, and in which format. `given` may be NULL. `force` becomes true where the inventory is
 * rewritten in place. False after an error. */
bool app_bill_output(Context *cx, const char *given, bool *force, BillRequest *request);
/* The file of choices, which need not exist yet. False after an error. */
bool app_read_choices(Context *cx, const char *path, const BillRequest *request, InputFile *choices);
/* A part's name with its code. Either may be NULL. */
Phrase app_bill_part(const Context *cx, const char *name, const char *code);
