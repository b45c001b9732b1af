#include "app/factors.h"

#include "exchange/results/result.h"

Search app_factors(Context *cx, const AppSetup *setup, Strings words)
{
    return library_search(cx, setup->library, words);
}

static json_t *hit_json(const Hit *hit, Lang lang)
{
    json_t *aliases = json_array(), *values = json_object();
    EACH(const char *, alias, hit->aliases)
        json_array_append_new(aliases, json_string(*alias));
    json_t *row =
        json_pack("{ss ss? ss ss so ss? ss? ss? ss? ss? sb ss}", "type", hit->type, "id", hit->id, "name",
                  hit->name.in[LANG_ZH], "name_en", hit->name.in[LANG_EN], "aliases", aliases, "year", hit->year,
                  "region", hit->region.in[lang], "source", hit->source.in[lang], "licence", hit->licence.in[lang],
                  "note", hit->note.in[lang], "proxy", hit->proxy, "use", hit->use.in[lang]);
    json_object_set_new(row, "coarse", json_boolean(hit->coarse));
    Arena *scratch = arena_new();
    EACH(const HitValue, value, hit->values) {
        const Unit *unit = &value->quantity->unit;
        json_t *one = json_pack("{sf ss}", "value", value->quantity->value / unit->scale, "unit",
                                result_unit_text(scratch, unit->symbol));
        if (value->name)
            json_object_set(values, value->name, one);
        else
            json_object_update(row, one);
        json_decref(one);
    }
    arena_free(scratch);
    json_object_set_new(row, "values", values);
    return row;
}

json_t *app_factors_json(Hits hits, Lang lang)
{
    json_t *rows = json_array();
    EACH(const Hit, hit, hits)
        json_array_append_new(rows, hit_json(hit, lang));
    return rows;
}
