/* The list of what a bill has changed in an inventory, in sentences and in JSON. */
#include "present/bill_account.h"

#include "base/text_json.h"

static const char *const KINDS[CHANGE_KIND_COUNT] = {"added", "changed", "moved", "removed"};
static const char *const FATES[] = {[FATE_OPEN] = "open", [FATE_KEPT] = "kept", [FATE_DROPPED] = "dropped"};

static Phrase details_of(const Context *cx, const BillChange *change)
{
    const Phrase details =
        phrase_join(cx->arena, change->details.items, change->details.count, word(cx, "clause-separator"));
    return JOIN(cx->arena, word(cx, "clause-separator"), details, word_in(cx, "bill-fate", FATES[change->fate]));
}

/* A first or a further bill adds all that it has, which the count of lines says well enough. */
void bill_tell_changes(const Context *cx, const BillMerge *merge, Phrases *out)
{
    if (merge->kind == MERGE_FURTHER)
        PUSH(cx->arena, *out, word(cx, "bill-told.further"));
    if (merge->kind == MERGE_REVISION && !merge->changes.count)
        PUSH(cx->arena, *out, word(cx, "bill-told.unchanged"));
    for (ChangeKind kind = merge->kind == MERGE_REVISION ? CHANGE_ADDED : CHANGE_CHANGED; kind < CHANGE_KIND_COUNT;
         kind++)
        EACH(const BillChange, change, merge->changes) {
            if (change->kind != kind)
                continue;
            const Phrase details = details_of(cx, change);
            PUSH(cx->arena, *out,
                 SAY(cx, phrase_given(details) ? "bill-told.change-details" : "bill-told.change",
                     word_in(cx, "bill-change", KINDS[kind]), app_bill_part(cx, change->name, change->id),
                     details));
        }
}

json_t *bill_changes_json(const Context *cx, const BillMerge *merge, Lang lang)
{
    json_t *changes = json_array();
    EACH(const BillChange, change, merge->changes)
        json_array_append_new(changes, json_pack("{ss so so so so so}", "change", KINDS[change->kind], "id",
                                                 text_json(change->id), "name", text_json(change->name), "details",
                                                 text_json(details_of(cx, change).in[lang]), "fate",
                                                 text_json(FATES[change->fate]), "key", text_json(change->key)));
    return changes;
}
