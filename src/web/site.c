/* web/words/ has the form of the catalogue, but stands apart so that no other command spends time on it. A
 * page's template sees each entry under its key, and its scripts find them all in the page's `setup`. */
#include "web/site.h"

#include "app/convert.h"
#include "app/examples.h"
#include "base/resource.h"
#include "base/text_json.h"
#include "document/template/mustache.h"
#include "exchange/results/result.h"

#include <string.h>

typedef struct {
    const char *path, *name;
} SitePage;

static const SitePage PAGES[] = {{"/", "make"}, {"/check", "check"}, {"/register", "register"}};
static const SitePage PUBLIC_PAGES[] = {{"/", "check"}, {"/check", "check"}};

static const char *const ASSET_TYPES[][2] = {
    {".js", "text/javascript; charset=utf-8"},
    {".css", "text/css; charset=utf-8"},
    {".svg", "image/svg+xml"},
};

static void escape_html(Buffer *out, const char *text)
{
    for (; *text; text++)
        if (strchr("<>&\"'", *text))
            buffer_format(out, "&#%d;", *text);
        else
            buffer_add_char(out, *text);
}

/* With no "<", so that nothing in it can end the element that holds it. It releases the value. */
static const char *json_for_html(Arena *arena, json_t *value)
{
    char *text = json_dumps(value, JSON_COMPACT);
    Buffer out = {.arena = arena};
    for (const char *at = text ? text : ""; *at; at++)
        if (*at == '<')
            buffer_add(&out, "\\u003c");
        else
            buffer_add_char(&out, *at);
    free(text);
    json_decref(value);
    return buffer_text(&out);
}

static Data *words_of_pages(Arena *arena)
{
    Data *words = data_map(arena);
    const Bundle files = bundle_builtin(arena, "web/words/");
    EACH(const Member, file, files) {
        const char *source = resource_find(file->name)->data;
        Catalogue catalogue = {0};
        catalogue_add(arena, &catalogue, source);
        const Strings keys = catalogue_keys_in(arena, source);
        EACH(const char *const, key, keys)
            data_set_text(words, *key, catalogue_find(&catalogue, *key)->text);
    }
    return words;
}

static void add_choices(const Context *cx, Data *view)
{
    const Dialects standards = app_standards(cx);
    const Examples examples = app_examples(cx);
    const Data *words = data_get(view, "w");
    Data *list = data_set_list(view, "standards");
    for (size_t i = 0; i < standards.count; i++) {
        const char *id = standards.items[i]->id;
        const Data *short_name = data_get(words, text_format(cx->arena, "standard-%s", id));
        Data *row = data_add_map(list);
        data_set_text(row, "id", plain(id));
        data_set_text(row, "name", short_name ? short_name->text : word_in(cx, "title", id));
    }
    list = data_set_list(view, "examples");
    EACH(const Example, example, examples) {
        Data *row = data_add_map(list);
        data_set_text(row, "name", plain(example->name));
        data_set_text(row, "product", example->product);
        data_set_text(row, "model", example->model);
        data_set_flag(row, "is_family", example->is_family);
    }
}

static const char *setup_json(Arena *arena, const WebSettings *settings, const Data *words, Lang lang)
{
    json_t *texts = json_object();
    EACH(const DataMember, member, words->members)
        json_object_set_new(texts, member->key, text_json(member->value->text.in[lang]));
    return json_for_html(arena, json_pack("{so sb sb sI}", "words", texts, "needsToken",
                                          settings->token_file != NULL, "hasRegister", settings->archive != NULL,
                                          "mostMegabytes", (json_int_t)settings->limits.upload_megabytes));
}

static TemplateSource find_template(Context *cx, const void *templates, Lang lang, const char *name)
{
    (void)templates, (void)lang;
    const char *path = text_format(cx->arena, "web/%s.html", name);
    const Resource *resource = resource_find(path);
    return (TemplateSource){path, resource ? resource->data : NULL};
}

static void add_page(Context *cx, const WebSettings *settings, SitePage page, Data *view, Site *site)
{
    const Data *words = data_get(view, "w");
    Data *current = data_set_map(view, "is");
    for (size_t i = 0; i < COUNT_OF(PAGES); i++)
        data_set_flag(current, PAGES[i].name, text_equal(PAGES[i].name, page.name));
    data_set_text(view, "page", plain(page.name));
    data_set(view, "title", data_get(words, text_format(cx->arena, "%s-title", page.name)));
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        data_set_text(view, "setup", plain(setup_json(cx->arena, settings, words, lang)));
        const MustacheOptions options = {
            .lang = lang, .escape = escape_html, .absent = "", .strict = true, .find_partial = find_template};
        const char *html = mustache_render(cx, find_template(cx, NULL, lang, page.name), view, &options);
        if (html)
            PUSH(cx->arena, *site, (SiteFile){page.path, "text/html; charset=utf-8", lang, bytes_of(html)});
    }
}

bool site_build(Context *cx, const WebSettings *settings, Site *site)
{
    Data *view = data_map(cx->arena);
    data_set(view, "w", words_of_pages(cx->arena));
    data_set_flag(view, "public", settings->is_public);
    data_set_flag(view, "has_register", settings->archive != NULL);
    add_choices(cx, view);
    for (size_t i = 0; i < (settings->is_public ? COUNT_OF(PUBLIC_PAGES) : COUNT_OF(PAGES)); i++)
        add_page(cx, settings, settings->is_public ? PUBLIC_PAGES[i] : PAGES[i], view, site);
    const Bundle assets = bundle_builtin(cx->arena, "web/assets/");
    EACH(const Member, asset, assets)
        for (size_t i = 0; i < COUNT_OF(ASSET_TYPES); i++)
            if (text_ends(asset->name, ASSET_TYPES[i][0]))
                PUSH(cx->arena, *site,
                     (SiteFile){asset->name + strlen("web"), ASSET_TYPES[i][1], LANG_COUNT, asset->bytes});
    return !cx->errors;
}

const SiteFile *site_find(const Site *site, const char *path, Lang lang)
{
    EACH(const SiteFile, file, *site)
        if (text_equal(file->path, path) && (file->lang == lang || file->lang == LANG_COUNT))
            return file;
    return NULL;
}
