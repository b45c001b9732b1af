/* What the steps of reading one bill share. Only this folder includes it. */
#pragma once

#include "exchange/bill/bill.h"
#include "exchange/bill/vocabulary.h"
#include "exchange/workbook/header.h"

/* One --map. Its label is a column's heading, or the text of a cell that a question was about. */
typedef struct {
    const char *given, *label, *key;
    Meaning meaning;
    bool used, remembered;
} Mapping;

typedef struct {
    const char *heading;
    size_t at;
    Meaning meaning;
    bool mapped;
    bool remembered; /* it was mapped for an earlier bill, and not for this one */
    bool spare;      /* another column of its field is read */
} Column;

typedef struct Row Row;
struct Row {
    const SheetRow *cells;
    const Row *parent;
    BillLine *line;
    const char *label; /* what --map calls it: its name, or NAME#ROW where the name is not its alone */
    size_t level;
    bool has_parts;
    double multiple;           /* how many of its parent one product has */
    double pieces;             /* how many of it one of its parent has */
    double piece_kg, parts_kg; /* of one of it, as its row and as its parts give it */
    double kgco2e;             /* in one product, where the row gives a footprint */
    bool parts_unweighed;
};

typedef struct {
    Context *cx;
    Vocabulary words;
    Bill *bill;
    LIST(Mapping) mappings;
    Header header; /* its columns go by Field */
    LIST(Column) columns;
    const SheetRow *preamble, *preamble_end; /* the rows above the headings */
    LIST(Row) rows;
    double batch; /* the number of products that the bill is for */
    ProductMass product;
    Map asked;
    size_t doubts; /* how often a question has arisen, asked before or not */
} BillReader;

#define MAP_ANSWER(reader, label, field) bill_answer(reader, label, field, NULL)
#define ANSWERS(...)                                                                                               \
    (const BillAnswer[]){__VA_ARGS__}, sizeof((const BillAnswer[]){__VA_ARGS__}) / sizeof(BillAnswer)

/* questions.c */
BillAnswer bill_answer(const BillReader *reader, const char *label, Field field, const char *unit);
/* The same, where the field does not say what the answer will do. The catalogue's `bill-answer.WORDING` does. */
BillAnswer bill_worded_answer(const BillReader *reader, const char *label, Field field, const char *wording);
/* Stops the import with an error. A question with the same answers as an earlier one is not asked again. */
void bill_ask(BillReader *reader, Place place, Phrase text, const BillAnswer *answers, size_t count);
/* Whether there are so many questions that more about single rows would not help. */
bool bill_has_asked_enough(const BillReader *reader);
/* What --map says of a cell's text; FIELD_UNKNOWN if nothing. */
Field bill_answered(BillReader *reader, const char *label);
/* The unit that it gives with that field, or NULL. */
const char *bill_answered_unit(const BillReader *reader, const char *label);
/* Asks whether the bill is for `number` products, unless that has been answered. */
void bill_ask_batch(BillReader *reader, Place place, const char *label, double number);
/* Asks about each column, and each cell above the headings, that could change a quantity and is not read. */
void bill_question_layout(BillReader *reader);
/* Asks about each row that is taken, though a remark says that it is optional, shared or counted elsewhere. */
void bill_question_remarks(BillReader *reader);

/* layout.c. Finds the sheet, its headings and what each column is. False after an error. */
bool bill_find_layout(BillReader *reader, const char *path, const Book *book, const BillOptions *options);

/* numbers.c. Rewrites the cells of quantities as plain numbers, and asks about or refuses one with two readings. */
void bill_read_numbers(BillReader *reader);

/* cells.c */
bool bill_has(const BillReader *reader, Field field);
const char *bill_heading(const BillReader *reader, Field field);
bool bill_is_mapped(const BillReader *reader, Field field);
Place bill_place(const BillReader *reader, const SheetRow *row, Field field);
/* NULL for an empty cell or a dash. */
const char *bill_shown(const BillReader *reader, const SheetRow *row, size_t at);
/* The same by field, and an error for a cell that has no value. A mass or a material that a tool calls unknown is
 * NULL too. */
const char *bill_text(const BillReader *reader, const SheetRow *row, Field field);
/* The number that a cell starts with, whatever its unit, but 2 dozen are 24. It reports nothing. */
bool bill_peek(const BillReader *reader, const SheetRow *row, size_t at, double *number);
/* Checked, with the unit of the cell, else of the column `unit_field`, else of the heading. Its quantity is NULL
 * where the cell is empty or faulty. */
Attribute bill_measure(BillReader *reader, const SheetRow *row, Field field, Field unit_field, AttributeSpec spec);
/* Half of the last place of a number as it is written, in its own unit. */
double bill_rounding(const char *digits);

/* rows.c. Lists the rows, with their levels and the reasons to leave some out. */
void bill_list_rows(BillReader *reader);
/* Whether a column that is read gives a reason to leave the row out. */
bool row_is_marked(const BillReader *reader, const SheetRow *row);
/* A name without the dots or lines before it that draw a tree. */
const char *bill_after_tree(const char *text);
/* 1.2.3 for an outline's number that is written 1,2,3 or 1_2_3 or in full width. */
const char *bill_outline_text(Arena *arena, const char *cell);
/* parents.c. Gives levels to rows that name their parents, and puts each under its parent. */
void bill_follow_parents(BillReader *reader);
/* products.c. Where the sheet holds several bills, it asks for one and leaves out the others. The rows must have
 * their levels. The second goes by the parents that the rows of level 1 name. */
void bill_question_products(BillReader *reader);
void bill_question_outer_parents(BillReader *reader);
/* overlaps.c. Asks about rows of a flat list that seem to repeat others. The lines must have been made. */
void bill_question_overlaps(BillReader *reader);
/* sums.c. Holds the bill against its own sums and row numbers. The lines must have been made. */
void bill_check_sums(BillReader *reader);
/* lines.c. Makes the node of a row that is taken. */
void bill_make_line(BillReader *reader, Row *row);
