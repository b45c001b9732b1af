#include "trust/pdfread/changes.h"

#include "base/bundle.h"
#include "base/map.h"
#include "trust/pdfread/filters.h"
#include "trust/pdfread/xmp.h"

#include <math.h>
#include <string.h>

enum { MOST_PAIRS = 4000000, MOST_METADATA_BYTES = 1 << 20 };

typedef struct {
    const PdfValue *a, *b;
    const char *key; /* the nearest that leads to them */
} Pair;

typedef struct Walk Walk;

/* The keys that may differ in one dictionary of the later revision, and the check of what they then hold. */
typedef struct {
    const char *keys;
    bool (*allows)(Walk *w, Pair pair);
} Licence;

struct Walk {
    Arena *arena;
    const Revision *earlier, *later;
    Form before, after;
    Map licences, seen;
    LIST(Pair) waiting; /* not recursion, whose depth the file would decide */
    size_t pairs;
    Changes changes;
};

static void compare_later(Walk *w, const PdfValue *a, const PdfValue *b, const char *key)
{
    const Pair pair = {revision_resolve(w->earlier, a), revision_resolve(w->later, b), key};
    const bool may_recur = a->kind == SYNTAX_REFERENCE || b->kind == SYNTAX_REFERENCE;
    w->pairs++;
    if (pair.a == pair.b && !pair.a->entries.count)
        return;
    if (!may_recur ||
        map_add(w->arena, &w->seen, text_format(w->arena, "%p %p", (const void *)pair.a, (const void *)pair.b)))
        PUSH(w->arena, w->waiting, pair);
}

static Pair under(const Walk *w, Pair pair, const char *key)
{
    return (Pair){revision_get(w->earlier, pair.a, key), revision_get(w->later, pair.b, key), key};
}

static bool same_bytes(Bytes a, Bytes b)
{
    return a.size == b.size && (a.data == b.data || !memcmp(a.data, b.data, a.size));
}

static bool rewritten(Pair pair)
{
    return pair.a->kind == SYNTAX_STRING || pair.a->kind == SYNTAX_STREAM
               ? !same_bytes(pair.a->data, pair.b->data)
               : !same_bytes(pair.a->source, pair.b->source);
}

static bool note_if_rewritten(Walk *w, Pair pair)
{
    if (rewritten(pair))
        PUSH(w->arena, w->changes.described, pair.key);
    return rewritten(pair);
}

static bool is_new_group(const Walk *w, const PdfValue *item)
{
    EACH(const FormField, group, w->after.groups)
        if (group->dictionary == item)
            return !form_group_named(&w->before, group->name);
    return false;
}

/* The list must keep its items in their order. Between them it may gain the fields and widgets that are new. */
static bool only_gains_fields(Walk *w, Pair lists)
{
    if (lists.b->kind != SYNTAX_ARRAY || (lists.a != &PDF_NULL && lists.a->kind != SYNTAX_ARRAY))
        return lists.a == &PDF_NULL && lists.b == &PDF_NULL;
    size_t kept = 0;
    EACH(const PdfEntry, entry, lists.b->entries) {
        const PdfValue *item = revision_resolve(w->later, entry->value);
        const FormField *field = form_field_of_widget(&w->after, item);
        EACH(const FormField, one, w->after.fields)
            field = one->dictionary == item ? one : field;
        if ((field && !form_field_named(&w->before, field->name)) ||
            (!text_equal(lists.key, "/Annots") && is_new_group(w, item)))
            continue;
        if (kept == lists.a->entries.count)
            return false;
        compare_later(w, lists.a->entries.items[kept++].value, entry->value, lists.key);
    }
    return kept == lists.a->entries.count;
}

static bool allows_in_page(Walk *w, Pair pair)
{
    return only_gains_fields(w, under(w, pair, "/Annots"));
}

static bool allows_in_group(Walk *w, Pair pair)
{
    return only_gains_fields(w, under(w, pair, "/Kids"));
}

static bool allows_in_info(Walk *w, Pair pair)
{
    const Pair producer = under(w, pair, "/Producer"), date = under(w, pair, "/ModDate");
    return (!note_if_rewritten(w, producer) || producer.b->kind == SYNTAX_STRING) &&
           (!note_if_rewritten(w, date) || date.b->kind == SYNTAX_STRING);
}

static bool same_metadata(const Walk *w, Pair pair)
{
    Bytes a, b;
    return filters_decode(w->arena, pair.a, MOST_METADATA_BYTES, &a) &&
           filters_decode(w->arena, pair.b, MOST_METADATA_BYTES, &b) && xmp_says_the_same(w->arena, a, b);
}

/* /Perms may only come to name a signature of this update as the document's certification. */
static bool allows_permissions(Walk *w, Pair pair)
{
    if (pair.a != &PDF_NULL || pair.b == &PDF_NULL) {
        compare_later(w, pair.a, pair.b, pair.key);
        return true;
    }
    EACH(const char *, name, w->changes.signed_fields)
        if (form_field_named(&w->after, *name)->signature == revision_get(w->later, pair.b, "/DocMDP"))
            w->changes.certification = true;
    return w->changes.certification && value_has_only(pair.b, "/DocMDP");
}

static bool allows_in_catalog(Walk *w, Pair pair)
{
    const Pair metadata = under(w, pair, "/Metadata"), store = under(w, pair, "/DSS"),
               form = under(w, pair, "/AcroForm");
    note_if_rewritten(w, under(w, pair, "/Extensions"));
    note_if_rewritten(w, under(w, pair, "/Version"));
    static const char *const PARTS[] = {"/Certs", "/CRLs", "/OCSPs", "/VRI"};
    for (size_t i = 0; i < COUNT_OF(PARTS); i++)
        w->changes.validation_data = w->changes.validation_data || rewritten(under(w, store, PARTS[i]));
    return (!note_if_rewritten(w, metadata) || same_metadata(w, metadata)) &&
           value_has_only(store.b, "/Type /Certs /CRLs /OCSPs /VRI") &&
           allows_permissions(w, under(w, pair, "/Perms")) && only_gains_fields(w, under(w, form, "/Fields"));
}

/* form_read() holds the form's other keys to those that are harmless. A field's looks are checked with the pages.
 */
static const Licence CATALOG = {"/AcroForm /DSS /Extensions /Metadata /Perms /Version", allows_in_catalog},
                     INFO = {"/Producer /ModDate", allows_in_info}, PAGE = {"/Annots", allows_in_page},
                     GROUP = {"/Kids", allows_in_group},
                     SIGNED_FIELD = {
                         "/V /AP /AS /Rect /F /Ff /Lock /MK /DA /DR /Q /TU /M /NM /H /BS /Border /CA /ca", NULL};

static void license(Walk *w, const PdfValue *dictionary, const Licence *licence)
{
    Licence *kept = NEW(w->arena, Licence);
    *kept = *licence;
    if (dictionary->kind == SYNTAX_DICTIONARY)
        map_put(w->arena, &w->licences, map_key_of(w->arena, dictionary), kept);
}

static bool is_licensed(const Licence *licence, const char *key)
{
    return licence && !strchr(key, ' ') && text_among(key, licence->keys);
}

static bool compare_dictionaries(Walk *w, Pair pair)
{
    const Licence *licence = map_get(&w->licences, map_key_of(w->arena, pair.b));
    EACH(const PdfEntry, entry, pair.a->entries) {
        const char *key = entry->key->data.data;
        if (!is_licensed(licence, key))
            compare_later(w, entry->value, pair.a == pair.b ? entry->value : value_at_key(pair.b, key), key);
    }
    EACH(const PdfEntry, entry, pair.b->entries) {
        const char *key = entry->key->data.data;
        if (pair.a != pair.b && !is_licensed(licence, key) && value_at_key(pair.a, key) == &PDF_NULL)
            compare_later(w, &PDF_NULL, entry->value, key);
    }
    return !licence || !licence->allows || licence->allows(w, pair);
}

/* A program that writes a page again may round its size, which libharu gives as 841.89001. */
static bool same_number(double a, double b)
{
    return a == b || (fabs(a) > 100 && fabs(a - b) < 0.001);
}

/* A program that writes a text again may choose the other of PDF's two encodings for it. */
static bool same_string(const Walk *w, Pair pair)
{
    return same_bytes(pair.a->data, pair.b->data) ||
           (text_among(pair.key, "/Title /Author /Subject /Keywords /Creator /Lang /UF") &&
            text_equal(value_text(w->arena, pair.a), value_text(w->arena, pair.b)));
}

static bool compare(Walk *w, Pair pair)
{
    if (pair.a->kind != pair.b->kind || w->pairs > MOST_PAIRS)
        return false;
    switch (pair.a->kind) {
    case SYNTAX_ARRAY:
        for (size_t i = 0; i < pair.a->entries.count && i < pair.b->entries.count; i++)
            compare_later(w, pair.a->entries.items[i].value, pair.b->entries.items[i].value, pair.key);
        return pair.a->entries.count == pair.b->entries.count;
    case SYNTAX_DICTIONARY:
    case SYNTAX_STREAM: return same_bytes(pair.a->data, pair.b->data) && compare_dictionaries(w, pair);
    case SYNTAX_STRING: return same_string(w, pair);
    default: return same_number(pair.a->number, pair.b->number) && same_bytes(pair.a->data, pair.b->data);
    }
}

static void find_fields(Walk *w)
{
    EACH(const FormField, field, w->after.fields) {
        const FormField *old = form_field_named(&w->before, field->name);
        if (!old)
            PUSH(w->arena, w->changes.new_fields, field->name);
        if (field->signature == &PDF_NULL || (old && old->signature != &PDF_NULL))
            continue;
        PUSH(w->arena, w->changes.signed_fields, field->name);
        license(w, field->dictionary, &SIGNED_FIELD);
        EACH(const PdfValue *const, widget, field->widgets)
            license(w, *widget, &SIGNED_FIELD);
    }
}

Changes changes_between(Arena *arena, const Revision *earlier, const Revision *later)
{
    Walk w = {.arena = arena,
              .earlier = earlier,
              .later = later,
              .before = form_read(arena, earlier),
              .after = form_read(arena, later)};
    find_fields(&w);
    EACH(const FormField, group, w.after.groups)
        license(&w, group->dictionary, &GROUP);
    EACH(const PdfValue *const, page, w.after.pages)
        license(&w, *page, &PAGE);
    license(&w, revision_get(later, later->trailer, "/Info"), &INFO);
    license(&w, revision_catalog(later), &CATALOG);
    static const char *const ROOTS[] = {"/Root", "/Info", "/Encrypt"};
    for (size_t i = 0; i < COUNT_OF(ROOTS); i++)
        compare_later(&w, value_at_key(earlier->trailer, ROOTS[i]), value_at_key(later->trailer, ROOTS[i]),
                      ROOTS[i]);
    w.changes.forbidden = w.before.sound && w.after.sound ? NULL : "/AcroForm";
    while (w.waiting.count && !w.changes.forbidden) {
        const Pair pair = w.waiting.items[--w.waiting.count];
        if (!compare(&w, pair))
            w.changes.forbidden = text_printable(arena, pair.key);
    }
    return w.changes;
}
