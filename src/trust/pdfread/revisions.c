#include "trust/pdfread/revisions.h"

#include "trust/pdfread/filters.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_VALUES = 3000000, MOST_UNPACKED_BYTES = 64 << 20 };

struct PdfObject {
    XrefEntry entry;
    size_t revision;
    const PdfValue *value; /* NULL until it is read, and for a free object */
    PdfValues references;
    const PdfObject *needs; /* the object that gives its length, or the stream that holds it */
    const PdfObject *earlier;
};

typedef LIST(PdfObject *) Objects;

typedef struct {
    size_t start, end;
} Span;

typedef struct {
    Arena *arena;
    Revisions *all;
    size_t budget, unpacked;
    LIST(XrefSection) sections; /* newest first */
    Objects known;
    LIST(Span) spans; /* of the revision that is being read */
} Scan;

static bool fail(Scan *s, StructureFault fault, size_t offset)
{
    if (!s->all->fault) {
        s->all->fault = fault;
        s->all->fault_offset = offset < s->all->bytes.size ? offset : s->all->bytes.size;
    }
    return false;
}

static PdfParser parser_at(Scan *s, size_t offset)
{
    return (PdfParser){.arena = s->arena, .bytes = s->all->bytes, .at = offset, .budget = &s->budget};
}

static PdfObject *newest(const Revisions *all, size_t number)
{
    return number < all->object_count ? all->objects[number] : NULL;
}

/* Follows /Prev from the last startxref, as a viewer does. */
static bool read_sections(Scan *s)
{
    const Bytes bytes = s->all->bytes;
    size_t at = bytes.size, offset = 0;
    while (at && (bytes.size - at < strlen("startxref") || memcmp(bytes.data + at, "startxref", 9) != 0))
        at--;
    PdfParser p = parser_at(s, at);
    if (!text_starts(bytes.data, "%PDF-") || !syntax_keyword(&p, "startxref") || !syntax_count(&p, &offset))
        return fail(s, STRUCTURE_MALFORMED, at);
    for (const PdfValue *previous = NULL; previous != &PDF_NULL;) {
        XrefSection section = {0};
        p = parser_at(s, offset);
        EACH(const XrefSection, later, s->sections)
            if (later->start == offset)
                return fail(s, STRUCTURE_MALFORMED, offset); /* the links go round in a circle */
        if (s->sections.count == MOST_REVISIONS)
            return fail(s, STRUCTURE_TOO_MANY_REVISIONS, offset);
        if (!xref_read_section(&p, &section))
            return fail(s, STRUCTURE_MALFORMED, p.at);
        if (value_at_key(section.trailer, "/XRefStm") != &PDF_NULL)
            return fail(s, STRUCTURE_HYBRID, offset);
        PUSH(s->arena, s->sections, section);
        EACH(const XrefEntry, entry, section.entries)
            s->all->object_count = entry->number < s->all->object_count ? s->all->object_count : entry->number + 1;
        previous = value_at_key(section.trailer, "/Prev");
        if (previous != &PDF_NULL && !value_count(previous, &offset))
            return fail(s, STRUCTURE_MALFORMED, offset);
    }
    s->all->objects = NEW_ARRAY(s->arena, PdfObject *, s->all->object_count + 1);
    return true;
}

static bool same_entry(const XrefEntry *a, const XrefEntry *b)
{
    return a->kind == b->kind && a->generation == b->generation && a->place == b->place && a->index == b->index;
}

/* Makes the section's entries the newest of their numbers. */
static bool enter_section(Scan *s, const XrefSection *section, size_t revision, Objects *fresh)
{
    size_t size = 0;
    if (!value_count(value_at_key(section->trailer, "/Size"), &size))
        return fail(s, STRUCTURE_MALFORMED, section->start);
    EACH(const XrefEntry, entry, section->entries) {
        const PdfObject *old = newest(s->all, entry->number);
        const bool used = entry->kind != XREF_FREE;
        if (!entry->number && !used)
            continue;
        if (old && old->revision == revision)
            return fail(s, STRUCTURE_DUPLICATE, section->start);
        if (!entry->number || entry->number >= size ||
            (used && old && old->value && old->entry.generation != entry->generation) ||
            (used && old && entry->generation < old->entry.generation))
            return fail(s, STRUCTURE_BROKEN_LINK, section->start);
        PdfObject *object = NEW(s->arena, PdfObject);
        const bool repeated = old && entry->kind == XREF_AT_OFFSET && same_entry(&old->entry, entry);
        *object = repeated ? *old : (PdfObject){.entry = *entry};
        object->revision = revision;
        object->earlier = old;
        s->all->objects[entry->number] = object;
        PUSH(s->arena, s->known, object);
        if (used && !repeated)
            PUSH(s->arena, *fresh, object);
    }
    return true;
}

/* A stream's length may be an object of its own. `as_length` keeps such objects from forming a chain. */
static bool read_object(Scan *s, PdfObject *object, bool as_length)
{
    if (object->value)
        return true;
    const size_t start = object->entry.place;
    PdfParser p = parser_at(s, start);
    size_t number = 0, generation = 0;
    PdfValue *value = start < p.bytes.size ? xref_begin_object(&p, &number, &generation) : NULL;
    if (!value || (as_length && value->kind != SYNTAX_NUMBER))
        return fail(s, STRUCTURE_MALFORMED, p.at);
    if (number != object->entry.number || generation != object->entry.generation || p.bytes.data[start] == '%')
        return fail(s, STRUCTURE_BROKEN_LINK, start);
    const PdfValue *length = value_at_key(value, "/Length");
    if (value->kind == SYNTAX_STREAM && length->kind == SYNTAX_REFERENCE) {
        PdfObject *holder = newest(s->all, (size_t)length->number);
        if (!holder || holder->entry.kind != XREF_AT_OFFSET || !read_object(s, holder, true))
            return fail(s, STRUCTURE_BROKEN_LINK, start);
        object->needs = holder;
        length = holder->value;
    }
    if (!xref_end_object(&p, value, length))
        return fail(s, STRUCTURE_MALFORMED, p.at);
    object->value = value;
    object->references = p.references;
    PUSH(s->arena, s->spans, (Span){start, p.at});
    return true;
}

/* Readers find a packed object by its index or by its number, so both must agree, and it holds no others. */
static bool unpack(Scan *s, const PdfObject *holder)
{
    const size_t place = holder->entry.place;
    size_t count = 0, first = 0;
    PdfParser head = parser_at(s, 0);
    if (!value_count(value_at_key(holder->value, "/N"), &count) ||
        !value_count(value_at_key(holder->value, "/First"), &first) ||
        !filters_decode(s->arena, holder->value, MOST_UNPACKED_BYTES - s->unpacked, &head.bytes) ||
        first > head.bytes.size)
        return fail(s, STRUCTURE_MALFORMED, place);
    s->unpacked += head.bytes.size;
    PdfParser body = head;
    body.at = head.bytes.size = first;
    for (size_t i = 0; i < count; i++) {
        size_t number = 0, offset = 0;
        if (!syntax_count(&head, &number) || !syntax_count(&head, &offset) || first + offset < body.at)
            return fail(s, STRUCTURE_MALFORMED, place);
        PdfObject *object = newest(s->all, number);
        if (!object || object->value ||
            !same_entry(&object->entry, &(XrefEntry){XREF_IN_STREAM, number, 0, holder->entry.number, i}))
            return fail(s, STRUCTURE_DUPLICATE, place);
        while (body.at < first + offset && body.at < body.bytes.size && syntax_is_space(body.bytes.data[body.at]))
            body.at++;
        if (body.at != first + offset)
            syntax_skip(&body);
        body.references = (PdfValues){0};
        const PdfValue *value = body.at == first + offset ? syntax_value(&body) : NULL;
        if (!value || value->kind == SYNTAX_REFERENCE)
            return fail(s, STRUCTURE_MALFORMED, place);
        object->value = value;
        object->references = body.references;
        object->needs = holder;
    }
    syntax_skip(&head);
    syntax_skip(&body);
    return (head.at == first && body.at == body.bytes.size) || fail(s, STRUCTURE_STRAY_BYTES, place);
}

static bool read_objects(Scan *s, Objects fresh)
{
    EACH(PdfObject *const, object, fresh)
        if ((*object)->entry.kind == XREF_AT_OFFSET &&
            (!read_object(s, *object, false) ||
             (value_is_name(value_at_key((*object)->value, "/Type"), "/ObjStm") && !unpack(s, *object))))
            return false;
    return true;
}

static int by_start(const void *a, const void *b)
{
    const size_t first = ((const Span *)a)->start, second = ((const Span *)b)->start;
    return first < second ? -1 : first > second;
}

static bool read_ending(PdfParser *p, size_t section)
{
    size_t offset = 0;
    return syntax_keyword(p, "startxref") && syntax_count(p, &offset) && offset == section &&
           syntax_keyword(p, "%%EOF");
}

/* The revision's objects and sections must fill it from `start`, with only white space and comments between. */
static bool account_for_bytes(Scan *s, Revision *revision, size_t start, size_t last_section, bool linearized)
{
    qsort(s->spans.items, s->spans.count, sizeof(Span), by_start);
    PdfParser p = parser_at(s, start);
    const Span *before = NULL;
    EACH(const Span, span, s->spans) {
        if (before && before->start == span->start) /* a cross-reference stream that lists itself */
            continue;
        if (span->start < p.at || span->start > last_section)
            return fail(s, STRUCTURE_BROKEN_LINK, span->start);
        PdfParser ending = p, next = parser_at(s, span->start);
        if (linearized && before && before->start == revision->section && read_ending(&ending, 0))
            p = ending;
        syntax_skip(&p);
        syntax_skip(&next);
        if (p.at != next.at || (span->start && !syntax_is_space(p.bytes.data[span->start - 1]) &&
                                !syntax_is_space(p.bytes.data[span->start])))
            return fail(s, STRUCTURE_STRAY_BYTES, p.at);
        p.at = span->end;
        before = span;
    }
    if (!read_ending(&p, revision->section))
        return fail(s, STRUCTURE_STRAY_BYTES, p.at);
    revision->end = p.at;
    while (p.at < p.bytes.size && p.bytes.data[p.at] && syntax_is_space(p.bytes.data[p.at]))
        p.at++;
    revision->padding = p.at - revision->end;
    return true;
}

static bool leads_somewhere(const Revisions *all, const PdfValue *reference)
{
    const PdfObject *target = newest(all, (size_t)reference->number);
    return target && target->value && target->entry.generation == (size_t)reference->generation;
}

/* A viewer that misses an object searches the whole file for it, and may find one that is hidden in a stream. */
static bool check_links(Scan *s, const Revision *revision)
{
    EACH(PdfObject *const, known, s->known) {
        const PdfObject *object = *known;
        if (object != newest(s->all, object->entry.number) || object->entry.kind == XREF_FREE)
            continue;
        bool good = object->value &&
                    (!object->needs || object->needs->value == newest(s->all, object->needs->entry.number)->value);
        EACH(const PdfValue *const, reference, object->references)
            good = good && leads_somewhere(s->all, *reference);
        if (!good)
            return fail(s, STRUCTURE_BROKEN_LINK,
                        object->entry.kind == XREF_AT_OFFSET ? object->entry.place : revision->section);
    }
    const PdfValue *root = value_at_key(revision->trailer, "/Root"),
                   *info = value_at_key(revision->trailer, "/Info");
    size_t size = 0;
    value_count(value_at_key(revision->trailer, "/Size"), &size);
    EACH(PdfObject *const, known, s->known)
        if ((*known)->entry.number >= size && (*known)->value)
            return fail(s, STRUCTURE_BROKEN_LINK, revision->section);
    return (root->kind == SYNTAX_REFERENCE && leads_somewhere(s->all, root) &&
            (info->kind != SYNTAX_REFERENCE || leads_somewhere(s->all, info))) ||
           fail(s, STRUCTURE_BROKEN_LINK, revision->section);
}

/* A revision has one section, but for the first revision of a linearized file, which has two. */
static bool read_revision(Scan *s, const XrefSection *sections, size_t count)
{
    Revisions *all = s->all;
    Revision revision = {
        .all = all, .index = all->list.count, .trailer = sections->trailer, .section = sections->start};
    Objects fresh = {0};
    s->spans.count = 0;
    for (size_t i = 0; i < count; i++) {
        PUSH(s->arena, s->spans, (Span){sections[i].start, sections[i].end});
        if (!enter_section(s, &sections[i], revision.index, &fresh))
            return false;
    }
    if (!read_objects(s, fresh) ||
        !account_for_bytes(s, &revision, revision.index ? revisions_last(all)->end : 0, sections[count - 1].start,
                           count > 1) ||
        !check_links(s, &revision))
        return false;
    PUSH(s->arena, all->list, revision);
    return true;
}

/* In a linearized file, viewers take a page from the hints and not from the page tree. So there may be no page
 * object outside the tree, and the first page must be the tree's first. */
static bool check_linearization(Scan *s)
{
    const Revision *last = revisions_last(s->all);
    const PdfValue *hints = &PDF_NULL;
    size_t pages = 0;
    EACH(PdfObject *const, known, s->known) {
        const PdfValue *value = (*known)->value ? (*known)->value : &PDF_NULL;
        hints = value_at_key(value, "/Linearized") != &PDF_NULL ? value : hints;
        pages += *known == newest(s->all, (*known)->entry.number) &&
                 value_is_name(revision_get(last, value, "/Type"), "/Page");
    }
    const PdfValue *kids = revision_get(last, revision_catalog(last), "/Pages/Kids");
    return hints == &PDF_NULL ||
           (pages && kids->entries.count == pages &&
            kids->entries.items[0].value->number == value_at_key(hints, "/O")->number) ||
           fail(s, STRUCTURE_DUPLICATE, 0);
}

const Revisions *revisions_read(Arena *arena, Bytes bytes)
{
    Revisions *all = NEW(arena, Revisions);
    all->bytes = bytes;
    Scan s = {.arena = arena, .all = all, .budget = MOST_VALUES};
    bool good = read_sections(&s);
    for (size_t left = s.sections.count; good && left;) {
        const XrefSection *oldest = &s.sections.items[left - 1];
        const size_t count = left == s.sections.count && left > 1 && oldest[-1].start < oldest->start ? 2 : 1;
        left -= count;
        good = read_revision(&s, &s.sections.items[left], count);
    }
    if (!good)
        return all;
    const Revision *last = revisions_last(all);
    if (last->end + last->padding != bytes.size)
        fail(&s, STRUCTURE_STRAY_BYTES, last->end + last->padding);
    check_linearization(&s);
    return all;
}

const Revision *revisions_last(const Revisions *revisions)
{
    return &revisions->list.items[revisions->list.count - 1];
}

const PdfValue *revision_resolve(const Revision *revision, const PdfValue *value)
{
    if (value->kind != SYNTAX_REFERENCE)
        return value;
    const PdfObject *object = newest(revision->all, (size_t)value->number);
    while (object && object->revision > revision->index)
        object = object->earlier;
    return object && object->value ? object->value : &PDF_NULL;
}

const PdfValue *revision_get(const Revision *revision, const PdfValue *from, const char *path)
{
    char key[64];
    while (*path) {
        const size_t size = 1 + strcspn(path + 1, "/");
        if (size >= sizeof key)
            return &PDF_NULL;
        memcpy(key, path, size);
        key[size] = '\0';
        from = revision_resolve(revision, value_at_key(from, key));
        path += size;
    }
    return from;
}

const PdfValue *revision_catalog(const Revision *revision)
{
    return revision_get(revision, revision->trailer, "/Root");
}

PdfValues revision_items(Arena *arena, const Revision *revision, const PdfValue *array)
{
    PdfValues items = {0};
    if (array->kind == SYNTAX_ARRAY)
        EACH(const PdfEntry, entry, array->entries)
            PUSH(arena, items, revision_resolve(revision, entry->value));
    return items;
}
