/* Doubts about lines that were entered twice. */
#include "study/doubts/doubts.h"
#include "study/inventory/labels.h"

#include <string.h>

/* What a line says, whatever the order of its attributes and the units of its quantities. */
static const char *signature(Arena *arena, const Node *node)
{
    Strings parts = {0};
    EACH(const Attribute, attribute, node->attributes)
        if (!text_among(attribute->name, "data source factor-source"))
            PUSH(arena, parts,
                 attribute->quantity ? text_format(arena, "%s=%.12g", attribute->name, attribute->quantity->value)
                                     : text_format(arena, "%s=%s", attribute->name, attribute->text));
    text_sort(&parts);
    Buffer out = {.arena = arena};
    buffer_add(&out, node->tag);
    EACH(const char *, part, parts)
        buffer_format(&out, "\1%s", *part);
    EACH_CHILD(child, node)
        buffer_format(&out, "\2%s\3", signature(arena, child));
    return buffer_text(&out);
}

static void find_repeats(Audit *audit, const Node *parent)
{
    if (!node_first(parent))
        return;
    Arena *scratch = arena_new();
    Map first_lines = {0};
    EACH_CHILD(node, parent) {
        find_repeats(audit, node);
        if ((!parent->first_child->next) || (!node_has_trait(node, ELEMENT_LINE) && !node_is(node, "process")))
            continue;
        const char *key = signature(scratch, node);
        size_t *line = map_get(&first_lines, key);
        if (line) {
            AUDIT_DOUBT(audit, "duplicate-line", node, "finding.duplicate-line",
                        phrase_or(node_text(node, "name"), label_of_element(audit->cx, node)),
                        audit_amount(audit, (double)*line, ""))
                ->other_line = *line;
        } else {
            line = NEW(scratch, size_t);
            *line = node->place.line;
            map_put(scratch, &first_lines, key, line);
        }
    }
    arena_free(scratch);
}

void doubt_repeats(Doubts *d)
{
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (stage_in(stage, d->ledger->stages))
            find_repeats(d->audit, d->ledger->inventory->stages[stage]);
}
