#include "exchange/bill/marks.h"

#include "base/decimal.h"
#include "base/digest.h"

#include <string.h>

enum { MARK_DIGITS = 8 };

const char *aspect_attributes(Aspect aspect)
{
    static const char *const ATTRIBUTES[ASPECT_COUNT] = {"name", "part model", "amount count mass",
                                                         "factor footprint factor-source",
                                                         "name mode vehicle distance factor"};
    return ATTRIBUTES[aspect];
}

/* A workbook may spell a quantity otherwise, so its value counts. */
static void add_attributes(Buffer *out, const Node *node, Aspect aspect)
{
    const Strings names = text_split(out->arena, aspect_attributes(aspect), ' ');
    EACH(const char *, name, names) {
        const char *text = node_code(node, *name);
        Quantity quantity;
        if (text && aspect == ASPECT_QUANTITY && quantity_parse(out->arena, text, &quantity) == QUANTITY_OK) {
            buffer_append(out, quantity.unit.dimension.power, sizeof quantity.unit.dimension.power);
            text = decimal_short(out->arena, quantity.value, 12);
        }
        buffer_format(out, "%s\n", text ? text_key(out->arena, text) : "");
    }
}

static void add_delivery(Buffer *out, const Node *node)
{
    EACH_CHILD(child, node)
        if (node_is(child, "supplier") || node_is(child, "transport")) {
            add_attributes(out, child, ASPECT_DELIVERY);
            add_delivery(out, child);
        }
}

const char *mark_now(Arena *arena, const Node *line, Aspect aspect)
{
    Buffer text = {.arena = arena};
    if (aspect == ASPECT_DELIVERY)
        add_delivery(&text, line);
    else
        add_attributes(&text, line, aspect);
    const Digest digest = digest_sha256(buffer_bytes(&text));
    return text_format(arena, "%02x%02x%02x%02x", digest.bytes[0], digest.bytes[1], digest.bytes[2],
                       digest.bytes[3]);
}

const char *mark_left(Arena *arena, const Node *line, Aspect aspect)
{
    const char *marks = node_code(line, "imported");
    const bool whole = marks && strlen(marks) == 1 + (size_t)MARK_DIGITS * ASPECT_COUNT;
    return whole ? text_copy(arena, marks + 1 + (size_t)MARK_DIGITS * aspect, MARK_DIGITS) : NULL;
}

const char *marks_of(Arena *arena, const Node *line)
{
    Buffer marks = {.arena = arena};
    buffer_add_char(&marks, 'm'); /* so that no spreadsheet takes it for a number */
    for (Aspect aspect = 0; aspect < ASPECT_COUNT; aspect++)
        buffer_add(&marks, mark_now(arena, line, aspect));
    return buffer_text(&marks);
}
