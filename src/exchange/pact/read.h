/* Reads a supplier's ProductFootprint of PACT 3. */
#pragma once

#include "base/context.h"
#include "study/footprint/supplier_document.h"

/* Fills in all but the file's name and hash. False after errors, which have no place. */
bool pact_read(Context *cx, Bytes bytes, SupplierDocument *document);
