/* Suppliers' documents as JSON: what a buyer's report carries in place of the files. */
#pragma once

#include "study/footprint/supplier_document.h"

#include <jansson.h>

/* The caller owns each value. */
json_t *supplier_record_json(Arena *arena, const SupplierDocument *document);
json_t *supplier_records_json(Arena *arena, const SupplierDocuments *documents);
/* False where the value is not one that supplier_record_json() could have written. The texts are copied. */
bool supplier_record_read(Arena *arena, const json_t *record, SupplierDocument *document);
/* It leaves out each record that is faulty. */
const SupplierDocuments *supplier_records_read(Arena *arena, const json_t *records);
