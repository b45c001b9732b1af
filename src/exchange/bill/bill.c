/* Reading a bill, step by step: its layout, its rows, their lines and their sums. */
#include "exchange/bill/bill.h"

#include "base/decimal.h"
#include "exchange/bill/reader.h"
#include "study/inventory/xml.h"

/* The assemblies that the row in hand stands in, outermost first. */
typedef struct {
    Row *rows[XML_MOST_LEVELS];
    size_t depth;
    bool begun; /* some row has been seen */
    Map groups; /* of alternatives, by parent and name */
} Nesting;

/* A row of level 0 that has parts is the product itself. */
static void take_product(BillReader *reader, const Nesting *nesting, const Row *row)
{
    double count = 1;
    const Headed *counts = &reader->header.columns[FIELD_COUNT];
    const char *unit = bill_text(reader, row->cells, FIELD_UNIT);
    if (counts->text && bill_peek(reader, row->cells, counts->at, &count))
        count *= pieces_in_unit(&reader->words, unit ? unit : counts->unit);
    row->line->left_out = "product";
    if (nesting->begun)
        context_fail(reader->cx, bill_place(reader, row->cells, FIELD_LEVEL), "bill-products");
    else if (count > 0 && count != 1)
        bill_ask_batch(reader, bill_place(reader, row->cells, FIELD_COUNT), row->line->name ? row->line->name : "0",
                       count);
}

/* Two alternatives cannot both be counted in full. */
static void question_group(BillReader *reader, Nesting *nesting, const Row *row)
{
    Arena *arena = reader->cx->arena;
    const char *group = bill_text(reader, row->cells, FIELD_GROUP);
    double share = 100;
    if (bill_has(reader, FIELD_SHARE))
        bill_peek(reader, row->cells, reader->header.columns[FIELD_SHARE].at, &share);
    if (group && !text_equal(group, "0") && (share == 100 || share == 1) &&
        !map_add(arena, &nesting->groups, text_format(arena, "%s %s", map_key_of(arena, row->line->parent), group)))
        bill_ask(reader, bill_place(reader, row->cells, FIELD_GROUP),
                 SAY(reader->cx, "bill-ask.group", plain(row->line->name), plain(group)),
                 ANSWERS(bill_worded_answer(reader, bill_heading(reader, FIELD_GROUP), FIELD_NONE, "all-rows")));
}

/* The bill weighs what its parts do, as they are what is counted. */
static void add_mass(BillReader *reader, const Nesting *nesting, const Row *row)
{
    if (row->has_parts)
        return;
    reader->bill->kg += row->line->kg;
    reader->bill->unweighed += row->line->kg == 0;
    for (size_t i = 0; i < nesting->depth; i++) {
        Row *assembly = nesting->rows[i];
        assembly->parts_kg += row->line->kg / (assembly->pieces * assembly->multiple);
        assembly->parts_unweighed = assembly->parts_unweighed || row->line->kg == 0;
    }
}

static void take_row(BillReader *reader, Nesting *nesting, Row *row)
{
    Context *cx = reader->cx;
    BillLine *line = row->line;
    while (nesting->depth && nesting->rows[nesting->depth - 1]->level >= row->level)
        nesting->depth--;
    const Row *parent = nesting->depth ? nesting->rows[nesting->depth - 1] : NULL;
    if (parent)
        header_doubt_order(cx, &reader->header, row->cells);
    row->parent = parent;
    line->parent = parent ? parent->line : NULL;
    row->multiple = parent ? parent->multiple * parent->pieces : 1;
    if (parent && parent->line->left_out)
        line->left_out = "parent";
    else if (!line->left_out && (row->multiple < 1e-30 || row->multiple > 1e30))
        FAIL(cx, bill_place(reader, row->cells, FIELD_COUNT), quantity_fault_key(QUANTITY_RANGE), plain(line->name),
             plain("…"));
    else if (!line->left_out)
        bill_make_line(reader, row);
    if (line->node) {
        line->supplier_empty = bill_has(reader, FIELD_SUPPLIER) && !node_child(line->node, "supplier");
        question_group(reader, nesting, row);
        add_mass(reader, nesting, row);
    }
    if (line->node && row->has_parts && row->pieces != 1 && row->piece_kg == 0 &&
        !bill_is_mapped(reader, FIELD_COUNT))
        WARN(cx, line->node->place, "bill-multiplies", plain(line->name), plain(line->count));
    if (row->has_parts && nesting->depth + 6 > XML_MOST_LEVELS)
        FAIL(cx, bill_place(reader, row->cells, FIELD_NAME), "xml-too-deep",
             count_phrase(cx->arena, XML_MOST_LEVELS));
    else if (row->has_parts)
        nesting->rows[nesting->depth++] = row;
}

static void take_rows(BillReader *reader, const char *path)
{
    enum { MOST_ERRORS = 1000 };
    Context *cx = reader->cx;
    Nesting nesting = {0};
    EACH(Row, row, reader->rows) {
        if (row->level == NO_INDEX || cx->errors >= MOST_ERRORS)
            continue;
        if (!row->level && row->has_parts)
            take_product(reader, &nesting, row);
        else
            take_row(reader, &nesting, row);
        nesting.begun = true;
    }
    if (!nesting.begun)
        context_fail(cx, (Place){path, 0}, "bill-empty");
}

Bill *bill_read(Context *cx, const char *path, Bytes bytes, const BillOptions *options)
{
    const size_t errors = cx->errors;
    Book book;
    BillReader reader = {.cx = cx,
                         .words = vocabulary_load(cx),
                         .bill = NEW(cx->arena, Bill),
                         .batch = 1,
                         .product = options->product};
    reader.bill->path = path;
    if (!book_read(cx, path, bytes, &book) || !bill_find_layout(&reader, path, &book, options))
        return reader.bill;
    if (reader.header.end - reader.header.body > XML_MOST_LINES) {
        FAIL(cx, ((Place){path, 0}), "too-many-lines", count_phrase(cx->arena, XML_MOST_LINES));
        return reader.bill;
    }
    bill_question_layout(&reader);
    bill_list_rows(&reader);
    bill_question_remarks(&reader);
    if (cx->errors == errors)
        take_rows(&reader, path);
    if (cx->errors == errors)
        bill_check_sums(&reader);
    if (cx->errors == errors)
        bill_question_overlaps(&reader);
    const bool read = cx->errors == errors;
    EACH(const Mapping, mapping, reader.mappings)
        if (read && !mapping->used && !mapping->remembered) {
            FAIL(cx, ((Place){path, 0}), "map-unused", plain(mapping->label));
            PUSH(cx->arena, reader.bill->unused_maps, mapping->given);
        }
    return reader.bill;
}

BillFields bill_fields(Context *cx)
{
    const Vocabulary words = vocabulary_load(cx);
    BillFields fields = {0};
    for (Field field = 0; field < FIELD_UNKNOWN; field++)
        PUSH(cx->arena, fields,
             (BillColumn){.field = bill_field_name(&words, field), .meaning = bill_field_label(&words, field)});
    return fields;
}
