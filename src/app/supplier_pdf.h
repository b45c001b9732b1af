/* What one of our PDFs gives a buyer. */
#pragma once

#include "app/setup.h"
#include "study/footprint/supplier_document.h"
#include "trust/verify/verify.h"

/* Verifies the file, and fills in all but its name and hash. False after an error. */
bool supplier_pdf_read(Context *cx, const AppSetup *setup, const char *name, Bytes bytes,
                       SupplierDocument *document);
