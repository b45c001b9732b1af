/* Asking suppliers for their data. */
#pragma once

#include "app/convert.h"
#include "exchange/request/parts.h"

#include <jansson.h>

typedef struct {
    PartSuppliers suppliers; /* in the order in which their replies matter */
    const Inventory *study;  /* of the one product, or of a family's first model */
    const Inventory *whole;
    size_t unsupplied; /* bought lines that name no supplier, in the product that has most of them */
} StudySuppliers;

/* The suppliers of the input's `model`, or of all its models. Its lines need no factors yet. False after an error.
 */
bool app_suppliers(Context *cx, const AppSetup *setup, const InputFile *input, StudySuppliers *found);
/* One supplier's request. False after an error. */
bool app_request(Context *cx, const AppSetup *setup, const StudySuppliers *found, const PartSupplier *supplier,
                 Lang lang, Bytes *workbook);
/* Each supplier's, under its file's name. False after an error, as when there is no supplier. */
bool app_requests(Context *cx, const AppSetup *setup, const StudySuppliers *found, Lang lang, Bundle *workbooks);
/* Writes them into the folder. Without `force` it writes none if one would replace a file that a supplier or a user
 * has changed. False after an error. */
bool app_requests_write(Context *cx, const Bundle *workbooks, const char *folder, const char *input, bool force);

/* The suppliers in their order, as a table. */
const char *app_suppliers_text(const Context *cx, const StudySuppliers *found, Lang lang);
/* The same with the context's diagnostics. `found` is NULL after an error. The caller owns the value. */
json_t *app_suppliers_json(const Context *cx, const StudySuppliers *found, Lang lang);
