/* `calc` of any file: an inventory, or any PDF of ours, whether it carries its inventory or not. */
#pragma once

#include "app/calc.h"
#include "report/attachments/read.h"

typedef struct {
    const Assessment *assessment; /* NULL for a document without its inventory, which has these two instead */
    const Ledger *stated;
    Attachments attachments;
} CalcInput;

/* A PDF counts only if no verdict fails, and what could not be checked is a warning. False after an error. */
bool app_calc_input(Context *cx, const AppSetup *setup, const InputFile *file, CalcInput *input);
/* As app_calc() and app_calc_row(). A document without its inventory has no lines, so no CSV and no workbook. */
bool app_calc_of_input(Context *cx, const CalcInput *input, CalcLayout layout, Lang lang, Bytes *bytes);
const char *app_calc_row_of_input(Context *cx, const CalcInput *input, Lang lang);
