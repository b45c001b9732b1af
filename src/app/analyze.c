#include "app/analyze.h"

#include "exchange/results/result.h"

json_t *app_analyze_json(Context *cx, const Assessment *assessment, Sampling sampling, Lang lang)
{
    return analysis_json(analysis_make(cx, assessment->ledger, assessment->scenarios, &assessment->plan, sampling),
                         lang);
}

const char *app_analyze_text(Context *cx, const AppSetup *setup, const Assessment *assessment, Sampling sampling,
                             Lang lang)
{
    const ViewOptions view = {.date = {1970, 1, 1}, .house_style = setup->house_style, .sampling = sampling};
    return compose_text(cx, setup->house_style, lang, "text/analysis", view_build(cx, assessment, &view));
}
