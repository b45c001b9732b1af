/* The account of an import. */
#pragma once

#include "app/import_bill.h"

/* How the bill was read, in sentences and in JSON. docs/bills.md lists the keys. The caller owns
 * the JSON, whose `messages` are those of both contexts. */
Phrases bill_account(const Context *cx, const BillResult *result);
json_t *bill_account_json(Context *cx, const BillResult *result, Lang lang);

/* The list of changes, as a part of each. These two are in bill_changes.c. */
void bill_tell_changes(const Context *cx, const BillMerge *merge, Phrases *out);
json_t *bill_changes_json(const Context *cx, const BillMerge *merge, Lang lang);
