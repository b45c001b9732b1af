#include "report/style/kinds.h"

#include "base/text.h"

static const KindTraits KINDS[] = {
    [DOCUMENT_REPORT] = {"report", NULL, SIGNER_PREPARE, true, false},
    [DOCUMENT_DECLARATION] = {"declaration", "declaration", SIGNER_SEAL, false, false},
    [DOCUMENT_STATEMENT] = {"statement", "statement", SIGNER_APPROVE, false, true},
    [DOCUMENT_REVIEW_REPORT] = {"review-report", "review-report", SIGNER_PREPARE, true, true},
};

const KindTraits *kind_traits(DocumentKind kind)
{
    return &KINDS[kind];
}

bool kind_named(const char *name, DocumentKind *kind)
{
    for (size_t i = 0; i < COUNT_OF(KINDS); i++)
        if (text_equal(KINDS[i].name, name)) {
            *kind = (DocumentKind)i;
            return true;
        }
    return false;
}

const char *kind_template(DocumentKind kind, const char *standard_id)
{
    return KINDS[kind].template_name ? KINDS[kind].template_name : standard_id;
}
