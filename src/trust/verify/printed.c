#include "trust/verify/printed.h"

#include "base/few_named.h"
#include "document/tree/letters.h"
#include "exchange/results/figures.h"

#include <math.h>
#include <stdlib.h>

#define DIGITS "0123456789"
#define WIDE_SPACE "　"
enum { LINE_PLACES = 4 };

typedef struct {
    double value, error; /* half of its last place */
    size_t places;
    const char *start, *end;
    double size;
    bool alone;    /* it is a whole run, as in a cell */
    bool has_unit; /* that of the result follows it */
} Figure;

typedef struct {
    const Context *cx;
    const Printed *printed;
    const Ledger *summary;
    double per_product, per_unit; /* from kgCO2e to what is printed */
    LIST(Figure) figures;
    Phrases missing;
} Search;

void printed_add_page(Printed *printed, const PageContent *page)
{
    bool watermarked = false;
    EACH(const PageRun, run, page->runs) {
        watermarked = watermarked || run->turned;
        if (run->turned)
            continue;
        PUSH(printed->letters.arena, printed->runs, (PrintedRun){printed->letters.size, run->size});
        for (const char *at = run->text; *at;) {
            const uint32_t c = text_next(&at);
            if (c == ' ' || c == 0x3000 || !letter_is_inkless(c))
                buffer_add_code_point(&printed->letters, c);
        }
        buffer_add_char(&printed->letters, '\n');
    }
    printed->pages++;
    printed->watermarked += watermarked;
}

static const char *after_blanks(const char *at)
{
    while (*at == '\n' || *at == ' ' || text_starts(at, WIDE_SPACE))
        text_next(&at);
    return at;
}

/* Where `letters` end if they stand at `at`, whatever runs and spaces part them; else NULL. */
static const char *spelt_at(const char *at, const char *letters)
{
    for (; *letters; letters++, at++) {
        at = after_blanks(at);
        if (*at != *letters)
            return NULL;
    }
    return at;
}

static void find_figures(Search *s, const PrintedRun *run, const char *unit)
{
    const char *first = s->printed->letters.data + run->start;
    for (const char *at = first; *(at += strcspn(at, DIGITS "\n")) != '\n';) {
        const char *point = at + strspn(at, DIGITS);
        const size_t places = *point == '.' ? strspn(point + 1, DIGITS) : 0, minus = strlen("−");
        const bool negative = (size_t)(at - first) >= minus && text_starts(at - minus, "−");
        Figure figure = {.places = places, .start = at - (negative ? minus : 0), .size = run->size};
        figure.end = places ? point + 1 + places : point;
        for (const char *digit = at; digit < figure.end; digit++)
            figure.value = *digit == '.' ? figure.value : figure.value * 10 + (*digit - '0');
        figure.error = 0.5 / pow(10, (double)places);
        figure.value *= (negative ? -2 : 2) * figure.error;
        figure.alone = figure.start == first && *figure.end == '\n';
        figure.has_unit = spelt_at(figure.end, unit) != NULL;
        PUSH(s->cx->arena, s->figures, figure);
        at = figure.end;
    }
}

static Search search_new(const Context *cx, const Printed *printed, const Ledger *summary)
{
    const double scale = text_starts(summary->standard->result_unit, "t") ? 1e-3 : 1;
    Search s = {cx, printed, summary, scale, ledger_per_unit(summary, scale), {0}, {0}};
    const char *unit = figure_unit(cx->arena, summary).in[LANG_EN];
    unit = text_copy(cx->arena, unit, strcspn(unit, "O") + 1);
    EACH(const PrintedRun, run, printed->runs)
        find_figures(&s, run, unit);
    return s;
}

/* A result has at least two places, so a rounder figure does not stand for it. */
static bool shows(const Figure *figure, double value)
{
    return figure->places >= 2 && fabs(figure->value - value) <= figure->error * 1.001 + fabs(value) * 1e-12;
}

static Phrase figure_phrase(const Search *s, const Figure *figure)
{
    return plain(text_copy(s->cx->arena, figure->start, (size_t)(figure->end - figure->start)));
}

static void note_missing(Search *s, const char *what)
{
    if (s->missing.count < MOST_NAMED)
        phrases_add_once(s->cx->arena, &s->missing, plain(what));
}

static void check_headline(const Search *s, Check *check)
{
    const Phrase total = plain(figure_per_unit(s->cx->arena, s->summary, s->summary->total));
    const Figure *largest = NULL, *result = NULL;
    EACH(const Figure, figure, s->figures) {
        const bool is_result = shows(figure, s->summary->total * s->per_unit);
        if (is_result && (!result || figure->size > result->size))
            result = figure;
        else if (!is_result && figure->has_unit && (!largest || figure->size > largest->size))
            largest = figure;
    }
    if (!result)
        REMARK(s->cx, check, CHECK_FAILED, "figures-not-printed", total);
    else if (largest && largest->size > result->size * 1.25)
        REMARK(s->cx, check, CHECK_FAILED, "figure-misprinted", figure_phrase(s, largest));
    else if (s->printed->glyphs_compared)
        REMARK(s->cx, check, CHECK_PASSED, "figures-printed", total);
}

void printed_check_headline(const Context *cx, Check *check, const Printed *printed, const Ledger *summary)
{
    const Search s = search_new(cx, printed, summary);
    check_headline(&s, check);
}

/* Whether the letters before the figure are `lead`. */
static bool is_led_by(const Search *s, const Figure *figure, const char *lead)
{
    const char *at = figure->start;
    for (size_t left = strlen(lead); left; left--) {
        while (at > s->printed->letters.data && (at[-1] == '\n' || at[-1] == ' '))
            at--;
        if (at == s->printed->letters.data || *--at != lead[left - 1])
            return false;
    }
    return true;
}

/* Whether the figure ends the formula that adds up the stages, as most of its terms show, and one of them is false.
 */
static bool ends_false_sum(const Search *s, const Figure *figure)
{
    const Ledger *ledger = s->summary;
    size_t terms = 1, right = shows(figure, ledger->total * s->per_product), wrong = !right;
    for (size_t stage = STAGE_COUNT; stage-- > 0;) {
        if (!stage_in((Stage)stage, ledger->stages))
            continue;
        if (figure == s->figures.items || !(--figure)->alone)
            return false;
        const bool shown = shows(figure, fabs(ledger->by_stage[stage]) * s->per_product);
        terms++;
        right += shown && figure->value > 0;
        wrong += !shown;
    }
    return is_led_by(s, figure, "=") && wrong && right * 2 > terms;
}

/* In a chart, a figure's share follows it after a wide space. That of a stage may also have a line of its own. */
static const Figure *share_beside(const Search *s, const Figure *figure)
{
    const Figure *share = figure + 1;
    if (share == s->figures.items + s->figures.count || *share->end != '%' || share->start - figure->end > 40)
        return NULL;
    bool of_stage = false;
    for (Stage stage = 0; stage < STAGE_COUNT && s->summary->total > 0; stage++)
        of_stage =
            of_stage || (share->value > 0 && shows(share, s->summary->by_stage[stage] / s->summary->total * 100));
    return is_led_by(s, share, WIDE_SPACE) || (of_stage && share->start[-1] == '\n' && share->end[1] == '\n')
               ? share
               : NULL;
}

/* Release 0.1 printed the result in large type, after set words and as a sum, and a chart's figure beside its
 * share. */
static bool contradicts_result(const Search *s, const Figure *figure, double body_size)
{
    static const char *const LEADS[] = {"生命周期碳足迹为", "碳足迹结果", "Result"};
    const double total = s->summary->total;
    if (!figure->has_unit)
        return false;
    bool is_result = figure->size > body_size * 1.6;
    for (size_t i = 0; i < COUNT_OF(LEADS); i++)
        is_result = is_result || is_led_by(s, figure, LEADS[i]);
    const char *after = after_blanks(figure->end);
    after += strcspn(after, "e");
    if (is_result || (is_led_by(s, figure, ",is") && spelt_at(after, "efor")))
        return !shows(figure, total * s->per_unit);
    if ((is_led_by(s, figure, "总量") || is_led_by(s, figure, "Total")) && figure->start[-1] == ' ' &&
        *figure->end == '\n')
        return !shows(figure, total * s->per_product);
    if (is_led_by(s, figure, "="))
        return ends_false_sum(s, figure);
    const Figure *share = share_beside(s, figure);
    const double scales[] = {s->per_unit, s->per_product};
    for (size_t i = 0; share && i < COUNT_OF(scales); i++)
        if (fabs(figure->value - share->value / 100 * total * scales[i]) <=
            (figure->error + share->error / 100 * fabs(total) * scales[i]) * 1.001)
            return false;
    return share != NULL;
}

/* The table of stages: each one's figure and share, and then the total. Returns whether it begins at `at`. */
static bool is_stage_table(const Search *s, const Figure *at)
{
    const Figure *end = s->figures.items + s->figures.count;
    const Ledger *ledger = s->summary;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        if (!stage_in(stage, ledger->stages))
            continue;
        if (at == end || !at->alone || !shows(at++, ledger->by_stage[stage] * s->per_unit))
            return false;
        if (ledger->total > 0 && (at == end || !shows(at++, ledger->by_stage[stage] / ledger->total * 100)))
            return false;
    }
    return at < end && shows(at, ledger->total * s->per_unit);
}

static void find_stages(Search *s, bool in_table)
{
    const Ledger *ledger = s->summary;
    bool tabled = !in_table;
    EACH(const Figure, figure, s->figures)
        tabled = tabled || is_stage_table(s, figure);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        bool found = false;
        EACH(const Figure, figure, s->figures)
            found = found || (figure->has_unit && shows(figure, ledger->by_stage[stage] * s->per_unit));
        if (stage_in(stage, ledger->stages) && (!found || !tabled))
            note_missing(s, figure_per_unit(s->cx->arena, ledger, ledger->by_stage[stage]));
    }
}

/* Steps past the next cell that shows the amount to a tenth of a gram. */
static bool find_line(Search *s, size_t *from, double kgco2e)
{
    while (*from < s->figures.count) {
        const Figure *figure = &s->figures.items[(*from)++];
        if (figure->alone && figure->places >= LINE_PLACES && shows(figure, kgco2e * s->per_product))
            return true;
    }
    note_missing(s, figure_of_entry(s->cx->arena, s->summary, fmax(-1e100, fmin(kgco2e, 1e100))));
    return false;
}

/* The appendix lists each stage and then its lines, and ends with the total. */
static void find_lines(Search *s, const json_t *lines)
{
    size_t from = 0;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        if (stage_in(stage, s->summary->stages) && !find_line(s, &from, s->summary->by_stage[stage]))
            return;
        for (size_t i = 0; i < json_array_size(lines); i++) {
            const json_t *line = json_array_get(lines, i);
            if (text_equal(json_string_value(json_object_get(line, "stage")), stage_tag(stage)) &&
                !find_line(s, &from, json_number_value(json_object_get(line, "kgco2e"))))
                return;
        }
    }
    find_line(s, &from, s->summary->total);
}

/* Format 1 does not say which characters were drawn as boxes, so a rare one that no page shows is passed over. */
static bool prints_words(const Search *s, const char *words, bool as_cell)
{
    const char *all = buffer_text(&s->printed->letters);
    Buffer letters = {.arena = s->cx->arena};
    for (const char *at = letters_in(letters.arena, words, ""); *at;) {
        const char *start = at;
        const uint32_t c = text_next(&at);
        const char *one = text_copy(letters.arena, start, (size_t)(at - start));
        if (c < 0x7F || (c >= 0x4E00 && c <= 0x9FA5) || strstr(all, one))
            buffer_add(&letters, one);
    }
    for (const char *at = all; letters.size && (at = strchr(at, letters.data[0])); at++) {
        const char *end = spelt_at(at, letters.data);
        if (end && (!as_cell || (*end == '\n' && (at == all || at[-1] == '\n'))))
            return true;
    }
    return !letters.size;
}

static void find_names(Search *s, const Attachments *attachments, Date date)
{
    static const char *const KEYS[] = {"number", "producer", "product", "model"};
    const char *label = s->summary->unit.label.in[LANG_ZH], *day = manifest_text(attachments, "date");
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        const char *name = manifest_text(attachments, KEYS[i]);
        if (name && !prints_words(s, name, false))
            note_missing(s, name);
    }
    if (!label || !prints_words(s, label, true))
        note_missing(s, label ? label : "functional_unit.label");
    if (!prints_words(s, day, false) &&
        !prints_words(s, text_format(s->cx->arena, "%d年%d月%d日", date.year, date.month, date.day), false))
        note_missing(s, day);
}

static void find_standard(Search *s, const Attachments *attachments, const Recomputed *study)
{
    const Context own = {.arena = s->cx->arena, .catalogue = study->catalogue};
    const char *title = word_in(&own, "title", s->summary->standard->dialect.id).in[manifest_lang(attachments)];
    if (title && !prints_words(s, title, false))
        note_missing(s, title);
}

void printed_check_standard(const Context *cx, Check *check, const Printed *printed, const Attachments *attachments,
                            const Recomputed *study)
{
    Search s = {.cx = cx, .printed = printed, .summary = study->summary};
    find_standard(&s, attachments, study);
    if (s.missing.count)
        REMARK(cx, check, CHECK_FAILED, "figures-not-printed", word_list(cx, s.missing));
}

static int by_size(const void *a, const void *b)
{
    const double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

/* Four runs in five are no larger. */
static double body_size(const Search *s)
{
    const size_t count = s->printed->runs.count;
    double *sizes = NEW_ARRAY(s->cx->arena, double, count + 1);
    for (size_t i = 0; i < count; i++)
        sizes[i] = s->printed->runs.items[i].size;
    qsort(sizes, count, sizeof *sizes, by_size);
    return sizes[count * 8 / 10];
}

void printed_check_format_1(const Context *cx, Check *check, const Printed *printed, const Attachments *attachments,
                            const Recomputed *study)
{
    Search s = search_new(cx, printed, study->summary);
    check_headline(&s, check);
    if (printed->watermarked != (manifest_flag(attachments, "draft") ? printed->pages : 0))
        REMARK(cx, check, CHECK_FAILED, "manifest-false", plain("draft"));
    const double usual = body_size(&s);
    EACH(const Figure, figure, s.figures)
        if (contradicts_result(&s, figure, usual) && check->outcome != CHECK_FAILED)
            REMARK(cx, check, CHECK_FAILED, "figure-misprinted", figure_phrase(&s, figure));
    find_stages(&s, study->options.kind == DOCUMENT_REPORT);
    if (study->options.kind == DOCUMENT_REPORT && json_object_get(attachments->result, "lines"))
        find_lines(&s, json_object_get(attachments->result, "lines"));
    find_names(&s, attachments, study->options.date);
    find_standard(&s, attachments, study);

    /* A template of the user's own may leave out anything but the result. */
    bool custom = false;
    const Bundle style = attachments_style(cx->arena, attachments);
    EACH(const Member, file, style)
        custom = custom || (text_ends(file->name, ".md") &&
                            (file->bytes.data || !manifest_flag(attachments, "inventory_attached")));
    if (s.missing.count)
        REMARK(cx, check, custom ? CHECK_INCOMPLETE : CHECK_FAILED, "figures-not-printed",
               word_list(cx, s.missing));
}
