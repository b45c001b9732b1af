/* The words of bills: headings, units and marks, from templates/workbook/bill.csv and the tables in bills/. */
#pragma once

#include "base/quantity.h"
#include "exchange/workbook/form.h"

/* In the order of the columns of bill.csv. */
typedef enum {
    FIELD_NONE,
    FIELD_NAME,
    FIELD_OUTLINE, /* a name whose indent gives its level */
    FIELD_ID,
    FIELD_MATERIAL,
    FIELD_MODEL,
    FIELD_PART,
    FIELD_SERIAL,
    FIELD_LEVEL,
    FIELD_PARENT,
    FIELD_COUNT,
    FIELD_TOTAL_COUNT,
    FIELD_AMOUNT, /* a count, or money */
    FIELD_PRICE,
    FIELD_PER,
    FIELD_UNIT,
    FIELD_LENGTH, /* of one piece */
    FIELD_LOSS,
    FIELD_YIELD,
    FIELD_SHARE,
    FIELD_BATCH_LOSS,
    FIELD_EXPIRY,
    FIELD_KIND,
    FIELD_UNFITTED,
    FIELD_FITTED,
    FIELD_SUBSTITUTE,
    FIELD_GROUP,
    FIELD_ORIGIN,
    FIELD_PIECE_MASS,
    FIELD_TOTAL_MASS,
    FIELD_MASS, /* either of those */
    FIELD_MASS_UNIT,
    FIELD_FACTOR,
    FIELD_FOOTPRINT,
    FIELD_TOTAL_FOOTPRINT,
    FIELD_EMISSIONS, /* either of those */
    FIELD_FACTOR_SOURCE,
    FIELD_SUPPLIER,
    FIELD_MODE,
    FIELD_DISTANCE,
    FIELD_TRANSPORT_FACTOR,
    FIELD_PRODUCT, /* which of several in the sheet a row belongs to */
    FIELD_UNKNOWN,
} Field;

typedef struct {
    Field field;
    const char *unit;
    size_t rank; /* of two headings of one field, the lower is the better */
} Meaning;

typedef struct {
    const char *name;
    Map headings;       /* by loose_key(), to a Meaning */
    bool decimal_comma; /* its language writes 2.5 as 2,5 */
} HeadingTable;

typedef struct {
    Arena *arena;
    const Forms *forms;
    const Form *form;
    HeadingTable common;
    LIST(HeadingTable) systems;
    Map units; /* by spelling, to the Quantity that one of it is */
} Vocabulary;

Vocabulary vocabulary_load(Context *cx);
const char *bill_field_name(const Vocabulary *words, Field field);
Phrase bill_field_label(const Vocabulary *words, Field field);
/* By its name, or by a common heading in either language. */
Field bill_field_named(const Vocabulary *words, const char *name);

/* Without case, spaces and punctuation. */
const char *loose_key(Arena *arena, const char *text);
/* `system`, which may be NULL, is asked first, then the common headings, then the other systems. */
Meaning heading_meaning(const Vocabulary *words, const HeadingTable *system, const char *heading);
/* The unit at the end of a heading, or NULL. `label` gets what stands before it. */
const char *heading_unit(const Vocabulary *words, const char *heading, const char **label);
/* The unit of a mass under that heading: kg is kg/m under 米重, and kg/1000 under 千件重. NULL stays NULL. */
const char *unit_per_size(const Vocabulary *words, const char *heading, const char *unit);
/* Whether the heading is in that table, and not among the common ones. */
bool heading_is_typical(const Vocabulary *words, const HeadingTable *system, const char *heading);
/* Whether a spelling of the word stands in the text; an English one must stand there as a whole word. */
bool text_mentions(const Vocabulary *words, const char *key, const char *text);
/* Whether the text ends in a spelling of the word. */
bool text_ends_in(const Vocabulary *words, const char *key, const char *text);

/* Whether it is a unit of ours or of units.csv. */
bool is_bill_unit(const Vocabulary *words, const char *text);
/* The value of 十, 百, 千, 万 or 亿 at the start of a text; 0 for anything else, such as the 千 of 千克. */
double place_at(const char *text);
/* 12 for a dozen and 1000 for 千件; 1 for any unit that is no number of pieces, and for NULL. */
double pieces_in_unit(const Vocabulary *words, const char *unit);
/* The number at the start of a text, which may be a fraction or 1.2万. `rest` gets what follows. NULL if there is
 * none. */
const char *leading_number(Arena *arena, const char *text, const char **rest);
/* A number and a unit, which may be NULL, as an inventory writes them: pounds become kg, and pieces a bare number.
 */
const char *in_our_units(const Vocabulary *words, const char *number, const char *unit);
