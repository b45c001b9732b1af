/* The making of a standard's forms, for form_load.c and form_own.c alone. */
#pragma once

#include "base/csv.h"
#include "exchange/workbook/form.h"
#include "study/definition/definition.h"

typedef struct {
    Context *cx;
    Forms *forms;
    Form *form; /* NULL while a sheet is passed over */
    Phrase group;
    Strings needed, seldom;
    bool has_words; /* the table of that name has been taken in */
} FormLoader;

/* form_load.c */
/* Takes in a table of templates/workbook/. */
void loader_use_table(FormLoader *loader, const char *name);
void loader_take_row(FormLoader *loader, const CsvTable *table, const CsvRow *row);
void loader_add_word(Forms *forms, const char *key, Phrase labels, Phrase note);
/* `what` is the table's home and then its slots, or NULL for an upright sheet. */
void loader_begin_sheet(FormLoader *loader, FormKind kind, const char *what, Phrase name);
/* `field` is TAG.ATTRIBUTE or TAG.#WHAT. `column` comes with what its row gave. */
void loader_list_column(FormLoader *loader, const char *field, FormColumn column);

/* form_own.c */
void loader_take_own_standard(FormLoader *loader, const Definition *own);
