#include "exchange/bill/earlier.h"

#include "base/few_named.h"
#include "exchange/bill/keys.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define LABEL "BOM#"

typedef enum { STANDING_UNSAID, STANDING_REVISED, STANDING_KEPT } Standing;

/* A part of the new bill. Its code may stand in several rows. */
typedef struct {
    const char *name;
    double kg;
    bool claimed; /* the closest earlier bill has it, so it says nothing about any other */
} NewPart;

/* A part of an earlier bill. */
typedef struct {
    const char *name;
    NewPart *successor; /* or NULL */
    bool surely;        /* it was not found by its name alone, against its code */
    bool lost;
} OldPart;

typedef struct {
    size_t number;
    LIST(OldPart) parts;
    Map listed;
    Standing standing;
} EarlierBill;

typedef struct {
    Context *cx;
    Bill *bill;
    Map by_key[WAY_COUNT]; /* of the NewParts */
    size_t new_parts;
    double inventory_kg; /* no earlier bill weighs more */
    LIST(EarlierBill *) earlier;
    Map by_number;
} Chooser;

/* What an earlier bill and the new one have in common. */
typedef struct {
    size_t parts, found; /* of the earlier bill */
    bool surely;         /* some part is found surely */
    Phrases shared;      /* the names of the new bill's parts that those are */
    double shared_kg;
} Overlap;

static Standing standing_in(const char *map, size_t *number)
{
    const char *digits = text_starts(map, LABEL) ? map + strlen(LABEL) : "";
    const char *rest = digits + strspn(digits, "0123456789");
    *number = strtoul(digits, NULL, 10);
    return rest == digits                 ? STANDING_UNSAID
           : text_equal(rest, "=revised") ? STANDING_REVISED
           : text_equal(rest, "=kept")    ? STANDING_KEPT
                                          : STANDING_UNSAID;
}

bool bill_map_is_about_earlier(const char *map)
{
    size_t number = 0;
    return standing_in(map, &number) != STANDING_UNSAID;
}

static const char *label_of(Arena *arena, size_t number)
{
    return text_format(arena, LABEL "%zu", number);
}

static EarlierBill *earlier_bill(const Chooser *chooser, size_t number)
{
    return map_get(&chooser->by_number, label_of(chooser->cx->arena, number));
}

static void add_new_part(Chooser *chooser, const BillLine *row)
{
    Arena *arena = chooser->cx->arena;
    const Way own_way = node_has(row->node, "id") ? BY_CODE : BY_NAME;
    NewPart *part = map_get(&chooser->by_key[own_way], bill_row_key(arena, row, own_way));
    if (!part) {
        part = NEW(arena, NewPart);
        part->name = row->name;
        chooser->new_parts++;
    }
    part->kg += row->grade ? row->kg : 0;
    for (Way way = 0; way < WAY_COUNT; way++) {
        const char *key = way == BY_ROW_NAME ? NULL : bill_row_key(arena, row, way);
        if (key && !map_get(&chooser->by_key[way], key))
            map_put(arena, &chooser->by_key[way], key, part);
    }
}

static void add_old_part(Chooser *chooser, const KnownLine *known)
{
    Arena *arena = chooser->cx->arena;
    EarlierBill *bill = earlier_bill(chooser, known->marks.bill);
    if (!bill) {
        bill = NEW(arena, EarlierBill);
        bill->number = known->marks.bill;
        PUSH(arena, chooser->earlier, bill);
        map_put(arena, &chooser->by_number, label_of(arena, bill->number), bill);
    }
    const bool coded = node_has(known->node, "id");
    OldPart part = {.name = marks_part_name(known->node, &known->marks), .lost = known->marks.lost};
    for (Way way = 0; way < WAY_COUNT && !part.successor; way++) {
        const char *key = bill_line_key(arena, known->node, &known->marks, way);
        part.successor = key ? map_get(&chooser->by_key[way], key) : NULL;
        part.surely = way == BY_CODE || !coded || !chooser->by_key[BY_CODE].count;
    }
    if ((part.successor || !part.lost) &&
        map_add(arena, &bill->listed, bill_line_key(arena, known->node, &known->marks, coded ? BY_CODE : BY_MARKS)))
        PUSH(arena, bill->parts, part);
}

static Overlap overlap_with(Arena *arena, const EarlierBill *bill)
{
    Overlap overlap = {.parts = bill->parts.count};
    Map counted = {0};
    EACH(const OldPart, part, bill->parts) {
        if (!part->successor || part->successor->claimed)
            continue;
        overlap.found++;
        overlap.surely = overlap.surely || part->surely;
        if (map_add(arena, &counted, map_key_of(arena, part->successor))) {
            PUSH(arena, overlap.shared, plain(part->successor->name));
            overlap.shared_kg += part->successor->kg;
        }
    }
    return overlap;
}

static void take_answers(const Chooser *chooser, Strings answers)
{
    Context *cx = chooser->cx;
    EACH(const char *, map, answers) {
        size_t number = 0;
        const Standing standing = standing_in(*map, &number);
        EarlierBill *bill = earlier_bill(chooser, number);
        if (bill) {
            bill->standing = standing;
            continue;
        }
        FAIL(cx, ((Place){chooser->bill->path, 0}), "bill-earlier-unknown", plain(label_of(cx->arena, number)));
        PUSH(cx->arena, chooser->bill->unused_maps, *map);
    }
}

static void ask_about(const Chooser *chooser, const EarlierBill *bill, const Overlap *overlap)
{
    enum { EXAMPLES = 3 };
    Context *cx = chooser->cx;
    Arena *arena = cx->arena;
    Phrases examples = {0};
    EACH(const OldPart, part, bill->parts)
        if (part->name && examples.count < EXAMPLES)
            phrases_add_once(arena, &examples, plain(part->name));
    const char *label = label_of(arena, bill->number);
    BillQuestion question = {.place = {chooser->bill->path, 0},
                             .text = SAY(cx, "bill-ask.earlier", plain(label), word_list(cx, examples),
                                         count_phrase(arena, overlap->parts), count_phrase(arena, overlap->found),
                                         few_named(cx, overlap->shared))};
    PUSH(arena, question.answers, (BillAnswer){text_format(arena, "%s=kept", label), word(cx, "bill-answer.kept")});
    PUSH(arena, question.answers,
         (BillAnswer){text_format(arena, "%s=revised", label), word(cx, "bill-answer.revised")});
    bill_add_question(cx, chooser->bill, question);
}

/* The one that is most like the new bill, of those that share a part or most of their names with it. */
static EarlierBill *closest_of(const Chooser *chooser)
{
    EarlierBill *closest = NULL;
    double most = 0;
    EACH(EarlierBill *const, bill, chooser->earlier) {
        const Overlap overlap = overlap_with(chooser->cx->arena, *bill);
        const double likeness = (double)overlap.shared.count / (double)(overlap.parts + chooser->new_parts);
        if ((*bill)->standing != STANDING_KEPT && (overlap.surely || 2 * overlap.found > overlap.parts) &&
            likeness > most) {
            closest = *bill;
            most = likeness;
        }
    }
    return closest;
}

/* A revision has all the parts of its earlier bill, or the shared parts are the bulk of both, in number or in mass.
 * The lines of release 0.2.0 may be of several bills, so a bill may have few of them, unless it drops the others.
 */
static bool is_plainly_revised(const Chooser *chooser, const EarlierBill *bill, const Overlap *overlap,
                               bool drop_missing)
{
    const size_t shared = overlap->shared.count;
    const bool half_of_earlier = 2 * shared >= overlap->parts || (!bill->number && !drop_missing);
    const bool bulk_in_number = half_of_earlier && 2 * shared > chooser->new_parts;
    const bool bulk_in_mass = 2 * overlap->shared_kg > fmax(chooser->bill->kg, chooser->inventory_kg);
    return shared >= overlap->parts || bulk_in_number || (bulk_in_mass && !chooser->bill->unweighed);
}

/* Lines of release 0.2.0 that a revision has lacked are lost to every revision. */
static bool is_lost_to_all(size_t bill, bool lost)
{
    return !bill && lost;
}

static bool has_own_parts(const EarlierBill *bill)
{
    EACH(const OldPart, part, bill->parts)
        if (!is_lost_to_all(bill->number, part->lost))
            return true;
    return false;
}

/* The product's bill may gain a tape that the packaging's has too. With most of the packaging, it may unite both.
 */
static void settle_standings(const Chooser *chooser, bool drop_missing)
{
    Arena *arena = chooser->cx->arena;
    EarlierBill *closest = closest_of(chooser);
    if (!closest)
        return;
    const Overlap overlap = overlap_with(arena, closest);
    if (closest->standing == STANDING_UNSAID && !is_plainly_revised(chooser, closest, &overlap, drop_missing)) {
        ask_about(chooser, closest, &overlap);
        return;
    }
    closest->standing = STANDING_REVISED;
    EACH(const OldPart, part, closest->parts)
        if (part->successor)
            part->successor->claimed = true;
    EACH(EarlierBill *const, other, chooser->earlier) {
        const Overlap rest = overlap_with(arena, *other);
        if ((*other)->standing == STANDING_UNSAID && has_own_parts(*other) && 2 * rest.found > rest.parts)
            ask_about(chooser, *other, &rest);
    }
}

static void write_outcome(const Chooser *chooser, Matches *matches)
{
    size_t highest = 0, first_revised = 0;
    matches->kind = chooser->earlier.count ? MERGE_FURTHER : MERGE_FIRST;
    EACH(EarlierBill *const, at, chooser->earlier) {
        const EarlierBill *bill = *at;
        highest = bill->number > highest ? bill->number : highest;
        if (bill->standing != STANDING_REVISED)
            continue;
        matches->kind = MERGE_REVISION;
        if (bill->number && (!first_revised || bill->number < first_revised))
            first_revised = bill->number;
    }
    matches->number = first_revised ? first_revised : highest + 1;
    EACH(KnownLine *const, at, matches->known) {
        KnownLine *known = *at;
        if (!marks_exist(&known->marks))
            continue;
        known->revised = earlier_bill(chooser, known->marks.bill)->standing == STANDING_REVISED ||
                         (matches->kind == MERGE_REVISION && is_lost_to_all(known->marks.bill, known->marks.lost));
        known->foreign = !known->revised;
    }
}

void bill_choose_revised(Context *cx, const Node *root, Bill *bill, const MergeOptions *options, Matches *matches)
{
    Chooser chooser = {.cx = cx, .bill = bill, .inventory_kg = raw_materials_kg(cx->arena, root)};
    EACH(BillLine *const, row, bill->lines)
        if ((*row)->node && matches->known.count)
            add_new_part(&chooser, *row);
    EACH(KnownLine *const, known, matches->known)
        if (marks_exist(&(*known)->marks))
            add_old_part(&chooser, *known);
    if (!options->further) {
        take_answers(&chooser, options->answers);
        settle_standings(&chooser, options->drop_missing);
    }
    write_outcome(&chooser, matches);
}
