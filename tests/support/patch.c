#include "support/patch.h"

#include "document/pdf/subset.h"
#include "trust/verify/signatures.h"

enum { SIGNATURE_DIGITS = 12000, RANGE_WIDTH = 40 };

Patch patch_begin(const char *name)
{
    Arena *arena = fresh()->arena;
    const Bytes old = read_bytes(name);
    const Revisions *revisions = revisions_read(arena, old);
    EXPECT(!revisions->fault, "%s is not sound", name);
    Patch patch = {.out = {.arena = arena}, .rows = {.arena = arena}, .last = revisions_last(revisions)};
    patch.next_number = (int)value_at_key(patch.last->trailer, "/Size")->number;
    buffer_append(&patch.out, old.data, old.size);
    return patch;
}

const PdfValue *patch_reference(const Patch *patch, const char *path)
{
    const char *key = strrchr(path, '/');
    const char *owner = key ? format("/Root%.*s", (int)(key - path), path) : "";
    return value_at_key(revision_get(patch->last, patch->last->trailer, owner), key ? key : "/Root");
}

const PdfValue *patch_page(const Patch *patch, size_t index)
{
    const PdfValue *pages = patch_reference(patch, "/Pages/Kids");
    EXPECT(index < pages->entries.count, "no page %zu", index);
    return pages->entries.items[index].value;
}

const char *patch_object(Patch *patch, const PdfValue *reference, const char *body)
{
    const int number = reference ? (int)reference->number : patch->next_number++;
    buffer_format(&patch->rows, "%d 1\n%010zu 00000 n \n", number, patch->out.size);
    buffer_format(&patch->out, "%d 0 obj\n%s\nendobj\n", number, body);
    return format("%d 0 R", number);
}

static const char *source_of(const PdfValue *value)
{
    return format("%.*s", (int)value->source.size, value->source.data);
}

void patch_set(Patch *patch, const PdfValue *reference, const char *key, const char *value)
{
    const char *entries = "";
    EACH(const PdfEntry, entry, revision_resolve(patch->last, reference)->entries)
        if (!text_equal(entry->key->data.data, key))
            entries = format("%s%s %s ", entries, source_of(entry->key), source_of(entry->value));
    patch_object(patch, reference, format("<< %s%s %s >>", entries, key, value));
}

void patch_extend(Patch *patch, const PdfValue *reference, const char *key, const char *item)
{
    const char *items = "";
    EACH(const PdfEntry, entry, revision_get(patch->last, revision_resolve(patch->last, reference), key)->entries)
        items = format("%s%s ", items, source_of(entry->value));
    patch_set(patch, reference, key, format("[%s%s]", items, item));
}

const char *pdf_stream(const char *entries, const char *data)
{
    return format("<< %s /Length %zu >>\nstream\n%s\nendstream", entries, strlen(data), data);
}

const char *patch_signature(Patch *patch, const char *entries)
{
    const char *reference = patch_object(patch, NULL,
                                         format("<< /Type /Sig %s /ByteRange %*s/Contents <%0*d> >>", entries,
                                                RANGE_WIDTH, "", SIGNATURE_DIGITS, 0));
    patch->contents = patch->out.size - strlen("<> >>\nendobj\n") - SIGNATURE_DIGITS;
    return reference;
}

void patch_end(Patch *patch, const char *name, const char *trailer)
{
    const PdfValue *old = patch->last->trailer;
    buffer_format(&patch->out,
                  "xref\n0 1\n0000000000 65535 f \n%strailer\n<< /Size %d /Prev %zu /Root %s /Info %s %s >>\n"
                  "startxref\n%zu\n%%%%EOF\n",
                  buffer_text(&patch->rows), patch->next_number, patch->last->section,
                  source_of(value_at_key(old, "/Root")), source_of(value_at_key(old, "/Info")), trailer,
                  patch->out.size);
    write_bytes(name, buffer_bytes(&patch->out));
}

void patch_sign(Patch *patch, const char *name, const char *command)
{
    patch_end(patch, name, "");
    char *file = patch->out.data;
    const size_t gap = patch->contents, after = gap + SIGNATURE_DIGITS + 2, rest = patch->out.size - after;
    const Bytes range = bytes_of(format("[0 %zu %zu %zu]", gap, after, rest));
    memcpy(file + gap - strlen("/Contents ") - RANGE_WIDTH, range.data, range.size);
    Buffer covered = {.arena = patch->out.arena}, digits = {.arena = patch->out.arena};
    buffer_append(&covered, file, gap);
    buffer_append(&covered, file + after, rest);
    write_bytes("covered", buffer_bytes(&covered));
    succeed("cd $T && { %s; } >signature.der", command);
    hex_add(&digits, read_bytes("signature.der"));
    assert_in_range(digits.size, 1, SIGNATURE_DIGITS);
    memcpy(file + gap + 1, buffer_text(&digits), digits.size);
    write_bytes(name, buffer_bytes(&patch->out));
}

const char *signatures_of(const char *name)
{
    Context *cx = fresh();
    PdfReader *file = reader_open(cx->arena, read_bytes(name));
    if (!file)
        return "failed | damaged";
    const Trust trust = {.store = trust_load(cx, text_split(cx->arena, scratch("authority.pem"), '\n')),
                         .at = time(NULL)};
    Signatures signers = {0};
    const Check check = signatures_check(cx, file, trust, &signers);
    const char *text = format("%s |", check_result_name(check.outcome));
    EACH(const Remark, remark, check.remarks)
        text = format("%s %s", text, remark->key);
    return text;
}
