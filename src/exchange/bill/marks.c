#include "exchange/bill/marks.h"

#include "base/decimal.h"
#include "base/digest.h"
#include "study/inventory/edit.h"

#include <stdlib.h>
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

/* The attribute is "m" and the digests, so that no spreadsheet takes it for a number. Each further mark follows a
 * hyphen, and starts with a letter of its own. */
ImportMarks marks_read(Arena *arena, const Node *line)
{
    ImportMarks marks = {0};
    const char *text = node_code(line, "imported");
    if (!text || strcspn(text, "-") != 1 + (size_t)MARK_DIGITS * ASPECT_COUNT)
        return marks;
    for (Aspect aspect = 0; aspect < ASPECT_COUNT; aspect++)
        marks.said[aspect] = text_copy(arena, text + 1 + (size_t)MARK_DIGITS * aspect, MARK_DIGITS);
    for (const char *at = strchr(text, '-'); at && at[1]; at = strchr(at + 1, '-')) {
        const char *value = text_copy(arena, at + 2, strcspn(at + 2, "-"));
        switch (at[1]) {
        case 'b': marks.bill = (uint16_t)strtoul(value, NULL, 10); break;
        case 'q': marks.written = value; break;
        case 'g': marks.picked = value; break;
        case 'x': marks.lost = true; break;
        case 's': marks.names_supplier = true; break;
        case 'u': marks.part_is_place = true; break;
        default: break;
        }
    }
    return marks;
}

void marks_write(Arena *arena, Node *line, const ImportMarks *marks)
{
    if (!marks_exist(marks))
        return;
    Buffer text = {.arena = arena};
    buffer_add_char(&text, 'm');
    for (Aspect aspect = 0; aspect < ASPECT_COUNT; aspect++)
        buffer_add(&text, marks->said[aspect]);
    buffer_format(&text, "-b%zu", marks->bill);
    if (marks->written)
        buffer_format(&text, "-q%s", marks->written);
    if (marks->picked)
        buffer_format(&text, "-g%s", marks->picked);
    if (marks->lost)
        buffer_add(&text, "-x");
    if (marks->names_supplier)
        buffer_add(&text, "-s");
    if (marks->part_is_place)
        buffer_add(&text, "-u");
    edit_set(arena, line, "imported", buffer_text(&text));
}

bool marks_exist(const ImportMarks *marks)
{
    return marks->said[ASPECT_NAME] != NULL;
}

const char *marks_part_name(const Node *line, const ImportMarks *marks)
{
    return node_code(line, node_has(line, "part") && !marks->part_is_place ? "part" : "name");
}
