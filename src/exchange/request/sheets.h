/* The sheets of a request, which come back as the reply. Their words are a file format: they come from
 * templates/workbook/request.csv, which no house style changes, and a reply may be in either language. */
#pragma once

#include "exchange/workbook/form.h"

typedef enum { SHEET_GENERAL, SHEET_FOOTPRINTS, SHEET_INPUTS, SHEET_JOURNEY, REQUEST_SHEET_COUNT } RequestSheet;

typedef struct {
    const char *key;     /* of its word, which also has its note */
    size_t width;        /* in digits */
    const char *choices; /* the keys of the words that it takes, or NULL */
    bool is_number;
} RequestField;

typedef struct {
    const char *key;
    const RequestField *fields; /* the rows of the general sheet, and the columns of the others */
    size_t count;
} RequestLayout;

enum {
    GENERAL_SUPPLIER,
    GENERAL_BUYER,
    GENERAL_CONTACT,
    GENERAL_BOUNDARY,
    GENERAL_FROM,
    GENERAL_TO,
    GENERAL_GWP,
    GENERAL_COUNT
};
enum {
    PART_ID,
    PART_NAME,
    PART_MODEL,
    PART_MATERIAL,
    PART_FOOTPRINT,
    PART_UNIT,
    PART_MASS,
    PART_VERIFIER,
    PART_NUMBER,
    PART_COUNT
};
enum {
    INPUT_PART,
    INPUT_OUTPUT,
    INPUT_OUTPUT_UNIT,
    INPUT_KIND,
    INPUT_NAME,
    INPUT_AMOUNT,
    INPUT_UNIT,
    INPUT_FACTOR_VALUE,
    INPUT_FACTOR_SOURCE,
    INPUT_COUNT
};
enum { LEG_MODE, LEG_VEHICLE, LEG_DISTANCE, LEG_COUNT };

const RequestLayout *request_layout(RequestSheet sheet);
/* The words of every request. */
const Forms *request_words(Context *cx);
/* The note beside a word. Absent where it has none. */
Phrase request_note(const Forms *words, const char *key);
/* What the sheet of inputs calls a part: its code and name, or with no code, its name, model and material. */
const char *request_part_label(Arena *arena, const char *id, const char *name, const char *model,
                               const char *material);
