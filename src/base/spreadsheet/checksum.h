/* Telling whether a workbook is still as it was written. The checksum is the ZIP file's comment, which spreadsheet
 * programs pass over. It shows a change, but proves nothing against one who would hide it. */
#pragma once

#include "base/text.h"

/* The workbook must have no comment yet. */
Bytes checksum_add(Arena *arena, Bytes workbook);
bool checksum_holds(Arena *arena, Bytes workbook);
