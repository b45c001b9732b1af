/* Reads a supplier's ProductFootprint of PACT 2 or 3. */
#pragma once

#include "base/context.h"
#include "study/footprint/supplier_document.h"

/* Fills in all but the file's name and hash, and `picked`, which chooses from a list. False after errors, which
 * have no place. */
bool pact_read(Context *cx, Bytes bytes, SupplierDocument *document);
