/* Writing an inventory anew after a change to its tree, as XML or as a workbook. */
#pragma once

#include "app/convert.h"

typedef struct {
    InventoryFormat format;
    Lang lang;
    bool lang_given; /* otherwise a workbook stays in its own language */
} RewriteRequest;

/* The language to write in, once the context has read the old inventory. */
Lang app_rewrite_lang(const Context *cx, const RewriteRequest *request);
/* `root` is a changed copy of the old inventory's tree. False after an error. */
bool app_rewrite(Context *cx, const AppSetup *setup, const Inventory *old, const Node *root,
                 const RewriteRequest *request, Bytes *bytes);
/* The inventory with every factor confirmed that an import took by its grade. False after an error. */
bool app_confirm_factors(Context *cx, const AppSetup *setup, const InputFile *input, const RewriteRequest *request,
                         Bytes *bytes, size_t *confirmed);
