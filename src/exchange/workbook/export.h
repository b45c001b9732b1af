/* An inventory to a workbook. */
#pragma once

#include "study/factors/library.h"
#include "study/inventory/inventory.h"

/* The inventory must have been read without an error. The workbook is read back before it is handed over, so
 * whatever it cannot hold is an error and not a loss. False after an error. */
bool workbook_export(Context *cx, const Inventory *inventory, const Library *library, Lang lang, Bytes *bytes);
