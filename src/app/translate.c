#include "app/translate.h"

#include "app/family.h"
#include "base/text_json.h"
#include "exchange/messages/messages.h"
#include "study/factors/english.h"
#include "study/inventory/edit.h"
#include "study/inventory/translations.h"

typedef struct {
    Context *cx;
    Lang lang; /* of the remarks that say where the English came from */
    Map in_study, in_earlier;
    EnglishGlossary glossary;
} EnglishSources;

typedef struct {
    EnglishOrigin origin;
    const char *english, *remark;
} Found;

typedef struct {
    const char *english; /* NULL where lines translate the text in several ways, so that none may be taken */
    const char *remark;
} Known;

static void learn(Arena *arena, Map *known, const char *text, Known found)
{
    const char *key = translation_key(arena, text);
    Known *before = map_get(known, key);
    if (before) {
        before->english = text_equal(before->english, found.english) ? before->english : NULL;
        return;
    }
    before = NEW(arena, Known);
    *before = found;
    map_put(arena, known, key, before);
}

/* An inventory's English, by the key of its Chinese. Its table comes before its lines' twins. A row keeps its
 * remark, so that what a glossary gave and nobody has checked is still marked in the next study. */
static Map english_in(Arena *arena, const Inventory *inventory)
{
    const Schema schema = schema_of(arena, inventory->dialect);
    const TextPlaces places = texts_in_chinese(arena, &schema, inventory->root);
    Map known = {0}, in_table = {0};
    EACH_CHILD(row, node_child(inventory->root, "translations"))
        if (node_code(row, "zh") && node_code(row, "en")) {
            learn(arena, &known, node_code(row, "zh"), (Known){node_code(row, "en"), row->comment});
            map_add(arena, &in_table, translation_key(arena, node_code(row, "zh")));
        }
    EACH(const TextPlace, place, places)
        if (place->english && !map_get(&in_table, translation_key(arena, place->text)))
            learn(arena, &known, place->text, (Known){.english = place->english});
    return known;
}

static bool read_earlier(Context *cx, const InputFile *earlier, Map *known)
{
    Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
    const Inventory *inventory = app_inventory_whole(&own, earlier);
    EACH(const Diagnostic, fault, own.diagnostics)
        if (fault->severity == SEVERITY_ERROR)
            context_report(cx, SEVERITY_ERROR, (Place){context_place_name(&own, fault->place, fault->attribute), 0},
                           fault->message);
    if (!inventory || own.errors)
        return false;
    *known = english_in(cx->arena, inventory);
    return true;
}

static Found find_english(const EnglishSources *sources, const char *text)
{
    const char *key = translation_key(sources->cx->arena, text);
    const Known *own = map_get(&sources->in_study, key), *earlier = map_get(&sources->in_earlier, key);
    if (own && own->english)
        return (Found){ENGLISH_FROM_STUDY, own->english, NULL};
    if (earlier && earlier->english)
        return (Found){ENGLISH_FROM_EARLIER, earlier->english, earlier->remark};
    const GlossaryEnglish glossed = english_of(&sources->glossary, text);
    if (!glossed.text)
        return (Found){.origin = ENGLISH_MISSING};
    return (Found){ENGLISH_FROM_GLOSSARY, glossed.text,
                   word(sources->cx, glossed.composed ? "english-composed" : "english-glossed").in[sources->lang]};
}

/* A row without English whose text is gone is of no use. One with English is kept, since the text may come back. */
static void drop_idle_rows(Arena *arena, Node *table, const Map *listed)
{
    for (Node **link = &table->first_child; *link;) {
        if (node_code(*link, "en") || map_get(listed, translation_key(arena, node_code(*link, "zh"))))
            link = &(*link)->next;
        else
            *link = (*link)->next;
    }
}

static void fill_table(const EnglishSources *sources, const Schema *schema, Node *root, TranslateResult *result)
{
    Arena *arena = sources->cx->arena;
    const TextPlaces places = texts_in_chinese(arena, schema, root);
    const Map rows = translations_by_key(arena, root);
    Node *table = edit_child(arena, root, "translations", root->place), *last = edit_last_child(table);
    Map listed = {0};
    EACH(const TextPlace, place, places) {
        const char *key = translation_key(arena, place->text);
        if (place->english || !map_add(arena, &listed, key))
            continue;
        Node *row = map_get(&rows, key);
        if (!row) {
            row = edit_new(arena, "text", root->place);
            edit_set(arena, row, "zh", place->text);
            edit_put(table, last, row);
            last = row;
        }
        const Found found =
            node_code(row, "en") ? (Found){.origin = ENGLISH_IN_TABLE} : find_english(sources, place->text);
        result->counts[found.origin]++;
        if (found.origin == ENGLISH_MISSING)
            PUSH(arena, result->missing, place->text);
        if (found.english)
            edit_set(arena, row, "en", found.english);
        row->comment = row->comment ? row->comment : found.remark;
    }
    drop_idle_rows(arena, table, &listed);
    if (!table->first_child)
        edit_remove(table);
}

bool app_translate(Context *cx, const AppSetup *setup, const InputFile *input, const TranslateRequest *request,
                   TranslateResult *result)
{
    *result = (TranslateResult){0};
    const Inventory *inventory = app_inventory_whole(cx, input);
    if (!inventory || cx->errors)
        return false;
    EnglishSources sources = {.cx = cx,
                              .lang = app_rewrite_lang(cx, &request->output),
                              .in_study = english_in(cx->arena, inventory),
                              .glossary = english_glossary_load(cx)};
    if (request->earlier && !read_earlier(cx, request->earlier, &sources.in_earlier))
        return false;
    const Schema schema = schema_of(cx->arena, inventory->dialect);
    Node *root = edit_copy(cx->arena, inventory->root, NULL);
    fill_table(&sources, &schema, root, result);
    return app_rewrite(cx, setup, inventory, root, &request->output, &result->bytes);
}

static const char *origin_name(EnglishOrigin origin)
{
    static const char *const NAMES[ENGLISH_ORIGIN_COUNT] = {[ENGLISH_IN_TABLE] = "in_table",
                                                            [ENGLISH_FROM_STUDY] = "from_study",
                                                            [ENGLISH_FROM_EARLIER] = "from_earlier",
                                                            [ENGLISH_FROM_GLOSSARY] = "from_glossary",
                                                            [ENGLISH_MISSING] = "missing"};
    return NAMES[origin];
}

Phrases app_translate_account(const Context *cx, const TranslateResult *result)
{
    Phrases lines = {0};
    for (EnglishOrigin origin = 0; origin < ENGLISH_ORIGIN_COUNT; origin++)
        if (result->counts[origin] || origin == ENGLISH_MISSING)
            PUSH(cx->arena, lines,
                 SAY(cx, text_format(cx->arena, "translated.%s", origin_name(origin)),
                     count_phrase(cx->arena, result->counts[origin])));
    return lines;
}

json_t *app_translate_json(const Context *cx, const TranslateResult *result, Lang lang)
{
    const TranslateResult done = result ? *result : (TranslateResult){0};
    json_t *counts = json_object(), *missing = json_array(), *lines = json_array();
    for (EnglishOrigin origin = 0; origin < ENGLISH_ORIGIN_COUNT; origin++)
        json_object_set_new(counts, origin_name(origin), json_integer((json_int_t)done.counts[origin]));
    EACH(const char *const, text, done.missing)
        json_array_append_new(missing, text_json(*text));
    const Phrases account = result ? app_translate_account(cx, result) : (Phrases){0};
    EACH(const Phrase, line, account)
        json_array_append_new(lines, text_json(line->in[lang]));
    json_t *whole = json_pack("{si sb}", "version", 1, "written", result != NULL);
    json_object_set_new(whole, "counts", counts);
    json_object_set_new(whole, "missing", missing);
    json_object_set_new(whole, "summary", lines);
    json_object_set_new(whole, "diagnostics", messages_json(messages_of_context(cx, lang)));
    return whole;
}
