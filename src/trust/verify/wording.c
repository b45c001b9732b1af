#include "trust/verify/wording.h"

#include "base/resource.h"
#include "report/attachments/stated_scope.h"
#include "report/compose/compose.h"
#include "study/footprint/standard.h"
#include "trust/verify/findings.h"
#include "trust/verify/values.h"

enum { MOST_LINES = 200 };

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

static const Data *summary_view(const Context *scratch, const Attachments *attachments, const Recomputed *study)
{
    const StudySummary summary =
        attachments_study_summary(scratch, attachments, study->summary, study->options.date);
    return view_of_summary(scratch, &summary, &study->options);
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

    ValueCheck values = {cx, check, attachments->release, study->assessment ? inventory->bytes.data : NULL, {0}};
    ViewReplay replay = {.arena = cx->arena, .differs = value_judge, .judge = &values};
    DocumentText text = {.words = compose_page_words(&own, study->options.kind,
                                                     plain(manifest_text(attachments, "number")),
                                                     manifest_flag(attachments, "draft"), lang)};
    const MustacheWitness witness = view_replay_start(&replay, record ? record->bytes : bytes_of(""), &text.words);
    const Data *view = study->assessment ? findings_view(cx, &scratch, check, attachments, study)
                                         : summary_view(&scratch, attachments, study);
    text.markdown = compose_fill(&own, &house_style, lang,
                                 kind_template(study->options.kind, study->summary->standard->dialect.id), view,
                                 &witness, study->shared->parsed_templates);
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
