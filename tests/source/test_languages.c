/* Each text exists in both languages, and the two say their piece with the same values. */
#include "support/support.h"

#include "base/resource.h"
#include "document/template/mustache_parse.h"

/* The catalogue fills a gap with the other language, so this reads the files themselves. Returns the keys that lack
 * a language, or whose languages differ in their hint or their arguments. A command's usage is the same in
 * every language, and may stand once. */
static const char *unequal_entries(const char *source)
{
    Buffer faults = {.arena = fresh()->arena};
    const Strings lines = text_split(faults.arena, format("%s\n[]", source), '\n');
    const char *key = NULL, *raw = source;
    enum { HAS_TEXT = 1 << 10, HAS_HINT = 1 << 11 };
    unsigned has[LANG_COUNT] = {0};
    Lang lang = LANG_ZH;
    EACH(const char *, line, lines) {
        const bool hint = *raw == ' ' && **line;
        raw += strcspn(raw, "\n");
        raw += *raw == '\n';
        if (!hint && **line == '[') {
            if (key && !text_starts(key, "[usage.") && (!(has[LANG_ZH] & HAS_TEXT) || has[LANG_ZH] != has[LANG_EN]))
                buffer_add(&faults, key);
            key = *line;
            has[LANG_ZH] = has[LANG_EN] = 0;
        } else if (hint || (**line && **line != '#')) {
            lang = hint ? lang : text_starts(*line, "zh") ? LANG_ZH : LANG_EN;
            has[lang] |= hint ? HAS_HINT : HAS_TEXT;
            for (char slot[] = "{0}"; slot[1] <= '9'; slot[1]++)
                has[lang] |= strstr(*line, slot) ? 1U << (slot[1] - '0') : 0;
        }
    }
    return buffer_text(&faults);
}

static void no_entry_lacks_a_language(void **state)
{
    for (const Resource *resource = RESOURCES; resource->path; resource++)
        if (text_starts(resource->path, CATALOGUE_FOLDER) || text_starts(resource->path, "web/words/"))
            EXPECT(!*unequal_entries(resource->data), "%s: %s", resource->path, unequal_entries(resource->data));
    assert_string_equal(unequal_entries("[a]\nzh  甲\n[b]\nzh  乙 {0}\nen  B {0}\n[c]\nzh  丙\n    提示\nen  C\n"
                                        "[d]\nzh  丁 {1}\nen  D {0}\n[e]\n"),
                        "[a][c][d][e]");
}

static Tags parsed(const char *template)
{
    Tags tags = {0};
    assert_true(mustache_parse(fresh(), (TemplateSource){"template", template}, "", &tags));
    return tags;
}

/* Chinese prints a date from its parts, so these count as the date. */
static const char *plain_name(const char *name)
{
    const char *last = strrchr(name, '.') ? strrchr(name, '.') + 1 : name;
    return text_among(last, "year month day") ? format("%.*sdate", (int)(last - name), name) : name;
}

/* A partial counts as the variables that it uses. */
static void collect_names(Tags tags, Lang lang, Strings *names)
{
    EACH(const Tag, tag, tags) {
        if (tag->kind == TAG_PARTIAL) {
            const char *partial = house_style_template(fresh(), house_style(), lang, tag->text).text;
            EXPECT(partial, "there is no template %s", tag->text);
            collect_names(parsed(partial), lang, names);
        } else if (tag->kind != TAG_TEXT) {
            PUSH(fresh()->arena, *names, plain_name(tag->text));
        }
        collect_names(tag->children, lang, names);
    }
}

static Lang other_than(Lang lang)
{
    return lang == LANG_ZH ? LANG_EN : LANG_ZH;
}

/* The variables that the first template uses, and the second, of the other language, does not. */
static const char *names_only_in(const char *first, Lang lang, const char *second)
{
    Buffer only = {.arena = fresh()->arena};
    Strings these = {0}, those = {0};
    collect_names(parsed(first), lang, &these);
    collect_names(parsed(second), other_than(lang), &those);
    Map seen = {0};
    EACH(const char *, name, those)
        map_add(only.arena, &seen, *name);
    EACH(const char *, name, these)
        if (map_add(only.arena, &seen, *name))
            buffer_format(&only, " %s", *name);
    return buffer_text(&only);
}

static void each_template_uses_the_same_variables_as_its_twin(void **state)
{
    Buffer faults = {.arena = fresh()->arena};
    for (const Resource *resource = RESOURCES; resource->path; resource++)
        for (Lang lang = 0; lang < LANG_COUNT; lang++) {
            const char *folder = format("templates/%s/", lang_code(lang));
            if (!text_starts(resource->path, folder))
                continue;
            const Resource *twin = resource_find(
                format("templates/%s/%s", lang_code(other_than(lang)), resource->path + strlen(folder)));
            EXPECT(twin, "%s has no twin", resource->path);
            const char *only = names_only_in(resource->data, lang, twin->data);
            if (*only)
                buffer_format(&faults, "only %s uses%s\n", resource->path, only);
        }
    EXPECT(!faults.size, "%s", buffer_text(&faults));
    assert_string_equal(names_only_in("{{a}}{{#b}}{{c}}{{/b}}{{>parts/unit-word}}", LANG_ZH, "{{#b}}{{a}}{{/b}}"),
                        " c unit.kind");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_entry_lacks_a_language),
        cmocka_unit_test(each_template_uses_the_same_variables_as_its_twin),
    };
    return RUN(tests);
}
