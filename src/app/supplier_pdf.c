#include "app/supplier_pdf.h"

#include "app/admit.h"
#include "report/attachments/stated_scope.h"
#include "study/footprint/lookup.h"
#include "study/footprint/service.h"
#include "study/review/summary.h"

#include <string.h>

/* That a file cannot be recomputed, or rests on its own suppliers' word, is its nature and no gap in the check. */
static bool was_checked_in_part(const Verification *v)
{
    const Check *const checks[] = {&v->signatures, &v->figures, &v->pages};
    for (size_t i = 0; i < COUNT_OF(checks); i++)
        EACH(const Remark, remark, checks[i]->remarks)
            if (remark->concern == CONCERN_UNCHECKED || remark->concern == CONCERN_DOUBTFUL_SEAL ||
                remark->concern == CONCERN_UNPROVEN_OVERLAY || remark->concern == CONCERN_PAGES_IN_PART)
                return true;
    return false;
}

/* From the inventory where the file carries one, and else as the file states it. */
static StatedScope scope_of(const Context *cx, const Verification *v, const Ledger *ledger)
{
    if (!v->study)
        return attachments_scope(cx, &v->attachments, ledger);
    const Node *scope = ledger->inventory->scope;
    return (StatedScope){ledger->unit, node_date(scope, "from"), node_date(scope, "to"), ledger->gwp_set,
                         !ledger->supply_transport};
}

/* Where the unit is a mass, the study's "product" may be any batch, so it stands for no piece. */
static void take_scope(const Context *cx, const Verification *v, const Ledger *ledger, SupplierDocument *document)
{
    const StatedScope scope = scope_of(cx, v, ledger);
    document->amount = unit_product_amount(cx->arena, &scope.unit);
    document->pieces = document->amount && quantity_is(document->amount, BASE_MASS) ? 0 : 1;
    if (scope.gwp_set) /* format 1 has no units of the user's own, and its others may read as plain counts */
        document->units_in_piece = service_units_in_piece(&scope.unit);
    const Quantity *mass = v->study ? node_quantity(ledger->inventory->product, "net-mass") : NULL;
    document->piece_kg = mass ? mass->value : 0;
    document->from = scope.from;
    document->to = scope.to;
    document->gwp = scope.gwp_set ? gwp_report_of(cx->arena, ledger->standard, scope.gwp_set) : NULL;
    document->lacks_inbound_transport = scope.lacks_inbound_transport;
}

static bool names(Arena *arena, const char *text, const char *company)
{
    return text && company && strstr(text_key_lower(arena, text), text_key_lower(arena, company));
}

/* A buyer may trust a supplier's certificate for its declarations, but a producer does not verify itself. */
static void take_statement(Arena *arena, const Verification *v, SupplierDocument *document)
{
    const json_t *review = v->attachments.review;
    const char *number = review_summary_text(review, "number"), *until = review_summary_text(review, "valid_until");
    if (number)
        document->number = supplier_text(arena, number);
    if (review_summary_text(review, "date"))
        date_parse(arena, review_summary_text(review, "date"), &document->valid_from);
    if (until)
        date_parse(arena, until, &document->valid_until);
    document->body = supplier_text(arena, review_summary_text(review, "body"));
    document->concludes_pass = text_equal(review_summary_text(review, "conclusion"), "pass");
    document->made_by_subject = names(arena, document->body, document->producer);
    EACH(const Signature, signature, v->signers)
        document->made_by_subject =
            document->made_by_subject || names(arena, signature->subject, document->producer);
}

bool supplier_pdf_read(Context *cx, const AppSetup *setup, const char *name, Bytes bytes,
                       SupplierDocument *document)
{
    Arena *arena = cx->arena;
    Trust trust = setup->trust;
    trust.at = time(NULL); /* a server's setup may be months old */
    const Verification v = verify_pdf(cx, name, bytes, trust, verify_cache_new(arena, setup->fonts));
    if (!admit_pdf(cx, (Place){0}, &v, PDF_FOR_FIGURES))
        return false;
    const Attachments *attachments = &v.attachments;
    const Ledger *ledger = v.study ? v.study->ledger : attachments_summary(arena, attachments);
    if (text_equal(manifest_text(attachments, "kind"), kind_traits(DOCUMENT_REVIEW_REPORT)->name)) {
        context_fail(cx, (Place){0}, "supplier-review-report");
        return false;
    }
    if (!ledger || !supplied_kind_named(manifest_text(attachments, "kind"), &document->kind) ||
        !ledger_cradle_to_gate(ledger, &document->kgco2e)) {
        context_fail(cx, (Place){0}, "supplier-no-gate");
        return false;
    }
    document->number = supplier_text(arena, manifest_text(attachments, "number"));
    document->producer = supplier_text(arena, manifest_text(attachments, "producer"));
    document->product = supplier_text(arena, manifest_text(attachments, "product"));
    document->model = supplier_text(arena, manifest_text(attachments, "model"));
    document->draft = v.draft;
    document->checked_in_part = was_checked_in_part(&v);
    take_scope(cx, &v, ledger, document);
    EACH(const Signature, signature, v.signers)
        PUSH(arena, document->signers,
             (SupplierSigner){supplier_text(arena, signature->signer), signature->trusted});
    if (document->kind == SUPPLIED_STATEMENT)
        take_statement(arena, &v, document);
    return true;
}
