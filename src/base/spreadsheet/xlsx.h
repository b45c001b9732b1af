/* What the parts of an .xlsx file share while it is read. */
#pragma once

#include "base/spreadsheet/book.h"
#include "base/spreadsheet/number_format.h"
#include "base/spreadsheet/package.h"

typedef struct {
    Display display;
    bool struck;
    uint8_t indent;
} XlsxStyle;

typedef struct {
    Context *cx;
    Package *package;
    LIST(SheetCell) shared;
    LIST(XlsxStyle) styles;
    bool from_1904;
    bool recalculates; /* its writer left the formulas for the spreadsheet to compute */
    size_t cells;
} Xlsx;

/* The text of a string, which may come in runs. */
typedef struct {
    Buffer text;
    bool phonetic; /* within a reading aid, which is no part of it */
    bool struck;   /* in any of its runs */
} XlsxString;

void xlsx_string_open(XlsxString *string, const char *name, const PartTag *tag);
void xlsx_string_close(XlsxString *string, const char *name, const char *text);
/* Decoded and trimmed. The string is then empty again. */
SheetCell xlsx_string_take(Arena *arena, XlsxString *string);
/* An attribute's whole number; SIZE_MAX for NULL or anything else. */
size_t xlsx_index(const char *text);
bool xlsx_flag(const char *text);
/* Whether it begins as _x000D_ does. */
bool xlsx_is_escape(const char *text);

/* xlsx_sheet.c. False after an error. */
bool xlsx_read_sheet(Xlsx *xlsx, const char *part, Worksheet *sheet);
