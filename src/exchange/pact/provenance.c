#include "exchange/pact/provenance.h"

#include "study/analysis/analysis.h"
#include "study/footprint/standard.h"
#include "study/rules/prose.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

static bool is_before_gate(const Entry *entry)
{
    return entry->counting == COUNTED && stage_in(entry->item->stage, STAGES_TO_GATE);
}

/* A Chinese address begins with its largest place, and an English one ends with it. */
static bool names_place(const char *text, const char *name)
{
    if (*name & 0x80)
        return text_starts(text, name);
    return text_ends(text, name) &&
           (strlen(text) == strlen(name) || !isalpha((unsigned char)text[strlen(text) - strlen(name) - 1]));
}

/* The longest name counts, so that 印度尼西亚 is not 印度. */
static const char *country_in(Arena *arena, const CsvTable *places, const char *text)
{
    const char *code = NULL;
    size_t longest = 0;
    EACH(const CsvRow, row, places->rows) {
        if (text_equal(text, csv_cell(places, row, "code")))
            return text;
        const Strings names = text_split(arena, csv_cell(places, row, "names"), '|');
        EACH(const char *, name, names)
            if (strlen(*name) > longest && names_place(text, *name)) {
                longest = strlen(*name);
                code = csv_cell(places, row, "code");
            }
    }
    return code;
}

const char *pact_country(Context *cx, const Ledger *ledger)
{
    const Inventory *inventory = ledger->inventory;
    const Bundle files = bundle_builtin(cx->arena, NAMES_FOLDER);
    const CsvTable places = csv_table_among(cx, &files, NAMES_FOLDER "countries.csv");
    Phrases clues = {0};
    PUSH(cx->arena, clues, node_text(inventory->producer, "factory"));
    PUSH(cx->arena, clues, node_text(inventory->scope, "region"));
    PUSH(cx->arena, clues, node_text(inventory->producer, "address"));
    EACH(const Entry *const, entry, ledger->entries)
        if ((*entry)->flow == FLOW_ELECTRICITY && (*entry)->item->stage == STAGE_MANUFACTURING &&
            !(*entry)->factor->proxy)
            PUSH(cx->arena, clues, (*entry)->factor->region);
    EACH(const Phrase, clue, clues)
        for (Lang lang = 0; lang < LANG_COUNT && phrase_given(*clue); lang++) {
            const char *code = country_in(cx->arena, &places, clue->in[lang]);
            if (code)
                return code;
        }
    return NULL;
}

bool pact_includes_packaging(const Context *cx, const Ledger *ledger)
{
    const Node *product = ledger->inventory->product;
    const Quantity *net = node_quantity(product, "net-mass"), *gross = node_quantity(product, "gross-mass");
    EACH(const Entry *const, entry, ledger->entries)
        if (is_before_gate(*entry) && (*entry)->flow <= FLOW_COMPONENT &&
            (prose_suggests(cx->arena, item_title(cx, (*entry)->item), "packaging") ||
             prose_suggests(cx->arena, node_text((*entry)->item->node, "part"), "packaging")))
            return true;
    return net && gross && gross->value <= net->value;
}

/* A GWP is no emission factor: a gas that was measured is primary data as it is. */
static bool has_secondary_factor(const Entry *entry)
{
    return entry->factor->origin != ORIGIN_GWP && !entry->factor->primary && !node_flag(entry->node, "verified");
}

double pact_primary_percent(const Ledger *ledger)
{
    double primary = 0, all = 0;
    EACH(const Entry *const, at, ledger->entries) {
        const Entry *entry = *at;
        if (!is_before_gate(entry))
            continue;
        all += fabs(entry->kgco2e);
        if (!has_secondary_factor(entry) && data_type_of(entry_giver(entry, "data")) <= TYPE_PRIMARY)
            primary += fabs(entry->kgco2e);
    }
    return all > 0 ? 100 * primary / all : 0;
}

/* As in a declaration, a source that could give a supplier away is not named. */
json_t *pact_secondary_sources(const Context *cx, const Ledger *ledger, Lang lang)
{
    json_t *sources = NULL;
    Map seen = {0};
    EACH(const Entry *const, entry, ledger->entries) {
        const Factor *factor = (*entry)->factor;
        if (!is_before_gate(*entry) || !has_secondary_factor(*entry))
            continue;
        const bool named = factor->citable && phrase_given(factor->source);
        const char *name = (named ? factor->source : word(cx, "pact-other-sources")).in[lang];
        const char *version =
            named && factor->year && *factor->year ? factor->year : word(cx, "pact-not-stated").in[lang];
        if (!map_add(cx->arena, &seen, text_format(cx->arena, "%s\n%s", name, version)))
            continue;
        sources = sources ? sources : json_array();
        json_array_append_new(sources, json_pack("{ss ss}", "name", name, "version", version));
    }
    return sources;
}

json_t *pact_product_rules(const Context *cx, const Ledger *ledger, Lang lang)
{
    const Standard *standard = ledger->standard;
    if (standard->unpublished)
        return NULL;
    const char *id = standard->dialect.id;
    const Phrase given = node_text(ledger->inventory->report, "standard-number");
    const Phrase cited =
        JOIN(cx->arena, plain(" "), phrase_or(given, word_in(cx, "number", id)), word_in(cx, "title", id));
    const Phrase name = standard->draft && !phrase_given(given) ? SAY(cx, "as-draft", cited) : cited;
    const Phrase publisher = phrase_or(word_in(cx, "pact-operator", id), word(cx, "pact-not-stated"));
    return json_pack("[{ss s[s] ss}]", "operator", "Other", "ruleNames", name.in[lang], "otherOperatorName",
                     publisher.in[lang]);
}
