#include "app/renew_advice.h"

#include "app/study.h"
#include "study/inventory/paths.h"

#include <string.h>

enum { MOST_SOURCES_NAMED = 5 };

typedef struct {
    Context *cx;
    const AppSetup *setup;
    Place file;
    Date report_day; /* the first on which the new report can be dated */
    Map said;
} Adviser;

/* Each model is computed in an arena that ends before the warnings are shown. */
static Phrase lasting(const Adviser *a, Phrase phrase)
{
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        if (phrase.in[lang])
            phrase.in[lang] = text_copy(a->cx->arena, phrase.in[lang], strlen(phrase.in[lang]));
    return phrase;
}

static bool is_first_time(Adviser *a, const char *kind, const char *subject)
{
    return map_add(a->cx->arena, &a->said, text_format(a->cx->arena, "%s %s", kind, subject));
}

static void advise_on_newer_factor(Adviser *a, Arena *scratch, const Ledger *ledger, const Entry *entry)
{
    const Factor *factor = entry->factor;
    const Factor *row = entry->flow == FLOW_ELECTRICITY
                            ? library_official(ledger->library, ledger->inventory->dialect->id, factor)
                            : factor;
    const Factor *latest = row && row->series ? library_latest(ledger->library, row->series) : NULL;
    if (latest && !text_equal(latest->year, row->year) && is_first_time(a, "newer", row->id))
        WARN(a->cx, a->file, "renew-newer-factor", lasting(a, row->name),
             lasting(a, quantity_phrase(scratch, row->value)), lasting(a, latest->name),
             lasting(a, quantity_phrase(scratch, latest->value)));
}

static void advise_on_validity(Adviser *a, const Factor *factor)
{
    if (factor->valid_until.year && date_serial(factor->valid_until) < date_serial(a->report_day) &&
        is_first_time(a, "expired", factor->name.in[LANG_ZH]))
        WARN(a->cx, a->file, "renew-factor-expires", lasting(a, factor->name),
             date_phrase(a->cx->arena, factor->valid_until));
}

static void advise_on_study(Adviser *a, const Inventory *whole, const Family *family, const Node *model)
{
    Context own = {.arena = arena_new(), .catalogue = a->cx->catalogue};
    const Assessment *study = app_assess(&own, a->setup, model ? family_resolve(&own, family, model) : whole);
    if (study) {
        EACH(const Entry *const, entry, study->ledger->entries)
            advise_on_newer_factor(a, own.arena, study->ledger, *entry);
        EACH(const Factor *const, factor, study->ledger->factors)
            advise_on_validity(a, *factor);
        EACH(const Supplied, supplied, study->ledger->supplied) {
            const SupplierDocument *document = supplied->document;
            if (supplier_document_has_expired(document, a->report_day) && is_first_time(a, "file", document->file))
                WARN(a->cx, a->file, "renew-file-expires", lasting(a, plain(document->file)),
                     date_phrase(a->cx->arena, document->valid_until));
        }
    } else if (is_first_time(a, "unchecked", "")) {
        context_warn(a->cx, a->file, "renew-unchecked");
    }
    arena_free(own.arena);
}

/* A factor's source may well name an earlier year, and the readings' sources are gone. */
static void collect_sources(Arena *arena, const Node *parent, const char *year, Phrases *sources)
{
    EACH_CHILD(node, parent) {
        if (text_among(node->tag, "factors scenarios reading"))
            continue;
        const char *source = node_written(node, "source");
        if (source && strstr(source, year) && sources->count < MOST_SOURCES_NAMED)
            phrases_add_once(arena, sources, plain(source));
        collect_sources(arena, node, year, sources);
    }
}

static void advise_on_sources(const Adviser *a, const Inventory *inventory, NextPeriod next)
{
    const int old_year = node_date(inventory->scope, "from").year;
    if (!old_year || old_year >= next.from.year)
        return;
    const char *year = text_format(a->cx->arena, "%d", old_year);
    Phrases sources = {0};
    collect_sources(a->cx->arena, inventory->root, year, &sources);
    if (sources.count)
        WARN(a->cx, a->file, "renew-old-sources", plain(year), word_list(a->cx, sources));
}

static bool is_periodic_anywhere(const Schema *schema, const char *attribute)
{
    EACH(const Element, element, *schema) {
        const AttributeSpec *spec = schema_attribute(element, attribute);
        if (spec && spec->traits & PERIODIC)
            return true;
    }
    return false;
}

/* A multiple, such as ×0.9, follows the new period's figure. A value or an added line does not. */
static bool gives_own_amount(Arena *arena, const Schema *schema, const Node *change)
{
    const char *attribute = node_written(change, "attribute"), *value = node_written(change, "value");
    Quantity quantity;
    if (!attribute || !value)
        return node_is(change, "add");
    const char *dot = strrchr(attribute, '.');
    return is_periodic_anywhere(schema, dot ? dot + 1 : attribute) &&
           quantity_parse(arena, value, &quantity) == QUANTITY_OK;
}

static void advise_on_scenarios(const Adviser *a, const Inventory *inventory)
{
    Arena *arena = a->cx->arena;
    const Schema schema = schema_of(arena, inventory->dialect);
    Phrases names = {0};
    EACH_CHILD(scenario, node_child(inventory->root, "scenarios"))
        EACH_CHILD(change, scenario)
            if (gives_own_amount(arena, &schema, change))
                phrases_add_once(arena, &names, node_text(scenario, "name"));
    if (names.count)
        WARN(a->cx, a->file, "renew-scenario-amounts", word_list(a->cx, names));
}

void renew_advise(Context *cx, const AppSetup *setup, const Inventory *inventory, const Family *family,
                  NextPeriod next)
{
    Adviser a = {.cx = cx, .setup = setup, .file = {inventory->path, 0}, .report_day = date_add_days(next.to, 1)};
    if (family) {
        EACH(const Node *const, model, family->models)
            advise_on_study(&a, inventory, family, *model);
    } else {
        advise_on_study(&a, inventory, NULL, NULL);
    }
    advise_on_sources(&a, inventory, next);
    advise_on_scenarios(&a, inventory);
}
