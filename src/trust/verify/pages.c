#include "trust/verify/pages.h"

#include "trust/verify/appearances.h"
#include "trust/verify/drawings.h"
#include "trust/verify/envelope.h"
#include "trust/verify/page_order.h"
#include "trust/verify/pictures.h"
#include "trust/verify/printed.h"
#include "trust/verify/visible.h"
#include "trust/verify/wording.h"

typedef struct {
    const Context *cx;
    Check *check;
    PageFonts fonts;
    const ExpectedText *expected; /* NULL, like the next, where there is no text to follow, as in format 1 */
    PageFollower *follower;
    Printed printed;
    Form form; /* as the file was made */
    PictureJudge pictures;
    Phrases pictured[PICTURE_DIFFERS + 1]; /* the numbers of the pages that show a picture of each standing */
    bool boxes;                            /* some characters are printed as boxes */
    bool plain_so_far;                     /* no page has had a stray drawing */
    bool marks_allowed;                    /* format 1 did not say where its text came from */
} PageWalk;

static bool has_marks(const PageContent *page)
{
    EACH(const PageRun, run, page->runs)
        if (run->origin.block || run->origin.part != PART_BODY)
            return true;
    return false;
}

/* A signature may lie over the words in the place of one of our fields. So that place must be free, or at a block
 * that the template marks for signing. */
static bool is_place_to_sign(const PageContent *page, const ExpectedText *expected, PageBox place)
{
    PageBox marked = {0};
    bool found = false, covers = false;
    EACH(const PageRun, run, page->runs) {
        const ExpectedBlock *block = expected_block(expected, run->origin.block);
        covers = covers || (!run->turned && page_boxes_meet(run->box, place));
        if (block && block->signable) {
            marked = found ? page_box_union(marked, run->box) : run->box;
            found = true;
        }
    }
    return !covers || (found && place.bottom > marked.bottom - SEAL_SIDE && place.top < marked.top + SEAL_SIDE);
}

static const char *fault_in_shapes(const PageWalk *walk, Arena *scratch, const PageContent *page, size_t number)
{
    const Boxes places =
        appearances_own_places(scratch, walk->fonts.file->revisions->list.items, &walk->form, number - 1);
    EACH(const PageBox, place, places)
        if (!is_place_to_sign(page, walk->expected, *place))
            return "field-misplaced";
    return drawings_fault(scratch, page, walk->expected, walk->boxes);
}

static void judge_pictures(PageWalk *walk, const PageContent *page, size_t number)
{
    Arena *arena = walk->cx->arena;
    EACH(const PageRun, run, page->runs) {
        const ExpectedBlock *block = walk->expected ? expected_block(walk->expected, run->origin.block) : NULL;
        const char *name = block ? block->picture : NULL;
        if (!run->picture && !(name && run->origin.part == PART_BODY))
            continue;
        const PictureStanding standing =
            walk->expected && !name ? PICTURE_DIFFERS : pictures_judge(&walk->pictures, run, name);
        phrases_add_once(arena, &walk->pictured[standing], count_phrase(arena, number));
    }
}

static void tell_pictures(const PageWalk *walk)
{
    static const char *const KEYS[] = {[PICTURE_CARRIED] = "pictures-agree",
                                       [PICTURE_NOT_CARRIED] = "pictures-shown",
                                       [PICTURE_DIFFERS] = "picture-differs"};
    for (PictureStanding standing = 0; standing <= PICTURE_DIFFERS; standing++)
        if (walk->pictured[standing].count)
            REMARK(walk->cx, walk->check, standing == PICTURE_DIFFERS ? CHECK_FAILED : CHECK_PASSED, KEYS[standing],
                   word_list(walk->cx, walk->pictured[standing]));
}

/* False where the page holds what we never write, or text that cannot be seen. */
static bool read_page(PageWalk *walk, Arena *scratch, qpdf_oh object, size_t number)
{
    const Context *cx = walk->cx;
    const PageContent page = page_content_read(scratch, &walk->fonts, object);
    const char *fault = page.fault                                            ? page.fault
                        : !walk->marks_allowed && has_marks(&page)            ? "BDC"
                        : !envelope_has_plain_links(walk->fonts.file, object) ? "/Annots"
                                                                              : NULL;
    if (fault) {
        REMARK(cx, walk->check, CHECK_FAILED, "foreign-content", count_phrase(cx->arena, number),
               plain(text_printable(cx->arena, text_format(cx->arena, "%s", fault))));
        return false;
    }
    const HiddenText hidden = visible_find_hidden(&page);
    if (hidden.key) {
        REMARK(cx, walk->check, CHECK_FAILED, "text-hidden", count_phrase(cx->arena, number),
               plain(text_printable(cx->arena, text_format(cx->arena, "%s", hidden.run->text))),
               word_in(cx, "hidden", hidden.key));
        return false;
    }
    const char *shapes =
        walk->expected && walk->plain_so_far ? fault_in_shapes(walk, scratch, &page, number) : NULL;
    if (shapes) {
        REMARK(cx, walk->check, CHECK_FAILED, shapes, count_phrase(cx->arena, number));
        walk->plain_so_far = false;
    }
    judge_pictures(walk, &page, number);
    printed_add_page(&walk->printed, &page);
    if (walk->follower)
        page_follower_add(walk->follower, scratch, &page);
    return true;
}

static bool read_pages(PageWalk *walk, qpdf_oh pages)
{
    const PdfReader *file = walk->fonts.file;
    bool good = true;
    for (size_t i = 0; good && i < reader_count(file, pages); i++) {
        Arena *scratch = arena_new();
        good = read_page(walk, scratch, reader_item(file, pages, i), i + 1);
        arena_free(scratch);
    }
    return good;
}

/* NULL after adding a remark that fails. */
static const ExpectedText *expected_of(const Context *cx, Check *check, const DocumentText *text,
                                       const Theme *theme, const char *boxed)
{
    Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
    const DocumentTree *tree =
        text->markdown ? tree_parse(&own, cx->arena, text->markdown, theme, (Place){0}) : NULL;
    if (own.diagnostics.count)
        REMARK(cx, check, CHECK_FAILED, "pages-not-made", own.diagnostics.items[0].message.text);
    return tree ? expected_text_of(cx->arena, tree, boxed) : NULL;
}

static void tell_outcome(const Context *cx, Check *check, PageFollower *follower, bool glyphs_compared)
{
    const PageDifference difference = page_follower_finish(follower);
    if (difference.key)
        REMARK(cx, check, CHECK_FAILED, difference.key, count_phrase(cx->arena, difference.page),
               plain(text_printable(cx->arena, difference.shown)),
               plain(text_printable(cx->arena, difference.wanted)));
    else if (check->outcome != CHECK_FAILED)
        check_note(cx, check, CHECK_PASSED, glyphs_compared ? "pages-agree" : "pages-claim");
}

static void check_format_1(const Context *cx, Check *check, const Printed *printed, const Attachments *attachments,
                           const Recomputed *study)
{
    printed_check_format_1(cx, check, printed, attachments, study);
    wording_name_custom(cx, check, attachments->release, attachments_style(cx->arena, attachments),
                        manifest_lang(attachments));
    REMARK(cx, check, CHECK_INCOMPLETE, "other-layout", plain(study->options.program));
    check_concerns(check, CONCERN_PAGES_IN_PART);
}

Check pages_check(const Context *cx, PdfReader *file, const Attachments *attachments, const Recomputed *study,
                  FaceCache *faces)
{
    Check check = {0};
    const bool format_1 = manifest_number(attachments, "format") == 1;
    const char *boxed = !format_1 && manifest_text(attachments, "boxed") ? manifest_text(attachments, "boxed") : "";
    const qpdf_oh pages = reader_root(file, "/Pages/Kids");
    PageWalk walk = {.cx = cx,
                     .check = &check,
                     .fonts = {.file = file},
                     .printed = {.letters = {.arena = cx->arena}},
                     .form = form_read(cx->arena, file->revisions->list.items),
                     .pictures = {cx, file, attachments, study->options.house_style, {0}},
                     .boxes = *boxed != 0,
                     .plain_so_far = true,
                     .marks_allowed = !format_1};
    envelope_check(cx, &check, file, attachments, &study->options);
    const DocumentText text = format_1 ? (DocumentText){0} : wording_check(cx, &check, attachments, study);
    walk.expected = expected_of(cx, &check, &text, &study->options.house_style->theme, boxed);
    FaceRoles *roles = face_roles_new(cx->arena, attachments);
    if (walk.expected)
        walk.follower =
            page_follower_new(cx->arena, walk.expected, &text.words, boxed, roles, reader_count(file, pages));
    if (!read_pages(&walk, pages))
        return check;
    tell_pictures(&walk);
    face_roles_check_names(cx, &check, roles, &walk.fonts);
    walk.printed.glyphs_compared = glyphs_check(cx, &check, &walk.fonts, boxed, faces);
    if (format_1) {
        check_format_1(cx, &check, &walk.printed, attachments, study);
        return check;
    }
    if (walk.follower)
        tell_outcome(cx, &check, walk.follower, walk.printed.glyphs_compared);
    printed_check_headline(cx, &check, &walk.printed, study->summary);
    if (!study->assessment && !text.custom)
        printed_check_standard(cx, &check, &walk.printed, attachments, study);
    return check;
}
