#include "app/rewrite.h"

#include "app/family.h"
#include "exchange/workbook/export.h"
#include "exchange/workbook/glossary.h"
#include "exchange/workbook/import.h"
#include "study/footprint/origin.h"
#include "study/inventory/edit.h"
#include "study/inventory/tidy.h"

Lang app_rewrite_lang(const Context *cx, const RewriteRequest *request)
{
    return request->lang_given || !cx->cells ? request->lang : glossary_lang(cx->cells->glossary);
}

/* The tree is read back as any inventory is, so that no faulty file is ever written. */
bool app_rewrite(Context *cx, const AppSetup *setup, const Inventory *old, const Node *root,
                 const RewriteRequest *request, Bytes *bytes)
{
    const Schema schema = schema_of(cx->arena, old->dialect);
    *bytes = bytes_of(tidy_write(cx->arena, &schema, root, &(LineNodes){0}));
    Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
    const Inventory *written = inventory_parse(&own, old->path, *bytes, old->dialects);
    if (written && !own.errors && request->format == FORMAT_WORKBOOK)
        workbook_export(&own, written, setup->library, app_rewrite_lang(cx, request), bytes);
    EACH(const Diagnostic, fault, own.diagnostics)
        if (fault->severity == SEVERITY_ERROR)
            context_report(cx, SEVERITY_ERROR, (Place){old->path, 0}, fault->message);
    workbook_warn_of_formulas(cx);
    return !cx->errors;
}

bool app_confirm_factors(Context *cx, const AppSetup *setup, const InputFile *input, const RewriteRequest *request,
                         Bytes *bytes, size_t *confirmed)
{
    const Inventory *inventory = app_inventory_whole(cx, input);
    if (!inventory || cx->errors)
        return false;
    Node *root = edit_copy(cx->arena, inventory->root, NULL);
    *confirmed = confirm_accepted_factors(cx->arena, root);
    return app_rewrite(cx, setup, inventory, root, request, bytes);
}
