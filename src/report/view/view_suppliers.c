#include "report/view/view_suppliers.h"

#include "study/footprint/supplied.h"

static void add_document(const Viewer *v, Data *row, const Supplied *supplied)
{
    const SupplierDocument *document = supplied->document;
    data_set_text(row, "kind", word_in(v->cx, "supplied", supplied_kind_name(document->kind)));
    data_set_text(row, "number", plain(document->number));
    data_set_text(row, "sha256", plain(document->sha256));
    data_set_text(row, "producer", plain(document->producer));
    data_set_text(row, "product", JOIN(v->arena, plain(" "), plain(document->product), plain(document->model)));
    data_set_text(row, "period",
                  document->to.year ? SAY(v->cx, "period", date_phrase(v->arena, document->from),
                                          date_phrase(v->arena, document->to))
                                    : plain(NULL));
    data_set_text(row, "gwp", plain(document->gwp));
    data_set_text(row, "signers", supplied_signers(v->cx, document, false));
    data_set_flag(row, "trusted", supplier_document_is_trusted(document));
    data_set_text(row, "body", plain(document->body));
    data_set_text(row, "valid_until", date_phrase(v->arena, document->valid_until));
    data_set_flag(row, "verified", supplied->verified);
    Data *uses = data_set_list(row, "uses");
    EACH(const Factor *const, factor, supplied->factors) {
        Data *use = data_add_map(uses);
        data_set_text(use, "name", (*factor)->name);
        data_set_text(use, "value", plain((*factor)->value->digits));
        data_set_text(use, "unit", (*factor)->value->unit.symbol);
        data_set_flag(use, "per_piece", !phrase_given((*factor)->value->unit.per));
    }
}

void view_add_suppliers(const Viewer *v, Data *root)
{
    Data *list = data_set_list(root, "supplier_documents");
    EACH(const Supplied, supplied, v->ledger->supplied)
        add_document(v, data_add_map(list), supplied);
}
