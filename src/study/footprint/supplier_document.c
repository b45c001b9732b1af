#include "study/footprint/supplier_document.h"

static const char *const KIND_NAMES[SUPPLIED_KIND_COUNT] = {"report", "declaration", "statement", "pact"};

const char *supplied_kind_name(SuppliedKind kind)
{
    return KIND_NAMES[kind];
}

bool supplied_kind_named(const char *name, SuppliedKind *kind)
{
    for (*kind = 0; *kind < SUPPLIED_KIND_COUNT; (*kind)++)
        if (text_equal(KIND_NAMES[*kind], name))
            return true;
    return false;
}

const SupplierDocument *supplier_document_find(const SupplierDocuments *documents, const char *file,
                                               const char *picked)
{
    if (documents)
        EACH(const SupplierDocument, document, documents->all)
            if (text_equal(document->file, file) && text_equal(document->picked, picked))
                return document;
    return NULL;
}

bool supplier_document_is_trusted(const SupplierDocument *document)
{
    EACH(const SupplierSigner, signer, document->signers)
        if (!signer->trusted)
            return false;
    return document->signers.count > 0;
}

bool supplier_document_has_expired(const SupplierDocument *document, Date on)
{
    return document->valid_until.year && on.year && date_serial(document->valid_until) < date_serial(on);
}

bool supplier_document_is_later(const SupplierDocument *document, Date on)
{
    return on.year && ((document->valid_from.year && date_serial(document->valid_from) > date_serial(on)) ||
                       (document->to.year && date_serial(document->to) > date_serial(on)));
}

bool supplier_document_verifies(const SupplierDocument *document, Date on)
{
    return document->kind == SUPPLIED_STATEMENT && supplier_document_is_trusted(document) &&
           document->concludes_pass && !document->made_by_subject && !document->draft &&
           !document->checked_in_part && on.year && !supplier_document_has_expired(document, on) &&
           !supplier_document_is_later(document, on);
}

const char *supplier_text(Arena *arena, const char *text)
{
    enum { MOST_CHARACTERS = 200 };
    if (!text || !*text)
        return NULL;
    const char *start = text_printable(arena, text), *end = start;
    for (size_t i = 0; i < MOST_CHARACTERS; i++)
        text_next(&end);
    return text_format(arena, "%.*s%s", (int)(end - start), start, *end ? "…" : "");
}
