#include "app/study.h"

#include "app/admit.h"
#include "app/family.h"
#include "app/suppliers.h"
#include "study/standards/standards.h"

const Inventory *app_inventory(Context *cx, const InputFile *input)
{
    return app_inventory_of_model(cx, input);
}

const Assessment *app_assess(Context *cx, const AppSetup *setup, const Inventory *inventory)
{
    inventory = app_read_suppliers(cx, setup, inventory);
    const Ledger *ledger =
        inventory ? ledger_compute(cx, inventory, standard_of(inventory->dialect), setup->library) : NULL;
    return ledger ? assessment_make(cx, ledger) : NULL;
}

const Assessment *app_assess_for_document(Context *cx, const AppSetup *setup, const InputFile *input,
                                          Pictures *pictures)
{
    const Inventory *inventory = app_inventory(cx, input);
    const Assessment *assessment = app_assess(cx, setup, inventory);
    if (inventory)
        *pictures = pictures_load(cx, inventory);
    return cx->errors ? NULL : assessment;
}

const Assessment *app_study(Context *cx, const AppSetup *setup, const InputFile *input, const char *fonts)
{
    if (!reader_is_pdf(input->bytes))
        return app_assess(cx, setup, app_inventory(cx, input));
    const Verification v =
        verify_pdf(cx, input->name, input->bytes, (Trust){0}, verify_cache_new(cx->arena, fonts));
    return admit_pdf(cx, (Place){input->name, 0}, &v, PDF_AS_STUDY) ? v.study : NULL;
}

Status app_study_status(const Assessment *assessment)
{
    return !assessment ? STATUS_BAD_INPUT : assessment->errors ? STATUS_FAILS : STATUS_DONE;
}
