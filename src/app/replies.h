/* Suppliers' replies into an inventory. Either all that are given are taken, or after an error none. */
#pragma once

#include "app/request.h"
#include "exchange/request/take.h"

typedef struct {
    Bundle replies;
    const InputFile *into; /* XML or a workbook; of a family, every model changes */
    const char *output;    /* the name of the new file, for messages */
    InventoryFormat format;
    Lang lang;       /* of a workbook, and of the sources that are written */
    bool lang_given; /* otherwise a workbook stays in its own language */
} RepliesRequest;

typedef struct {
    const PartSupplier *supplier;
    const char *file;
    bool taken_before; /* the inventory holds these very answers, so they change nothing */
    TakenChanges changes;
} ReplyOutcome;

typedef struct {
    /* STATUS_BAD_INPUT: there is an error, and no file. STATUS_FAILS: the file does not compute yet. */
    Status status;
    Bytes merged;
    Context about_merged; /* the diagnostics whose places are in the new file */
    LIST(ReplyOutcome) replies;
    LIST(const PartSupplier *) unanswered;
    bool has_totals; /* the inventory is of one product, and computes both before and after */
    double kgco2e_before, kgco2e_after;
} RepliesResult;

/* The workbooks in a folder, but for the inventory itself. It warns of each other file. False after an error. */
bool app_read_replies(Context *cx, const char *folder, const RepliesRequest *request, Bundle *replies);
/* Where the new file goes, and in which format. `given` may be NULL. `force` becomes true where the inventory is
 * rewritten in place. False after an error. */
bool app_replies_output(Context *cx, const char *given, bool *force, RepliesRequest *request);
void app_import_replies(Context *cx, const AppSetup *setup, const RepliesRequest *request, RepliesResult *result);
