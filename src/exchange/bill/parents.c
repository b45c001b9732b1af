/* A bill with no levels, whose rows name their parents. */
#include "exchange/bill/reader.h"
#include "study/inventory/xml.h"

typedef LIST(const Row *) Children;

typedef struct {
    BillReader *reader;
    Map children; /* by the parent's code or name */
    Map rows;     /* how many rows have each code or name */
    Map placed;
    LIST(Row) ordered;
} Outliner;

static const char *shown(const BillReader *reader, const Row *row, Field field)
{
    return row->level != NO_INDEX && bill_has(reader, field)
               ? bill_shown(reader, row->cells, reader->header.columns[field].at)
               : NULL;
}

static void count_row(Outliner *outliner, const char *key)
{
    Arena *arena = outliner->reader->cx->arena;
    if (!map_get(&outliner->rows, key))
        map_put(arena, &outliner->rows, key, NEW(arena, size_t));
    ++*(size_t *)map_get(&outliner->rows, key);
}

static void index_rows(Outliner *outliner)
{
    BillReader *reader = outliner->reader;
    Arena *arena = reader->cx->arena;
    EACH(const Row, row, reader->rows) {
        const char *code = shown(reader, row, FIELD_ID), *name = shown(reader, row, FIELD_NAME);
        const char *parent = shown(reader, row, FIELD_PARENT);
        if (code)
            count_row(outliner, code);
        if (name && !text_equal(name, code))
            count_row(outliner, name);
        if (!parent)
            continue;
        if (!map_get(&outliner->children, parent))
            map_put(arena, &outliner->children, parent, NEW(arena, Children));
        Children *children = map_get(&outliner->children, parent);
        PUSH(arena, *children, row);
    }
}

static bool is_inner(const Outliner *outliner, const Row *row)
{
    const char *parent = shown(outliner->reader, row, FIELD_PARENT);
    return parent && map_get(&outliner->rows, parent);
}

/* An assembly that is used twice gets its parts twice. False where parents form a circle, or the bill grows too
 * large. */
static bool place(Outliner *outliner, const Row *row, size_t level)
{
    const BillReader *reader = outliner->reader;
    Arena *arena = reader->cx->arena;
    if (level > XML_MOST_LEVELS || outliner->ordered.count > XML_MOST_LINES)
        return false;
    Row copy = *row;
    copy.level = level;
    copy.line = NEW(arena, BillLine);
    *copy.line = *row->line;
    PUSH(arena, outliner->ordered, copy);
    map_add(arena, &outliner->placed, map_key_of(arena, row));
    const char *code = shown(reader, row, FIELD_ID), *name = shown(reader, row, FIELD_NAME);
    const Children *children = code ? map_get(&outliner->children, code) : NULL;
    children = children || !name ? children : map_get(&outliner->children, name);
    for (size_t i = 0; children && i < children->count; i++)
        if (!place(outliner, children->items[i], level + 1))
            return false;
    return true;
}

/* The first row that cannot be placed, or NULL. A part that stands twice under an assembly which is used twice may
 * be listed once for each use, and would then count four times. */
static const Row *order_rows(Outliner *outliner)
{
    const BillReader *reader = outliner->reader;
    Arena *arena = reader->cx->arena;
    EACH(const Row, row, reader->rows)
        if (row->level == NO_INDEX)
            PUSH(arena, outliner->ordered, *row);
        else if (!is_inner(outliner, row) && !place(outliner, row, 1))
            return row;
    Map seen = {0};
    EACH(const Row, row, reader->rows) {
        if (!is_inner(outliner, row))
            continue;
        const char *parent = shown(reader, row, FIELD_PARENT), *code = shown(reader, row, FIELD_ID);
        const char *part = code ? code : row->line->name ? row->line->name : "";
        const bool repeated = !map_add(arena, &seen, text_format(arena, "%s\n%s", parent, part));
        if (!map_get(&outliner->placed, map_key_of(arena, row)) ||
            (repeated && *(const size_t *)map_get(&outliner->rows, parent) > 1))
            return row;
    }
    return NULL;
}

void bill_follow_parents(BillReader *reader)
{
    Context *cx = reader->cx;
    Outliner outliner = {.reader = reader};
    index_rows(&outliner);
    const Row *inner = NULL;
    EACH(const Row, row, reader->rows)
        inner = inner || !is_inner(&outliner, row) ? inner : row;
    const char *heading = bill_heading(reader, FIELD_PARENT);
    if (inner && !bill_is_mapped(reader, FIELD_PARENT)) {
        bill_ask(reader, bill_place(reader, inner->cells, FIELD_PARENT),
                 SAY(cx, "bill-ask.parents", plain(inner->line->name), plain(shown(reader, inner, FIELD_PARENT))),
                 ANSWERS(MAP_ANSWER(reader, heading, FIELD_PARENT),
                         bill_worded_answer(reader, heading, FIELD_NONE, "all-rows")));
        return;
    }
    const Row *unplaced = inner ? order_rows(&outliner) : NULL;
    if (unplaced) {
        FAIL(cx, bill_place(reader, unplaced->cells, FIELD_PARENT), "bill-parents-unclear",
             plain(unplaced->line->name));
        return;
    }
    if (inner) {
        reader->rows.count = reader->bill->lines.count = 0;
        EACH(const Row, row, outliner.ordered) {
            PUSH(cx->arena, reader->rows, *row);
            PUSH(cx->arena, reader->bill->lines, row->line);
        }
    }
    bill_question_outer_parents(reader);
}
