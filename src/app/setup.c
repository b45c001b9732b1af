#include "app/setup.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

bool app_setup(Context *cx, Catalogue *catalogue, const char *templates, Strings factor_folders,
               Strings factor_maps, AppSetup *setup)
{
    setup->house_style = house_style_load(cx, templates, catalogue);
    setup->library = library_load_mapped(cx, factor_folders, factor_maps);
    return setup->house_style && setup->library;
}

bool app_today(Context *cx, Date *today)
{
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    const bool fixed = epoch && *epoch;
    const time_t seconds = fixed ? (time_t)strtoll(epoch, NULL, 10) : time(NULL);
    struct tm day;
    if ((fixed && (epoch[strspn(epoch, "0123456789")] || strlen(epoch) > 11)) ||
        !(fixed ? gmtime_r : localtime_r)(&seconds, &day)) {
        FAIL(cx, (Place){0}, "epoch-broken", plain(epoch));
        return false;
    }
    *today = date_of(&day);
    return true;
}

bool app_render_options(Context *cx, const AppSetup *setup, const RenderRequest *request, RenderOptions *render)
{
    *render = (RenderOptions){.kind = request->kind,
                              .lang = request->lang,
                              .house_style = setup->house_style,
                              .sampling = request->sampling,
                              .detached = request->detached,
                              .cache = batch_cache_new(cx->arena)};
    FontChoice choice = {.folder = request->fonts};
    memcpy(choice.families, setup->house_style->families, sizeof choice.families);
    const bool markdown = request->format == WRITE_MARKDOWN;
    render->fonts = markdown ? NULL : fonts_load(cx, &choice);
    return (render->fonts || markdown) && app_today(cx, &render->today);
}
