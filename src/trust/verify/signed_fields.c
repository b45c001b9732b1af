#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for memmem()
#include "trust/verify/signed_fields.h"

#include "base/map.h"
#include "trust/pdfread/filters.h"
#include "trust/sign/der.h"
#include "trust/sign/sm2.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_EVIDENCE_BYTES = 64 << 20, MOST_EVIDENCE_ITEMS = 2000 };

/* The first revision in which the field has the signature that it has now. */
static const Revision *revision_of(const Revisions *revisions, const FormField *field)
{
    EACH(const Revision, revision, revisions->list)
        if (revision_get(revision, revision_resolve(revision, field->reference), "/V") != &PDF_NULL)
            return revision;
    return revisions_last(revisions);
}

/* The range must be the whole of the revision, but for the signature's own string. False if it is not. */
static bool read_range(Arena *arena, const Revision *revision, const PdfValue *signature, SignedBytes *content)
{
    const PdfValues range = revision_items(arena, revision, revision_get(revision, signature, "/ByteRange"));
    const PdfValue *string = value_at_key(signature, "/Contents");
    const Bytes file = revision->all->bytes;
    size_t n[4] = {0};
    for (size_t i = 0; i < COUNT_OF(n); i++)
        if (range.count != COUNT_OF(n) || !value_count(range.items[i], &n[i]))
            return false;
    const size_t end = n[2] + n[3];
    if (n[0] || n[1] >= n[2] || end < revision->end || end > revision->end + revision->padding ||
        string->kind != SYNTAX_STRING || string->source.data != file.data + n[1] ||
        string->source.size != n[2] - n[1])
        return false;
    content->first = (Bytes){file.data, n[1]};
    content->second = (Bytes){file.data + n[2], n[3]};
    return true;
}

/* Other unsigned attributes are not covered by any signature, and mean nothing here. */
static void read_own_timestamp(Arena *arena, SignedField *one)
{
    CMS_SignerInfo *info = one->signature.info;
    one->stamped = CMS_unsigned_get_attr_by_NID(info, NID_id_smime_aa_timeStampToken, -1) >= 0;
    if (one->stamped)
        one->stamp = timestamp_read(arena,
                                    der_string_bytes(CMS_unsigned_get0_data_by_OBJ(
                                        info, OBJ_nid2obj(NID_id_smime_aa_timeStampToken), -1, V_ASN1_SEQUENCE)),
                                    (SignedBytes){.first = der_string_bytes(CMS_SignerInfo_get0_signature(info))});
}

/* Programs that sign with SM2 disagree on /SubFilter, so the content tells which kind it is. Under a name that we
 * do not know, anything but an SM2 signature may be of a kind that is none of ours. */
static void read_by_content(Arena *arena, Bytes der, SignedBytes content, const PdfValue *kind, SignedField *one)
{
    if (seal_is_one(der)) {
        one->seal = seal_read(arena, der, content);
        one->signature = one->seal.signature;
        return;
    }
    const bool cades = value_is_name(kind, "/ETSI.CAdES.detached");
    one->signature = cms_read(arena, der, &content, cades);
    const X509 *certificate = one->signature.certificate;
    if (!cades && !value_is_name(kind, "/adbe.pkcs7.detached") &&
        !(certificate && sm2_is_key(X509_get0_pubkey(certificate))))
        one->signature = (CmsSignature){.state = CMS_UNSUPPORTED};
    if (one->signature.state == CMS_INTACT)
        read_own_timestamp(arena, one);
}

static CmsState state_of(Arena *arena, Bytes der, SignedBytes content)
{
    return seal_is_one(der) ? seal_read(arena, der, content).signature.state
                            : cms_read(arena, der, &content, false).state;
}

/* A program that saves a file anew moves each signature from the place that its range leaves for it. A range that
 * misses by one byte is a signer's own slip: it has put the string's brackets on the wrong side. */
static bool was_moved(Arena *arena, const Revision *revision, const PdfValue *signature)
{
    const PdfValues range = revision_items(arena, revision, revision_get(revision, signature, "/ByteRange"));
    const PdfValue *string = value_at_key(signature, "/Contents");
    const Bytes file = revision->all->bytes;
    size_t place = 0;
    if (range.count < 2 || !value_count(range.items[1], &place) || string->kind != SYNTAX_STRING)
        return false;
    for (size_t at = place ? place - 1 : 0; at <= place + 1 && at < file.size; at++)
        if (string->source.data == file.data + at)
            return false;
    /* Held against no bytes at all, only a real signature says that its content has changed. */
    const SignedBytes none = {.first = {file.data, 0}, .second = {file.data, 0}};
    return state_of(arena, string->data, none) == CMS_CONTENT_CHANGED;
}

static void read_signature(Arena *arena, const Revision *revision, SignedField *one, SignedBytes content)
{
    const PdfValue *dictionary = revision_get(revision, revision_resolve(revision, one->field->reference), "/V");
    if (!read_range(arena, revision, dictionary, &content)) {
        if (was_moved(arena, revision, dictionary))
            one->signature.state = CMS_CONTENT_CHANGED;
        return;
    }
    one->end = (size_t)(content.second.data - content.first.data) + content.second.size;
    const Bytes der = value_at_key(dictionary, "/Contents")->data;
    if (one->document_timestamp) {
        one->stamped = true;
        one->stamp = timestamp_read(arena, der, content);
        one->signature = one->stamp.signature;
    } else {
        read_by_content(arena, der, content, revision_get(revision, dictionary, "/SubFilter"), one);
    }
}

static int by_revision(const void *a, const void *b)
{
    const SignedField *first = a, *second = b;
    return first->revision != second->revision ? (first->revision < second->revision ? -1 : 1)
                                               : (first->field < second->field ? -1 : first->field > second->field);
}

SignedFields signed_fields_read(Arena *arena, const Revisions *revisions, const Form *form)
{
    SignedFields all = {0};
    EACH(const FormField, field, form->fields)
        if (field->signature != &PDF_NULL)
            PUSH(arena, all,
                 (SignedField){.field = field,
                               .revision = revision_of(revisions, field)->index,
                               .document_timestamp = form_field_is_timestamp(revisions_last(revisions), field)});
    if (!all.count)
        return all;
    qsort(all.items, all.count, sizeof *all.items, by_revision);
    size_t hashed = 0;
    EVP_MD_CTX *running = EVP_MD_CTX_new();
    const SignedBytes shared = {.running = running && EVP_DigestInit(running, EVP_sha256()) ? running : NULL,
                                .hashed = &hashed};
    EACH(SignedField, one, all)
        read_signature(arena, &revisions->list.items[one->revision], one, shared);
    EVP_MD_CTX_free(running);
    return all;
}

Evidence signed_fields_evidence(Arena *arena, const Revisions *revisions, SignedFields all, RevocationLists lists)
{
    Evidence evidence = evidence_new(arena, lists);
    EACH(const SignedField, one, all) {
        if (one->signature.cms)
            evidence_add_cms(arena, &evidence, one->signature.cms);
        if (one->seal.maker) {
            evidence_add_certificate(&evidence, one->seal.maker);
            evidence_add_certificate(&evidence, one->signature.certificate);
        }
        if (one->stamp.signature.cms && !one->document_timestamp)
            evidence_add_cms(arena, &evidence, one->stamp.signature.cms);
    }
    /* An update may drop a list that shows a revocation, so those of earlier revisions count too. */
    static const char *const KEYS[] = {"/DSS/CRLs", "/DSS/Certs"};
    Map seen = {0};
    size_t room = MOST_EVIDENCE_BYTES;
    EACH(const Revision, revision, revisions->list)
        for (size_t i = 0; i < COUNT_OF(KEYS); i++)
            EACH(const PdfEntry, entry, revision_get(revision, revision_catalog(revision), KEYS[i])->entries) {
                const PdfValue *stream = revision_resolve(revision, entry->value);
                Bytes der;
                if (seen.count < MOST_EVIDENCE_ITEMS && map_add(arena, &seen, map_key_of(arena, stream)) &&
                    filters_decode(arena, stream, room, &der)) {
                    room -= der.size;
                    evidence_add_der(arena, &evidence, der);
                }
            }
    return evidence;
}

/* Reads the signature whose byte range is written at `at`. `*end` gets the end of the bytes that it covers. */
static CmsState state_at(Arena *arena, Bytes file, size_t at, size_t *end)
{
    size_t budget = 16, n[4] = {0};
    PdfParser parser = {.arena = arena, .bytes = file, .at = at, .budget = &budget};
    const PdfValue *range = syntax_value(&parser);
    for (size_t i = 0; i < COUNT_OF(n); i++)
        if (!range || range->entries.count != COUNT_OF(n) || !value_count(range->entries.items[i].value, &n[i]))
            return CMS_BROKEN;
    if (n[0] || n[1] >= n[2] || n[2] > file.size || n[3] > file.size - n[2])
        return CMS_BROKEN;
    parser.at = n[1];
    const PdfValue *contents = syntax_value(&parser);
    if (!contents || contents->kind != SYNTAX_STRING)
        return CMS_BROKEN;
    *end = n[2] + n[3];
    const SignedBytes content = {.first = {file.data, n[1]}, .second = {file.data + n[2], n[3]}};
    return state_of(arena, contents->data, content);
}

bool signed_bytes_were_changed(Arena *arena, Bytes file)
{
    enum { MOST_TRIED = 16 };
    static const char KEY[] = "/ByteRange";
    size_t at = 0, end = 0;
    CmsState last = CMS_BROKEN;
    for (size_t tried = 0; tried < MOST_TRIED; tried++) {
        const char *found = memmem(file.data + at, file.size - at, KEY, strlen(KEY));
        if (!found)
            return last == CMS_INTACT && end < file.size;
        at = (size_t)(found - file.data) + strlen(KEY);
        last = state_at(arena, file, at, &end);
        if (last == CMS_CONTENT_CHANGED)
            return true;
    }
    return false;
}
