/* Messages speak of elements and attributes. This says which sheets and columns those are. */
#pragma once

#include "inventory/tidy.h"
#include "workbook/form.h"

typedef struct Glossary {
    const Forms *forms;
    const char **sheets; /* what the workbook calls each of the forms; NULL for one that it lacks */
    LineNodes lines;
} Glossary;

/* The attribute whose cell is the diagnostic's place: its own, else one that its hint asks of that element. */
const char *glossary_placed(const Context *cx, const Diagnostic *diagnostic);
/* Absent unless the context's input is a workbook and the message has terms that its place does not explain. */
Phrase glossary_explain(const Context *cx, const Diagnostic *diagnostic);
