#include "trust/verify/wording.h"

#include "base/resource.h"
#include "report/attachments/printed_checks.h"
#include "report/compose/compose.h"
#include "study/footprint/standard.h"
#include "trust/verify/stated_view.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"
enum { MOST_NAMED = 8, MOST_LINES = 200 };

typedef struct {
    const Context *cx;
    Check *check;
    const char *inventory; /* its text, or NULL where there is only a summary */
    bool earlier;          /* an earlier release made the file, and may have put things in other words */
    size_t named[CHECK_FAILED + 1];
} Judge;

/* A text that is one number and nothing else. `error` gets half of its last place. */
static bool read_number(const char *text, double *value, double *error)
{
    const char *digits = text + (text_starts(text, "−") ? strlen("−") : *text == '-'),
               *point = digits + strspn(digits, DIGITS);
    const size_t places = *point == '.' ? strspn(point + 1, DIGITS) : 0;
    if (point == digits || point[places ? places + 1 : 0])
        return false;
    *value = strtod(digits, NULL) * (digits == text ? 1 : -1);
    *error = 0.5 / pow(10, (double)places);
    return true;
}

/* Whether the words are the same, so that only a figure among them can differ. */
static bool has_same_words(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, DIGITS);
        b += strspn(b, DIGITS);
        if (*a != *b || !*a)
            return *a == *b;
    }
}

/* Another machine's arithmetic may move the ninth digit of a sampled figure, and an earlier release may have
 * rounded to another place, though never to fewer than two digits. */
static CheckResult judge_value(const Judge *j, const char *recorded, const char *computed)
{
    double stated = 0, found = 0, stated_error = 0, found_error = 0;
    if (!read_number(recorded, &stated, &stated_error) || !read_number(computed, &found, &found_error)) {
        const bool users_own = j->inventory && strlen(computed) > 3 && j->named[CHECK_INCOMPLETE] < MOST_LINES &&
                               strstr(j->inventory, text_format(j->cx->arena, "\"%s\"", computed));
        return j->earlier && !users_own && !has_same_words(recorded, computed) ? CHECK_INCOMPLETE : CHECK_FAILED;
    }
    const double gap = fabs(stated - found);
    if (gap <= 2e-8 * fabs(found) && fmax(stated_error, found_error) <= 1e-6 * fabs(found))
        return CHECK_PASSED;
    return j->earlier && stated_error != found_error && gap <= stated_error + found_error &&
                   gap <= 0.05 * fabs(found)
               ? CHECK_PASSED
               : CHECK_FAILED;
}

/* The default colours of the stages are layout, which an earlier release may have had otherwise. */
static bool is_earlier_colour(const Judge *j, const char *name, const char *recorded)
{
    Colour colour;
    return j->earlier && text_equal(name, "colour") && colour_parse(recorded, &colour);
}

static void judge(void *state, const char *name, const char *recorded, const char *computed, bool section)
{
    Judge *j = state;
    if (is_earlier_colour(j, name, recorded))
        return;
    const CheckResult lenient = j->earlier ? CHECK_INCOMPLETE : CHECK_FAILED;
    const CheckResult outcome = !computed ? (j->inventory ? lenient : CHECK_PASSED)
                                : section ? lenient
                                          : judge_value(j, recorded, computed);
    Arena *arena = j->cx->arena;
    if (outcome != CHECK_PASSED && j->named[outcome]++ < MOST_NAMED)
        REMARK(j->cx, j->check, outcome,
               outcome == CHECK_FAILED ? "value-differs"
               : computed              ? "value-reworded"
                                       : "value-unknown",
               plain(text_printable(arena, name)), plain(text_printable(arena, recorded)),
               plain(computed ? text_printable(arena, computed) : NULL));
}

/* How often the line has yet to be matched. */
static size_t *tally_of(Arena *arena, Map *tallies, const char *line)
{
    if (!map_get(tallies, line))
        map_put(arena, tallies, line, NEW(arena, size_t));
    return map_get(tallies, line);
}

/* Shows each line of `text` that `other` lacks, or has less often. Returns how many there are. */
static size_t show_lines(const Context *cx, Check *check, const char *key, const char *path, const char *text,
                         const char *other)
{
    const Strings lines = text_split(cx->arena, text, '\n');
    const Strings others = text_split(cx->arena, other, '\n');
    Map tallies = {0};
    EACH(const char *, line, others)
        ++*tally_of(cx->arena, &tallies, *line);
    size_t count = 0;
    for (size_t i = 0; i < lines.count; i++) {
        size_t *unmatched = tally_of(cx->arena, &tallies, lines.items[i]);
        if (*unmatched)
            --*unmatched;
        else if (*lines.items[i] && count++ < MOST_LINES)
            REMARK(cx, check, CHECK_PASSED, key, plain(path), count_phrase(cx->arena, i + 1),
                   plain(text_printable(cx->arena, lines.items[i])));
    }
    if (count > MOST_LINES)
        REMARK(cx, check, CHECK_PASSED, "template-more-lines", plain(path),
               count_phrase(cx->arena, count - MOST_LINES));
    return count;
}

/* A template that is in no language's folder stands in for that of the document's language. */
static void show_differences(const Context *cx, Check *check, const Member *file, Lang lang)
{
    const Resource *ours = resource_find(text_format(cx->arena, "templates/%s", file->name));
    ours = ours ? ours : resource_find(text_format(cx->arena, "templates/%s/%s", lang_code(lang), file->name));
    const char *path = text_printable(cx->arena, file->name), *text = ours ? ours->data : "";
    const size_t added = show_lines(cx, check, "template-line-added", path, file->bytes.data, text);
    if (text_ends(path, ".md") && !show_lines(cx, check, "template-line-removed", path, text, file->bytes.data) &&
        !added)
        REMARK(cx, check, CHECK_PASSED, "template-rearranged", plain(path));
}

static bool holds_words(const Member *file)
{
    return text_ends(file->name, ".md") || text_starts(file->name, "catalogue/");
}

bool wording_name_custom(const Context *cx, Check *check, Release release, Bundle files, Lang lang)
{
    Bundle custom = {0};
    Phrases names[2] = {0};
    EACH(const Member, file, files) {
        if (file->bytes.data &&
            release_has_file(cx->arena, release, text_format(cx->arena, "templates/%s", file->name), file->bytes))
            continue;
        PUSH(cx->arena, names[holds_words(file)], plain(text_printable(cx->arena, file->name)));
        if (holds_words(file) && file->bytes.data)
            PUSH(cx->arena, custom, *file);
    }
    if (names[false].count)
        REMARK(cx, check, CHECK_PASSED, "custom-style", word_list(cx, names[false]));
    if (names[true].count) {
        REMARK(cx, check, CHECK_INCOMPLETE, "custom-templates", word_list(cx, names[true]));
        check_concerns(check, CONCERN_PAGES_IN_PART);
    }
    EACH(const Member, file, custom)
        show_differences(cx, check, file, lang);
    return names[true].count > 0;
}

/* So that a later release, which cannot work them out again, may rely on them. */
static void check_printed_checks(const Context *cx, Check *check, const Attachments *attachments, const Data *view,
                                 const json_t *review)
{
    json_t *computed = printed_checks_json(view, review, manifest_lang(attachments));
    if (!json_equal(computed, json_object_get(attachments->result, PRINTED_CHECKS)))
        REMARK(cx, check, CHECK_FAILED, "name-differs", plain(PRINTED_CHECKS));
    json_decref(computed);
}

DocumentText wording_check(const Context *cx, Check *check, const Attachments *attachments, const Recomputed *study)
{
    const Lang lang = manifest_lang(attachments);
    const Member *record = bundle_find(&attachments->files, ATTACHED_VIEW),
                 *inventory = bundle_find(&attachments->files, ATTACHED_INVENTORY);
    Context own = {.arena = cx->arena, .catalogue = study->catalogue};
    const Context scratch = {.arena = arena_new(), .catalogue = study->catalogue};
    Bundle used = {0};
    const Bundle style = attachments_style(cx->arena, attachments);
    EACH(const Member, file, style)
        if (!text_ends(file->name, ".md"))
            PUSH(cx->arena, used, *file);
    HouseStyle house_style = *study->options.house_style;
    house_style.opened = &used;

    Judge j = {
        cx, check, study->assessment ? inventory->bytes.data : NULL, attachments->release.hashes != NULL, {0}};
    ViewReplay replay = {.arena = cx->arena, .differs = judge, .judge = &j};
    DocumentText text = {.words = compose_page_words(&own, study->options.kind,
                                                     plain(manifest_text(attachments, "number")),
                                                     manifest_flag(attachments, "draft"), lang)};
    const MustacheWitness witness = view_replay_start(&replay, record ? record->bytes : bytes_of(""), &text.words);
    const Data *view = stated_view(&scratch, attachments, study);
    if (study->assessment && !attachments->release.hashes)
        check_printed_checks(cx, check, attachments, view, study->options.review);
    text.markdown =
        compose_fill(&own, &house_style, lang,
                     kind_template(study->options.kind, study->summary->standard->dialect.id), view, &witness);
    arena_free(scratch.arena);
    if (!*text.words.watermark == manifest_flag(attachments, "draft"))
        REMARK(cx, check, CHECK_FAILED, "manifest-false", plain("draft"));
    if (!text.markdown || !view_replay_is_whole(&replay)) {
        REMARK(cx, check, CHECK_FAILED, "pages-not-made",
               own.diagnostics.count ? own.diagnostics.items[0].message.text
                                     : SAY(cx, "attachment-missing", plain(ATTACHED_VIEW)));
        text.markdown = NULL;
    }
    text.custom = wording_name_custom(cx, check, attachments->release, used, lang);
    return text;
}
