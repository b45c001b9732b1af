#include "study/factors/search.h"

#include "study/factors/candidates.h"

#include <string.h>

/* R-410A is R410A, as it is in an inventory. */
static void add_searchable(Buffer *out, const char *text)
{
    for (const char *at = text ? text_key_lower(out->arena, text) : ""; *at; at++)
        if (*at != '-')
            buffer_add_char(out, *at);
}

typedef struct {
    Context *cx;
    Strings words;
    Candidates grade; /* the words together, as the table of grades reads them */
    Hits hits;
} Searcher;

static bool is_letter(char c)
{
    return c >= 'a' && c <= 'z';
}

/* A short code is no part of a longer word: PE is not in "pipe", nor PC in "PCB". */
static bool stands_alone(const char *name, const char *code, bool may_go_on)
{
    for (const char *at = strstr(name, code); at; at = strstr(at + 1, code))
        if ((at == name || !is_letter(at[-1])) && (may_go_on || !is_letter(at[strlen(code)])))
            return true;
    return false;
}

static bool holds_word(const Searcher *s, const char *name, const char *one)
{
    enum { LONGEST_CODE = 4 };
    Arena *arena = s->cx->arena;
    Buffer text = {.arena = arena}, wanted = {.arena = arena};
    add_searchable(&text, name);
    add_searchable(&wanted, one);
    const char *code = buffer_text(&wanted);
    if (!strstr(buffer_text(&text), code))
        return false;
    const bool short_code =
        wanted.size && wanted.size <= LONGEST_CODE && strspn(code, "abcdefghijklmnopqrstuvwxyz") == wanted.size;
    return !short_code || text_equal(buffer_text(&text), code) ||
           stands_alone(text_lower(arena, text_fold(arena, name)), code,
                        wanted.size > 2 && !phrase_given(s->grade.family));
}

static bool matches(const Searcher *s, const Hit *hit, const char *kind)
{
    const char *const fixed[] = {hit->id, hit->name.in[LANG_ZH], hit->name.in[LANG_EN], kind};
    EACH(const char *, one, s->words) {
        bool held = false;
        for (size_t i = 0; i < COUNT_OF(fixed); i++)
            held = held || (fixed[i] && holds_word(s, fixed[i], *one));
        EACH(const char *, alias, hit->aliases)
            held = held || holds_word(s, *alias, *one);
        if (!held)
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
    Hit hit = {
        .type = "factor",
        .id = factor->id,
        .year = factor->year,
        .name = factor->name,
        .region = factor->region,
        .source = factor->source,
        .licence = factor->licence,
        .aliases = factor->aliases,
        .proxy = factor->proxy,
        .coarse = factor->coarse,
        .note = JOIN(cx->arena, word(cx, "clause-separator"), word_in(cx, "kind", factor_kind_name(factor->kind)),
                     factor->coarse ? word(cx, "coarse") : plain(NULL), factor->note, factor_boundary(cx, factor),
                     until),
        .use = factor->id
                   ? SAY(cx, "use.factor-or-id", attribute, name, plain(attribute_text(cx->arena, factor->id)))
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

static void offer(Searcher *s, Hit hit, const char *kind)
{
    if (matches(s, &hit, kind))
        PUSH(s->cx->arena, s->hits, hit);
}

/* Whether a row that only has the words in its name may follow the rows that stand for them as a grade. */
static bool may_follow(const Searcher *s, const Factor *row)
{
    EACH(const Factor *const, candidate, s->grade.rows)
        if (*candidate == row)
            return false;
    if (!phrase_given(s->grade.family) || row->origin != ORIGIN_LIBRARY)
        return true;
    return row->kind != KIND_WASTE && s->grade.rows.count;
}

/* The user's rows, then mainland rows, then proxies; and of those, waste last. */
static int rank_of(const Factor *row)
{
    return row->origin != ORIGIN_LIBRARY ? 0 : row->kind == KIND_WASTE ? 3 : row->proxy ? 2 : 1;
}

static void offer_factors(Searcher *s, const Library *library)
{
    enum { RANKS = 4 };
    EACH(const Factor *const, row, s->grade.rows)
        PUSH(s->cx->arena, s->hits, factor_hit(s->cx, *row));
    const FactorIndex *const levels[] = {&library->folders, &library->builtin};
    for (int rank = 0; rank < RANKS; rank++)
        for (size_t i = 0; i < COUNT_OF(levels); i++)
            EACH(const Factor *const, row, levels[i]->all)
                if (rank == (s->words.count ? rank_of(*row) : 0) && may_follow(s, *row))
                    offer(s, factor_hit(s->cx, *row), factor_kind_name((*row)->kind));
}

Search library_search(Context *cx, const Library *library, Strings words)
{
    Buffer name = {.arena = cx->arena};
    EACH(const char *, one, words)
        buffer_format(&name, "%s%s", name.size ? " " : "", *one);
    Searcher s = {.cx = cx, .words = words};
    if (words.count)
        s.grade = candidates_for(candidate_finder_new(cx, library, NULL), buffer_text(&name));
    Strings sets = text_split(cx->arena, "ar6 ar5 ar4 non-ipcc", ' ');
    EACH(const char *, annex, library->gases.annexes)
        PUSH(cx->arena, sets, *annex);
    /* R134a is a gas first, and a thing that is made second. */
    const Gas *named = words.count ? gases_find(cx->arena, &library->gases, buffer_text(&name)) : NULL;
    if (named)
        PUSH(cx->arena, s.hits, gas_hit(cx, named, sets));
    offer_factors(&s, library);
    EACH(const Fuel, fuel, library->fuels)
        offer(&s, fuel_hit(cx, fuel), "fuel");
    EACH(Gas *const, gas, library->gases.all)
        if (*gas != named)
            offer(&s, gas_hit(cx, *gas, sets), "gwp");
    const Phrase reading = phrase_given(s.grade.family) && s.grade.rows.count
                               ? SAY(cx, s.grade.known ? "grade-read" : "grade-maybe", s.grade.family)
                               : plain(NULL);
    return (Search){s.hits, JOIN(cx->arena, word(cx, "sentence-space"), reading, s.grade.advice,
                                 phrase_given(reading) ? word(cx, "grade-labelled") : plain(NULL))};
}
