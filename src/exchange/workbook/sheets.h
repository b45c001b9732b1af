/* The sheets that people fill in. */
#pragma once

#include "base/spreadsheet/xlsx_writer.h"
#include "exchange/workbook/export_rows.h"
#include "study/factors/library.h"
#include "study/inventory/inventory.h"

/* Formulas for the drop-down lists of factors. */
typedef struct {
    const char *transport, *waste, *upstream, *material, *all;
} FactorLists;

typedef struct {
    Context *cx;
    XlsxWriter *writer;
    const Forms *forms;
    const Inventory *inventory;
    const Library *library;
    Lang lang;
    Factors library_rows; /* the rows of the library's sheet, and what each is called there */
    Strings names;
    FactorLists lists;
} Sheets;

/* The hidden columns of the library's sheet, which formulas look a factor up in. */
enum { LIBRARY_COLUMN_ID = 9, LIBRARY_COLUMN_OTHER_NAME, LIBRARY_COLUMN_SUMMARY };

void sheets_write_form(const Sheets *sheets, const Form *form, const ExportRows *rows);
/* sheets_help.c */
void sheets_write_guide(const Sheets *sheets);
/* Fills `library_rows` and the lists. The sheet itself comes last. */
void sheets_plan_library(Sheets *sheets);
void sheets_write_library(const Sheets *sheets);
/* sheets_chosen.c */
const char *sheets_factor_summary(const Sheets *sheets, const Factor *factor);
/* The cell to the left of `at` holds `name`, which may be NULL. */
void sheets_write_chosen(const Sheets *sheets, SheetWriter out, size_t row, size_t at, const char *name);
