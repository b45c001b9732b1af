#include "app/family.h"

#include "exchange/workbook/import.h"
#include "study/standards/own.h"

const Inventory *app_inventory_whole(Context *cx, const InputFile *input)
{
    return inventory_with_files(
        cx->arena, workbook_or_xml(cx, input->name, input->bytes, standards_known(cx->catalogue)), input->files);
}

ParsedInput *app_parse(const Context *cx, const InputFile *input)
{
    ParsedInput *parsed = NEW(cx->arena, ParsedInput);
    Context *reading = &parsed->reading;
    *reading = (Context){.arena = cx->arena, .catalogue = cx->catalogue};
    parsed->file = *input;
    parsed->inventory = app_inventory_whole(reading, input);
    Family *family = inventory_is_family(parsed->inventory) ? family_of(reading, parsed->inventory) : NULL;
    if (family)
        family_check_allocations(reading, family);
    parsed->family = family;
    return parsed;
}

bool app_try_family(Context *cx, const AppSetup *setup, const Inventory *inventory)
{
    Family *family = family_of(cx, inventory);
    if (!family)
        return false;
    family_check_allocations(cx, family);
    EACH(const Node *const, model, family->models) {
        Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
        const bool computes = app_assess(&own, setup, family_resolve(&own, family, *model)) && !own.errors;
        arena_free(own.arena);
        if (!computes) {
            app_assess(cx, setup, family_resolve(cx, family, *model));
            return false;
        }
    }
    return true;
}

static void take_over(Context *cx, const Context *reading)
{
    cx->cells = reading->cells;
    cx->errors += reading->errors;
    cx->warnings += reading->warnings;
    EACH(const Diagnostic, diagnostic, reading->diagnostics)
        PUSH(cx->arena, cx->diagnostics, *diagnostic);
}

const Node *app_model_wanted(Context *cx, const InputFile *input, const Inventory *whole, const Family *family)
{
    const Place place = {input->name, 0};
    if (!inventory_is_family(whole)) {
        const char *own = family_key(cx->arena, node_code(whole->product, "model"));
        if (input->model && !text_equal(own, family_key(cx->arena, input->model)))
            FAIL(cx, place, "model-nowhere", plain(input->model));
        return NULL;
    }
    if (!family)
        return NULL;
    if (input->model)
        return family_model(cx, family, input->model, place);
    if (family->models.count == 1)
        return family->models.items[0];
    FAIL(cx, place, "model-needed", family_names(cx, family));
    return NULL;
}

const Inventory *app_inventory_of_model(Context *cx, const InputFile *input)
{
    const ParsedInput *parsed = input->parsed ? input->parsed : app_parse(cx, input);
    take_over(cx, &parsed->reading);
    if (!parsed->inventory)
        return NULL;
    const Node *model = app_model_wanted(cx, input, parsed->inventory, parsed->family);
    if (!inventory_is_family(parsed->inventory))
        return parsed->inventory;
    return model ? family_resolve(cx, parsed->family, model) : NULL;
}
