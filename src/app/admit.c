#include "app/admit.h"

/* The first is zero, so that what the table leaves out is refused. */
typedef enum { REFUSE, REFUSE_IN_FIGURES, ADMIT_WITH_WARNING, ADMIT } Admission;

/* The columns are: to sign, to archive, as a study, and for its figures alone. The archive marks an untrusted
 * signer in the register, and a buyer's study makes a doubt of one. */
static const Admission ADMITTED[CONCERN_COUNT][PDF_USE_COUNT] = {
    [CONCERN_NONE] = {ADMIT, ADMIT, ADMIT, ADMIT},
    [CONCERN_UNCHECKED] = {ADMIT_WITH_WARNING, ADMIT, REFUSE_IN_FIGURES, ADMIT_WITH_WARNING},
    [CONCERN_FAULT] = {REFUSE, REFUSE, REFUSE, REFUSE},
    [CONCERN_CHANGED] = {REFUSE, REFUSE, REFUSE, REFUSE},
    [CONCERN_UNSIGNED] = {ADMIT, ADMIT, ADMIT, ADMIT},
    [CONCERN_UNTRUSTED] = {REFUSE, ADMIT, REFUSE, ADMIT},
    [CONCERN_SIGNER_EXPIRED] = {REFUSE, ADMIT, REFUSE, ADMIT},
    [CONCERN_SIGNER_REVOKED] = {REFUSE, REFUSE, REFUSE, REFUSE},
    [CONCERN_UNPROVEN_OVERLAY] = {ADMIT_WITH_WARNING, REFUSE, ADMIT, ADMIT_WITH_WARNING},
    [CONCERN_DOUBTFUL_SEAL] = {ADMIT_WITH_WARNING, ADMIT_WITH_WARNING, ADMIT, ADMIT_WITH_WARNING},
    [CONCERN_NO_INVENTORY] = {ADMIT_WITH_WARNING, ADMIT, REFUSE, ADMIT_WITH_WARNING},
    [CONCERN_PAGES_IN_PART] = {ADMIT_WITH_WARNING, ADMIT_WITH_WARNING, ADMIT, ADMIT_WITH_WARNING},
    [CONCERN_OWN_STANDARD] = {ADMIT_WITH_WARNING, ADMIT_WITH_WARNING, REFUSE, ADMIT_WITH_WARNING},
    [CONCERN_OWN_FACTOR] = {ADMIT, ADMIT_WITH_WARNING, ADMIT, ADMIT},
    [CONCERN_SUPPLIER_UNSEEN] = {ADMIT_WITH_WARNING, ADMIT, ADMIT, ADMIT_WITH_WARNING},
    [CONCERN_DRAFT] = {REFUSE, REFUSE, ADMIT, ADMIT_WITH_WARNING},
    [CONCERN_DRAFT_TODAY] = {ADMIT_WITH_WARNING, ADMIT_WITH_WARNING, ADMIT, ADMIT_WITH_WARNING},
};

/* The remark, in words that say what it means for this use. */
static Message wording(const Context *cx, PdfUse use, const Remark *remark, bool refused)
{
    if (use == PDF_TO_SIGN && remark->concern == CONCERN_DRAFT)
        return message_of(cx, "sign-draft");
    if (use == PDF_TO_SIGN)
        return MESSAGE(cx, refused ? "sign-refused" : "sign-unchecked", remark->text);
    if (use == PDF_TO_ARCHIVE && refused)
        return MESSAGE(cx, "archive-refused", remark->text);
    if (use == PDF_AS_STUDY && remark->concern == CONCERN_OWN_STANDARD)
        return MESSAGE(cx, "own-standard.study-of-other-edition", remark->text);
    return (Message){.text = remark->text};
}

bool admit_pdf(Context *cx, Place place, const Verification *verification, PdfUse use)
{
    const Check *const checks[] = {&verification->signatures, &verification->figures, &verification->pages};
    const size_t before = cx->errors;
    for (size_t i = 0; i < COUNT_OF(checks); i++)
        EACH(const Remark, remark, checks[i]->remarks) {
            const Admission admission = ADMITTED[remark->concern][use];
            const bool refused =
                admission == REFUSE || (admission == REFUSE_IN_FIGURES && checks[i] == &verification->figures);
            if (refused || admission == ADMIT_WITH_WARNING)
                context_report(cx, refused ? SEVERITY_ERROR : SEVERITY_WARNING, place,
                               wording(cx, use, remark, refused));
        }
    return cx->errors == before;
}
