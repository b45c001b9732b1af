/* The workbook that asks one supplier about its own parts. It holds nothing else of the study but the buyer's name.
 */
#pragma once

#include "exchange/request/parts.h"

typedef struct {
    Phrase buyer;
    const Library *library;
    const char *standard; /* whose vehicles it offers */
    Lang lang;
} RequestSetting;

/* False after an error. */
bool request_write(Context *cx, const RequestSetting *setting, const PartSupplier *supplier, Bytes *workbook);
