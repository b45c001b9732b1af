#include "trust/verify/stated_view.h"

#include "report/attachments/printed_checks.h"
#include "report/attachments/stated_scope.h"
#include "report/view/view_review.h"

const Data *stated_view(const Context *cx, const Attachments *attachments, const Recomputed *study)
{
    if (!study->assessment) {
        const StudySummary summary =
            attachments_study_summary(cx, attachments, study->summary, study->options.date);
        return view_of_summary(cx, &summary, &study->options);
    }
    Data *root = data_map(cx->arena);
    const Viewer v = {.cx = cx, .arena = cx->arena, .ledger = study->summary, .options = &study->options};
    const Data *view = view_build(cx, study->assessment, &study->options);
    EACH(const DataMember, member, view->members)
        data_set(root, member->key, member->value);
    if (attachments->release.earlier_method) {
        printed_checks_restore(root, json_object_get(attachments->result, PRINTED_CHECKS));
        view_add_review(&v, root); /* the rows are the file's own, but their decisions are the record's */
    }
    return root;
}
