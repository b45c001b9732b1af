#include "app/pact.h"

#include "app/family.h"
#include "app/output.h"
#include "exchange/messages/json.h"
#include "exchange/pact/write.h"

/* A model takes the family's identifier unless it sets its own. */
static void warn_of_shared_urn(Context *cx, const InputFile *input, const Node *product)
{
    const Family *family = (input->parsed ? input->parsed : app_parse(cx, input))->family;
    const char *urn = node_code(product, "urn");
    bool shared = false;
    for (size_t i = 0; family && i < family->models.count && !shared; i++) {
        const Node *model = family->models.items[i];
        Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
        shared = !node_equals(product, "model", family_model_name(model)) &&
                 node_equals(node_child(family_tree(&own, family, model), "product"), "urn", urn);
        arena_free(own.arena);
        if (shared)
            WARN(cx, product->place, "pact-urn-shared", plain(urn), plain(family_model_name(model)));
    }
}

Status app_pact(Context *cx, const AppSetup *setup, const InputFile *input, Lang lang, const char *fonts,
                PactResult *result)
{
    *result = (PactResult){.assessment = app_study(cx, setup, input, fonts)};
    Date today;
    json_t *footprint =
        result->assessment && app_today(cx, &today) ? pact_json(cx, result->assessment, lang, today) : NULL;
    if (!footprint)
        return STATUS_BAD_INPUT;
    const char *text = json_text(cx->arena, footprint);
    if (result->assessment->errors) {
        context_fail(cx, (Place){input->name, 0}, "pact-draft");
        return STATUS_FAILS;
    }
    if (cx->origins)
        warn_of_shared_urn(cx, input, result->assessment->ledger->inventory->product);
    result->json = bytes_of(text);
    return STATUS_DONE;
}

bool app_pact_check_output(Context *cx, const char *path, Strings inputs)
{
    if (output_check_no_input(cx, path, inputs) && !text_ends(text_lower(cx->arena, path), ".json"))
        FAIL(cx, ((Place){path, 0}), "output-ending", plain(".json"));
    return !cx->errors;
}
