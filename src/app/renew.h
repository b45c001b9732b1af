/* The next period's inventory, and confirming the figures that have not changed. */
#pragma once

#include "app/convert.h"
#include "study/inventory/renewal.h"

#include <jansson.h>

typedef struct {
    const char *number, *from, *to; /* as the user typed them; all NULL to confirm only */
    Strings confirm;
    InventoryFormat format;
    Lang lang;
    bool lang_given; /* otherwise a workbook stays in its own language */
} RenewRequest;

typedef struct {
    Renewal renewal;
    Bytes bytes;
    const char *former_number; /* of the last period's report, or NULL */
} RenewResult;

/* It warns of what the new period will outdate. False after an error. */
bool app_renew(Context *cx, const AppSetup *setup, const InputFile *input, const RenewRequest *request,
               RenewResult *result);
/* What was done, as lines for a person. */
Phrases app_renew_account(const Context *cx, const RenewResult *result);
/* The same with the context's diagnostics. `result` is NULL after an error. The caller owns the value. */
json_t *app_renew_json(const Context *cx, const RenewResult *result, Lang lang);
