#include "trust/verify/appearances.h"

#include "base/map.h"
#include "trust/pdfread/filters.h"
#include "trust/pdfread/page_content.h"

#include <math.h>
#include <string.h>

enum { MOST_BLANK_BYTES = 4096, MOST_BORDER_WIDTH = 3, FLAG_NO_ZOOM = 8 };

typedef struct {
    const Context *cx;
    Check *check;
    const Revision *last;
    const Form *form;
    SignedFields signed_fields;
    Form first; /* as the file was made */
    PageFonts fonts;
    Map listed; /* the widgets that lie on the page that they name */
} Survey;

typedef enum { COVERS_NOTHING, COVERS_WORDS, COVERS_FIGURE } Cover;

Phrase field_label(const Context *cx, const FormField *field)
{
    return signer_role_named(field->name) < SIGNER_COUNT ? word_in(cx, "role", field->name) : plain(field->name);
}

/* False unless the array under `key` is four numbers. */
static bool read_box(Arena *arena, const Revision *revision, const PdfValue *owner, const char *key, PageBox *box)
{
    const PdfValues corners = revision_items(arena, revision, revision_get(revision, owner, key));
    double n[4] = {0};
    for (size_t i = 0; i < COUNT_OF(n); i++) {
        if (corners.count != COUNT_OF(n) || corners.items[i]->kind != SYNTAX_NUMBER)
            return false;
        n[i] = corners.items[i]->number;
    }
    *box = (PageBox){fmin(n[0], n[2]), fmin(n[1], n[3]), fmax(n[0], n[2]), fmax(n[1], n[3])};
    return true;
}

static bool has_area(PageBox box)
{
    return box.right > box.left && box.top > box.bottom;
}

static bool is_within(PageBox inner, PageBox outer)
{
    return inner.left >= outer.left && inner.right <= outer.right && inner.bottom >= outer.bottom &&
           inner.top <= outer.top;
}

static bool draws_nothing(Arena *arena, const PdfValue *stream)
{
    PdfParser content = {.arena = arena};
    if (!filters_decode(arena, stream, MOST_BLANK_BYTES, &content.bytes))
        return false;
    while (syntax_keyword(&content, "q") || syntax_keyword(&content, "Q"))
        continue;
    return content.at == content.bytes.size;
}

/* Whether the widget draws anything. `confined` is cleared if a viewer might draw that beyond its rectangle. */
static bool is_drawn(const Survey *s, const PdfValue *widget, PageBox place, bool *confined)
{
    Arena *arena = s->cx->arena;
    const PdfValues border = revision_items(arena, s->last, revision_get(s->last, widget, "/Border"));
    const PdfValue *look = revision_get(s->last, widget, "/MK");
    bool drawn =
        has_area(place) &&
        (revision_get(s->last, look, "/BG")->entries.count || revision_get(s->last, look, "/BC")->entries.count ||
         value_at_key(look, "/CA") != &PDF_NULL || value_at_key(look, "/I") != &PDF_NULL);
    EACH(const PdfEntry, entry, revision_get(s->last, widget, "/AP")->entries) {
        const PdfValue *stream = revision_resolve(s->last, entry->value);
        PageBox clip;
        if (draws_nothing(arena, stream))
            continue;
        const bool clipped = stream->kind == SYNTAX_STREAM && read_box(arena, s->last, stream, "/BBox", &clip);
        *confined = *confined && clipped && (has_area(clip) || !has_area(place));
        drawn = drawn || has_area(place);
    }
    *confined = *confined && revision_get(s->last, widget, "/BS/W")->number <= MOST_BORDER_WIDTH &&
                (border.count < 3 || border.items[2]->number <= MOST_BORDER_WIDTH) &&
                !(drawn && (long)revision_get(s->last, widget, "/F")->number & FLAG_NO_ZOOM);
    return drawn;
}

Boxes appearances_own_places(Arena *arena, const Revision *first, const Form *form, size_t page)
{
    Boxes places = {0};
    if (page >= form->pages.count)
        return places;
    const PdfValues widgets = revision_items(arena, first, revision_get(first, form->pages.items[page], "/Annots"));
    EACH(const PdfValue *const, widget, widgets) {
        const FormField *field = form_field_of_widget(form, *widget);
        PageBox box;
        if (field && signer_role_named(field->name) < SIGNER_COUNT &&
            read_box(arena, first, *widget, "/Rect", &box))
            PUSH(arena, places, box);
    }
    return places;
}

static bool in_own_place(PageBox box, Boxes places)
{
    EACH(const PageBox, place, places)
        if (is_within(box, *place))
            return true;
    return false;
}

/* A run's box tells nothing of its single glyphs, so their places are estimated from the columns that they take,
 * with a margin that also keeps a field from lengthening a figure. `fraction` tells whether such a digit has a
 * point. */
static bool covers_digit(Arena *arena, const PageRun *run, PageBox field, bool *fraction)
{
    const double width = run->box.right - run->box.left, margin = run->size / 2 + width / 10;
    const double column = width / fmax((double)text_columns(run->text), 1);
    bool found = false;
    double left = run->box.left;
    for (const char *at = run->text, *next = at; text_next(&next); at = next) {
        const PageBox digit = {fmax(left - margin, run->box.left - run->size / 2), run->box.bottom,
                               fmin(left + column + margin, run->box.right + run->size / 2), run->box.top};
        if (*at >= '0' && *at <= '9' && page_boxes_meet(run->turned ? run->box : digit, field)) {
            found = true;
            *fraction = *fraction || at[1] == '.' || (at > run->text && at[-1] == '.');
        }
        left += column * (double)text_columns(text_copy(arena, at, (size_t)(next - at)));
    }
    return found;
}

/* A seal is meant to lie over the issuer's name and the date, so in our own places only a measured figure counts.
 */
static Cover cover_of(Arena *arena, const PageContent *content, PageBox field, Boxes places)
{
    Cover cover = COVERS_NOTHING;
    EACH(const PageRun, run, content->runs) {
        const PageBox shared = {fmax(run->box.left, field.left), fmax(run->box.bottom, field.bottom),
                                fmin(run->box.right, field.right), fmin(run->box.top, field.top)};
        if (!run->turned && shared.bottom >= shared.top)
            continue;
        const bool expected = in_own_place(field, places) || (has_area(shared) && in_own_place(shared, places));
        bool fraction = false;
        if (run->size > 0 && covers_digit(arena, run, field, &fraction) && (fraction || !expected))
            return COVERS_FIGURE;
        cover = has_area(shared) && !expected ? COVERS_WORDS : cover;
    }
    return cover;
}

/* A place is free only if nothing is printed at its height, or just above or below. Beside a figure, an appearance
 * could pass for its sign or for a digit, and in a table for a cell's text. */
static bool is_beside_print(const PageContent *content, PageBox field)
{
    enum { CLEARANCE = 4 };
    const PageBox band = {-INFINITY, field.bottom - CLEARANCE, INFINITY, field.top + CLEARANCE};
    EACH(const PageRun, run, content->runs)
        if (!run->turned && page_boxes_meet(band, run->box))
            return true;
    EACH(const PagePath, path, content->paths)
        if (page_boxes_meet(band, path->box))
            return true;
    return false;
}

static bool lies_over_words(const PageContent *content, PageBox field)
{
    EACH(const PageRun, run, content->runs)
        if (page_boxes_meet(field, run->box))
            return true;
    return false;
}

/* Anyone could have added such a signature, with no key at all. */
static bool cannot_be_checked(const Survey *s, const FormField *field)
{
    EACH(const SignedField, one, s->signed_fields)
        if (one->field == field)
            return one->signature.state == CMS_UNSUPPORTED;
    return false;
}

static void remark_on_place(const Survey *s, Arena *scratch, size_t page, const PageContent *content,
                            const FormField *field, PageBox box)
{
    const Context *cx = s->cx;
    const Phrase who = field_label(cx, field), number = count_phrase(cx->arena, page + 1);
    const Boxes places = appearances_own_places(cx->arena, s->last->all->list.items, &s->first, page);
    const Cover cover = cover_of(scratch, content, box, places);
    const bool unproven = cannot_be_checked(s, field), own = in_own_place(box, places);
    const Concern concern = unproven ? CONCERN_UNPROVEN_OVERLAY : CONCERN_DOUBTFUL_SEAL;
    if (cover == COVERS_FIGURE) {
        REMARK(cx, s->check, CHECK_FAILED, "field-covers-figure", who, number);
    } else if (cover == COVERS_WORDS || (unproven && lies_over_words(content, box))) {
        REMARK(cx, s->check, CHECK_INCOMPLETE, "field-covers-words", who, number);
        check_concerns(s->check, concern);
    } else if (!own && is_beside_print(content, box)) {
        REMARK(cx, s->check, CHECK_INCOMPLETE, "field-beside-print", who, number);
        check_concerns(s->check, concern);
    } else if (!own) {
        REMARK(cx, s->check, CHECK_PASSED, "field-shows", who, number);
    }
}

/* `content` is read when the first widget needs it. */
static void check_widget(Survey *s, Arena *scratch, size_t page, const PdfValue *widget, PageContent **content)
{
    const Context *cx = s->cx;
    const FormField *field = form_field_of_widget(s->form, widget);
    const Phrase number = count_phrase(cx->arena, page + 1);
    PageBox box = {0};
    bool confined = field && read_box(cx->arena, s->last, widget, "/Rect", &box);
    const bool drawn = confined && is_drawn(s, widget, box, &confined);
    /* Anyone can get a timestamp, so that vouches for no picture. */
    if (!confined || (drawn && (field->signature == &PDF_NULL || form_field_is_timestamp(s->last, field)))) {
        REMARK(cx, s->check, CHECK_FAILED, "field-draws", number);
        return;
    }
    const PdfValue *named_page = revision_get(s->last, widget, "/P");
    if (named_page == &PDF_NULL || named_page == s->form->pages.items[page])
        map_add(cx->arena, &s->listed, map_key_of(cx->arena, widget));
    if (!drawn)
        return;
    if (!*content) {
        const PdfReader *file = s->fonts.file;
        *content = NEW(scratch, PageContent);
        **content =
            page_content_read(scratch, &s->fonts, reader_item(file, reader_root(file, "/Pages/Kids"), page));
    }
    remark_on_place(s, scratch, page, *content, field, box);
}

static bool is_of_form(const Survey *s, const PdfValue *annotation)
{
    return value_is_name(revision_get(s->last, annotation, "/Subtype"), "/Widget") ||
           value_at_key(annotation, "/FT") != &PDF_NULL || form_field_of_widget(s->form, annotation);
}

/* Some viewers draw a widget on the page that it names, whether or not that page lists it. */
static void check_strays(const Survey *s)
{
    Arena *arena = s->cx->arena;
    EACH(const FormField, field, s->form->fields)
        EACH(const PdfValue *const, widget, field->widgets) {
            PageBox box = {0};
            bool confined = true;
            read_box(arena, s->last, *widget, "/Rect", &box);
            if (!map_get(&s->listed, map_key_of(arena, *widget)) &&
                (is_drawn(s, *widget, box, &confined) || !confined))
                REMARK(s->cx, s->check, CHECK_FAILED, "field-astray", field_label(s->cx, field));
        }
}

void appearances_check(const Context *cx, Check *check, PdfReader *file, const Form *form,
                       SignedFields signed_fields)
{
    Survey s = {.cx = cx,
                .check = check,
                .last = revisions_last(file->revisions),
                .form = form,
                .signed_fields = signed_fields,
                .first = form_read(cx->arena, file->revisions->list.items),
                .fonts = {.file = file}};
    if (!form->sound)
        check_note(cx, check, CHECK_FAILED, "form-foreign");
    for (size_t page = 0; page < form->pages.count && form->sound; page++) {
        Arena *scratch = arena_new();
        PageContent *content = NULL;
        const PdfValues annotations =
            revision_items(scratch, s.last, revision_get(s.last, form->pages.items[page], "/Annots"));
        EACH(const PdfValue *const, one, annotations)
            if (is_of_form(&s, *one))
                check_widget(&s, scratch, page, *one, &content);
        arena_free(scratch);
    }
    if (check->outcome != CHECK_FAILED)
        check_strays(&s);
}
