/* A report that is no draft speaks as its issuer: it holds no XML, rule name, line number or advice. */
#include "support/support.h"

#include <regex.h>

static const char *page_text(const Assessment *assessment, Lang lang)
{
    Context *cx = fresh();
    const RenderOptions render = {
        DOCUMENT_REPORT, lang, {2026, 6, 1}, house_style(), .sampling = {LEAST_SAMPLES, 1}};
    const char *markdown = compose_markdown(cx, assessment, &render);
    EXPECT(markdown, "%s", said(cx));
    Buffer text = {.arena = cx->arena};
    for (; *markdown; markdown++)
        if (*markdown != '\\')
            buffer_add_char(&text, *markdown);
    return buffer_text(&text);
}

/* The first thing in the text that only the program's user could follow, or NULL. */
static const char *shop_talk(const regex_t *pattern, const char *text, const Assessment *assessment, Lang lang)
{
    regmatch_t match;
    if (regexec(pattern, text, 1, &match, 0) == 0)
        return format("%.60s", text + match.rm_so);
    EACH(const Finding, finding, assessment->findings) {
        const char *hint = finding->message.hint.in[lang];
        if (strchr(finding->rule, '-') && strstr(text, finding->rule))
            return finding->rule;
        if (hint && strstr(text, hint))
            return hint;
    }
    return NULL;
}

static regex_t shop_talk_pattern(void)
{
    regex_t pattern; /* the templates' own tags, b, i, br, sub and sup, are shorter than any of the inventory's */
    assert_int_equal(
        regcomp(&pattern, "</?([a-z-]{4}|use|bin|set|add)|[a-z]=\"|gsd|[Ll]ine [0-9]|第 ?[0-9]+ ?行|行号|请[^人]",
                REG_EXTENDED),
        0);
    return pattern;
}

typedef struct {
    Arena *arena;
    regex_t pattern;
    Map seen, rules; /* the kinds of finding that have been printed, and their rules */
    size_t rule_count;
} Trial;

static bool has_new_finding(Trial *trial, const Assessment *assessment)
{
    bool any = false;
    EACH(const Finding, finding, assessment->findings) {
        Buffer kind = {.arena = trial->arena};
        buffer_add(&kind, finding->rule);
        for (const char *at = finding->message.text.in[LANG_EN]; *at; at++)
            if (*at >= 'a' && *at <= 'z')
                buffer_add_char(&kind, *at);
        any = map_add(trial->arena, &trial->seen, buffer_text(&kind)) || any;
        trial->rule_count += map_add(trial->arena, &trial->rules, text_format(trial->arena, "%s", finding->rule));
    }
    return any;
}

static void try_study(Trial *trial, const char *xml)
{
    Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
    const Assessment *assessment = assess(&cx, xml);
    if (assessment && !assessment->errors && has_new_finding(trial, assessment))
        for (Lang lang = 0; lang < LANG_COUNT; lang++) {
            const char *found = shop_talk(&trial->pattern, page_text(assessment, lang), assessment, lang);
            EXPECT(!found, "an issuer would not write: %s", found);
        }
    arena_free(cx.arena);
}

/* The study with each attribute left out, each figure far too large, and each empty element doubled or left out. */
static void try_slips(Trial *trial, const char *xml)
{
    for (const char *at = strstr(xml, "<report"); *at; at++) {
        const int before = (int)(at - xml);
        const size_t name = strspn(at + 1, "abcdefghijklmnopqrstuvwxyz-"), tag = strcspn(at, ">");
        if (*at == ' ' && name && at[name + 1] == '=') {
            const char *value = at + name + 3, *end = strchr(value, value[-1]);
            try_study(trial, format("%.*s%s", before, xml, end + 1));
            if (*value >= '0' && *value <= '9')
                try_study(trial, format("%.*s999%s", (int)(value - xml), xml, value));
        } else if (*at == '<' && at[tag - 1] == '/') {
            try_study(trial, format("%.*s%s", before + (int)tag + 1, xml, at));
            try_study(trial, format("%.*s%s", before, xml, at + tag + 1));
        }
    }
}

static void no_finding_brings_shop_talk_into_a_finished_report(void **state)
{
    Context *cx = fresh();
    Trial trial = {.arena = cx->arena, .pattern = shop_talk_pattern()};
    Strings sound = {0}, worked = {0};
    assert_true(file_list(cx, "tests/rules/studies", &sound) && file_list(cx, "tests/standards/worked", &worked));
    EACH(const char *, path, worked)
        try_study(&trial, read_text(*path));
    EACH(const char *, path, sound)
        try_slips(&trial, read_text(*path));
    regfree(&trial.pattern);
    EXPECT(trial.rule_count >= 40, "only %zu rules were raised", trial.rule_count);
}

/* This also reaches the findings that no slip above raises. */
static void no_finding_is_worded_as_shop_talk(void **state)
{
    Context *cx = fresh();
    regex_t pattern = shop_talk_pattern();
    const Strings keys = text_split(
        cx->arena,
        succeed("sed -nE 's/^\\[((finding|doubt|note|requirement)\\..*)\\]$/\\1/p' templates/catalogue/*"), '\n');
    assert_true(keys.count > 200);
    const Phrase one = plain("1");
    EACH(const char *, key, keys)
        for (Lang lang = 0; **key && lang < LANG_COUNT; lang++) {
            const char *text = SAY(cx, *key, one, one, one, one, one, one).in[lang];
            EXPECT(regexec(&pattern, text, 0, NULL, 0) != 0, "%s: %s", *key, text);
        }
    regfree(&pattern);
}

static void a_draft_says_where_and_what_to_do(void **state)
{
    const Assessment *draft =
        assessed("<inventory version='1' standard='fan'>\n<use><electricity amount='1 kWh'/></use></inventory>");
    regex_t pattern = shop_talk_pattern();
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const char *text = page_text(draft, lang);
        assert_non_null(shop_talk(&pattern, text, draft, lang));
        expect_holds(text, "<producer>");
        expect_holds(text, "stage-description | 2 |");
    }
    regfree(&pattern);
}

/* An example that is a single file can have no picture, and its form says so in the line of that field. */
static bool lacks_more_than_a_picture(const char *text, const char *absent, const char *picture)
{
    const Strings lines = text_split(fresh()->arena, text, '\n');
    EACH(const char *, line, lines)
        if (strstr(*line, absent) && !strstr(*line, picture))
            return true;
    return false;
}

static void each_example_is_complete_in_both_languages(void **state)
{
    const Strings examples = example_paths();
    EACH(const char *, path, examples) {
        const Assessment *assessment = assessed(read_text(*path));
        EXPECT(!assessment->errors && !assessment->warnings && !assessment->rows[VERDICT_NOT_MET] &&
                   !assessment->rows[VERDICT_NOT_FOLLOWED],
               "%s has findings", *path);
        const char *chinese = page_text(assessment, LANG_ZH), *english = page_text(assessment, LANG_EN);
        EXPECT(!lacks_more_than_a_picture(chinese, "未提供", "产品图片") &&
                   !lacks_more_than_a_picture(english, "not provided", "icture"),
               "%s lacks something", *path);
        for (const char *at = english, *here = at; *at; here = at)
            EXPECT(text_next(&at) < 0x3001, "%s has no English for %.60s", *path, here);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_finding_brings_shop_talk_into_a_finished_report),
        cmocka_unit_test(no_finding_is_worded_as_shop_talk),
        cmocka_unit_test(a_draft_says_where_and_what_to_do),
        cmocka_unit_test(each_example_is_complete_in_both_languages),
    };
    return RUN(tests);
}
