#include "factors/search.h"

#include <string.h>

/* R-410A is R410A, as it is in an inventory. */
static void add_searchable(Buffer *out, const char *text)
{
    for (const char *at = text ? text_key_lower(out->arena, text) : ""; *at; at++)
        if (*at != '-')
            buffer_add_char(out, *at);
}

static bool matches(Arena *arena, const Hit *hit, const char *kind, Strings words)
{
    Buffer names = {.arena = arena};
    Strings all = {0};
    const char *const fixed[] = {hit->id, hit->name.in[LANG_ZH], hit->name.in[LANG_EN], kind};
    for (size_t i = 0; i < COUNT_OF(fixed); i++)
        PUSH(arena, all, fixed[i]);
    EACH(const char *, alias, hit->aliases)
        PUSH(arena, all, *alias);
    EACH(const char *, name, all) {
        add_searchable(&names, *name);
        buffer_add_char(&names, '\n');
    }
    EACH(const char *, one, words) {
        Buffer wanted = {.arena = arena};
        add_searchable(&wanted, *one);
        if (!strstr(buffer_text(&names), buffer_text(&wanted)))
            return false;
    }
    return true;
}

static const char *attribute_text(Arena *arena, const char *text)
{
    Buffer out = {.arena = arena};
    for (; *text; text++) {
        if (strchr("&<\"", *text))
            buffer_add(&out, *text == '&' ? "&amp;" : *text == '<' ? "&lt;" : "&quot;");
        else
            buffer_add_char(&out, *text);
    }
    return buffer_text(&out);
}

static Hit factor_hit(const Context *cx, const Factor *factor)
{
    const Phrase attribute = plain(factor->kind == KIND_UPSTREAM ? "upstream" : "factor");
    const Phrase name = plain(attribute_text(cx->arena, factor->name.in[LANG_ZH]));
    const Phrase until = factor->valid_until.year
                             ? SAY(cx, "valid-until", date_phrase(cx->arena, factor->valid_until))
                             : plain(NULL);
    Hit hit = {.type = "factor",
               .id = factor->id,
               .year = factor->year,
               .name = factor->name,
               .region = factor->region,
               .source = factor->source,
               .licence = factor->licence,
               .aliases = factor->aliases,
               .proxy = factor->proxy,
               .note = JOIN(cx->arena, word(cx, "clause-separator"),
                            word_in(cx, "kind", factor_kind_name(factor->kind)), factor->note, until),
               .use = factor->id ? SAY(cx, "use.factor-or-id", attribute, name,
                                       plain(attribute_text(cx->arena, factor->id)))
                                 : SAY(cx, "use.factor", attribute, name)};
    PUSH(cx->arena, hit.values, (HitValue){NULL, factor->value});
    return hit;
}

static Hit fuel_hit(const Context *cx, const Fuel *fuel)
{
    Hit hit = {.type = "fuel",
               .id = fuel->id,
               .name = fuel->name,
               .source = fuel->source,
               .aliases = fuel->aliases,
               .use = SAY(cx, "use.fuel", plain(fuel->name.in[LANG_ZH]))};
    PUSH(cx->arena, hit.values, (HitValue){"ncv", fuel->ncv});
    PUSH(cx->arena, hit.values, (HitValue){"carbon", fuel->carbon});
    PUSH(cx->arena, hit.values, (HitValue){"oxidation", fuel->oxidation});
    return hit;
}

static Hit gas_hit(const Context *cx, const Gas *gas, Strings sets)
{
    Hit hit = {.type = "gas",
               .id = gas->id,
               .name = gas->name,
               .aliases = gas->aliases,
               .use = SAY(cx, "use.gas", plain(gas->id))};
    Phrases sources = {0}, parts = {0};
    for (size_t i = 0; i < sets.count; i++) {
        double gwp = 0;
        Weighing used = {0};
        /* Some blends hold a hydrocarbon that no assessment has. */
        if (gas_weigh(cx->arena, gas,
                      text_equal(sets.items[i], "ar6") && gas->parts.count ? "ar6 non-ipcc" : sets.items[i], &gwp,
                      &used))
            continue;
        PUSH(cx->arena, hit.values, (HitValue){sets.items[i], quantity_of(cx->arena, gwp, "")});
        EACH(const WeighedPart, part, used)
            if (hit.values.count == 1)
                phrases_add_once(cx->arena, &sources, part->potential->source);
    }
    EACH(const BlendPart, part, gas->parts)
        PUSH(cx->arena, parts,
             JOIN(cx->arena, plain(" "), quantity_phrase(cx->arena, quantity_percent(cx->arena, part->mass_share)),
                  part->gas->name));
    phrases_add_once(cx->arena, &sources, gas->source);
    hit.source = word_list(cx, sources);
    hit.note = JOIN(cx->arena, word(cx, "clause-separator"), word(cx, hit.values.count ? "gwp-by-set" : "gwp-none"),
                    word_list(cx, parts));
    return hit;
}

static void offer(const Context *cx, Hits *hits, Hit hit, const char *kind, Strings words)
{
    if (matches(cx->arena, &hit, kind, words))
        PUSH(cx->arena, *hits, hit);
}

Hits library_search(const Context *cx, const Library *library, Strings words)
{
    Hits hits = {0};
    const FactorIndex *const levels[] = {&library->folders, &library->builtin};
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        EACH(const Factor *const, factor, levels[i]->all)
            offer(cx, &hits, factor_hit(cx, *factor), factor_kind_name((*factor)->kind), words);
    EACH(const Fuel, fuel, library->fuels)
        offer(cx, &hits, fuel_hit(cx, fuel), "fuel", words);
    Strings sets = text_split(cx->arena, "ar6 ar5 ar4 non-ipcc", ' ');
    EACH(const char *, annex, library->gases.annexes)
        PUSH(cx->arena, sets, *annex);
    EACH(Gas *const, gas, library->gases.all)
        offer(cx, &hits, gas_hit(cx, *gas, sets), "gwp", words);
    return hits;
}
