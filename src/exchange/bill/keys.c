#include "exchange/bill/keys.h"

static const char *pair_key(Arena *arena, const char *name, const char *detail)
{
    return name ? text_format(arena, "%s\n%s", text_key(arena, name), detail ? text_key(arena, detail) : "") : NULL;
}

const char *bill_line_key(Arena *arena, const Node *line, const ImportMarks *marks, Way way)
{
    switch (way) {
    case BY_CODE: return node_code(line, "id");
    case BY_MARKS: return pair_key(arena, marks->said[ASPECT_NAME], marks->said[ASPECT_LABELS]);
    case BY_NAME: return pair_key(arena, node_code(line, "name"), node_code(line, "part"));
    case BY_ROW_NAME: return pair_key(arena, node_code(line, "name"), NULL);
    default: return pair_key(arena, marks_part_name(line, marks), node_code(line, "model"));
    }
}

const char *bill_row_key(Arena *arena, const BillLine *row, Way way)
{
    const Node *node = row->node;
    switch (way) {
    case BY_CODE: return node_code(node, "id");
    case BY_MARKS: return pair_key(arena, mark_now(arena, node, ASPECT_NAME), mark_now(arena, node, ASPECT_LABELS));
    case BY_NAME: return pair_key(arena, node_code(node, "name"), node_code(node, "part"));
    case BY_ROW_NAME: return node_equals(node, "name", row->name) ? NULL : pair_key(arena, row->name, NULL);
    default: return pair_key(arena, row->name, node_code(node, "model"));
    }
}
