#include "app/compare.h"

#include "app/archive.h"
#include "app/family.h"
#include "exchange/results/result.h"

static void take_study(ComparedStudies *compared, const Context *reading, const Assessment *study)
{
    PUSH(reading->arena, compared->readings, *reading);
    if (study)
        PUSH(reading->arena, compared->studies, study);
    else
        compared->failed = true;
}

void app_compare_add_archived(Context *cx, const AppSetup *setup, const char *archive, Filter filter,
                              const char *fonts, ComparedStudies *compared)
{
    filter.kind = "report";
    filter.status = "stands";
    Store *store = app_archive_open(cx, archive, STORE_READ);
    const Records found = store ? archive_find(store, cx->arena, &filter) : (Records){0};
    Map numbers = {0};
    EACH(const Record, one, found) {
        InputFile pdf = {.name = one->values[FIELD_NUMBER]};
        if (!text_equal(text_key_lower(cx->arena, one->values[FIELD_MODEL]),
                        text_key_lower(cx->arena, filter.model)) ||
            !map_add(cx->arena, &numbers, pdf.name))
            continue;
        Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
        take_study(compared, &own,
                   archive_bytes(&own, store, one, &pdf.bytes) ? app_study(&own, setup, &pdf, fonts) : NULL);
    }
}

void app_compare_add_file(Context *cx, const AppSetup *setup, const char *path, const char *model,
                          const char *fonts, ComparedStudies *compared)
{
    const Context fresh = {.arena = cx->arena, .catalogue = cx->catalogue};
    Context own = fresh;
    InputFile input;
    if (!input_read(&own, path, &input)) {
        take_study(compared, &own, NULL);
        return;
    }
    ParsedInput *parsed = reader_is_pdf(input.bytes) ? NULL : app_parse(cx, &input);
    const Family *family = parsed ? parsed->family : NULL;
    input.parsed = parsed;
    compared->any_family = compared->any_family || (parsed && inventory_is_family(parsed->inventory));
    for (size_t i = 0; i < (family && !model ? family->models.count : 1); i++) {
        own = fresh;
        input.model = !family ? NULL : model ? model : family_model_name(family->models.items[i]);
        take_study(compared, &own, app_study(&own, setup, &input, fonts));
        if (family)
            parsed->reading.diagnostics.count = 0; /* what concerns them all is said with the first */
    }
}

void app_compare_add_all(Arena *arena, const ComparedStudies *more, ComparedStudies *compared)
{
    EACH(const Context, reading, more->readings)
        PUSH(arena, compared->readings, *reading);
    for (size_t i = 0; i < more->studies.count; i++)
        PUSH(arena, compared->studies, more->studies.items[i]);
    compared->failed = compared->failed || more->failed;
}

Status app_compare(Context *cx, Studies studies, bool track, const Comparison **comparison)
{
    *comparison = comparison_make(cx, studies, track);
    return (*comparison)->valid ? STATUS_DONE : STATUS_FAILS;
}

json_t *app_compare_json(const Comparison *comparison, Lang lang)
{
    return comparison_json(comparison, lang);
}

const char *app_compare_text(Context *cx, const AppSetup *setup, const Comparison *comparison, Lang lang)
{
    const Data *view = view_comparison(cx, comparison, &(ViewOptions){.house_style = setup->house_style});
    return compose_text(cx, setup->house_style, lang, "text/comparison", view);
}

bool app_compare_pdf(Context *cx, const AppSetup *setup, const Comparison *comparison, const RenderRequest *request,
                     Bytes *pdf)
{
    RenderOptions render;
    return app_render_options(cx, setup, request, &render) && compose_comparison(cx, comparison, &render, pdf);
}
