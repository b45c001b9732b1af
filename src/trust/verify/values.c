#include "trust/verify/values.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"
enum { MOST_TOLD = 8, MOST_SEARCHES = 200 };

/* The names in the view whose values say what was decided, and of what. No release puts them in other words. Those
 * of a review are listed without "review.". */
#define DECISIVE_NAMES                                                                                             \
    "draft report.date report.number result.unit producer.name product.name product.model included "               \
    "boundary.partial boundary.included boundary.left_out body valid_until assurance limited conclusion "          \
    "qualified failed decision rejected"

typedef struct {
    const char *start;
    size_t size, places;
    double value, error; /* half of its last place */
} Figure;

/* Reads the digits at `*at`, with their decimal places, and steps past them. Its size is 0 where there are none. */
static Figure read_figure(const char **at)
{
    Figure figure = {.start = *at, .size = strspn(*at, DIGITS)};
    if (!figure.size)
        return figure;
    figure.places = (*at)[figure.size] == '.' ? strspn(*at + figure.size + 1, DIGITS) : 0;
    figure.size += figure.places ? figure.places + 1 : 0;
    for (; *at < figure.start + figure.size; ++*at)
        figure.value = **at == '.' ? figure.value : figure.value * 10 + (**at - '0');
    figure.value /= pow(10, (double)figure.places);
    figure.error = 0.5 / pow(10, (double)figure.places);
    return figure;
}

/* Another machine's arithmetic may move the ninth digit of a sampled figure. An earlier release may have rounded
 * to another place, though never to fewer than two digits. */
static bool figures_agree(Figure stated, Figure computed, bool earlier)
{
    if (stated.size == computed.size && memcmp(stated.start, computed.start, stated.size) == 0)
        return true;
    if (!stated.size || !computed.size || !(stated.places + computed.places))
        return false;
    const double gap = fabs(stated.value - computed.value);
    if (gap <= 2e-8 * computed.value && fmax(stated.error, computed.error) <= 1e-6 * computed.value)
        return true;
    return earlier && stated.places != computed.places && gap <= stated.error + computed.error &&
           gap <= 0.05 * computed.value;
}

/* A sign belongs to its figure, so that a change of sign is no change of words. */
static bool skip_sign(const char **at)
{
    const size_t size = text_starts(*at, "−") ? strlen("−") : **at == '-';
    const bool is_sign = size && (*at)[size] && strchr(DIGITS, (*at)[size]);
    *at += is_sign ? size : 0;
    return is_sign;
}

CheckResult value_compare(Release release, const char *stated, const char *computed)
{
    if (!stated || !computed)
        return stated == computed ? CHECK_PASSED : CHECK_FAILED;
    for (bool agree = true;; stated++, computed++) {
        const bool same_sign = skip_sign(&stated) == skip_sign(&computed);
        const bool same_figure = figures_agree(read_figure(&stated), read_figure(&computed), release.earlier);
        agree = agree && same_sign && same_figure;
        if (*stated != *computed)
            return release.earlier ? CHECK_INCOMPLETE : CHECK_FAILED;
        if (!*stated)
            return agree ? CHECK_PASSED : CHECK_FAILED;
    }
}

/* Whether the value is decisive, or is a text that the user wrote in the inventory. */
static bool keeps_its_words(const ValueCheck *v, const char *name, const char *computed)
{
    if (text_among(name + (text_starts(name, "review.") ? strlen("review.") : 0), DECISIVE_NAMES))
        return true;
    return v->inventory && strlen(computed) > 3 && v->differences[CHECK_INCOMPLETE] < MOST_SEARCHES &&
           strstr(v->inventory, text_format(v->cx->arena, "\"%s\"", computed));
}

static CheckResult judge(const ValueCheck *v, const char *name, const char *recorded, const char *computed,
                         bool section)
{
    const CheckResult unlike = v->release.earlier ? CHECK_INCOMPLETE : CHECK_FAILED;
    if (!computed) /* a summary's view has only some of the names */
        return v->inventory ? unlike : CHECK_PASSED;
    const CheckResult outcome = section ? unlike : value_compare(v->release, recorded, computed);
    return outcome == CHECK_INCOMPLETE && keeps_its_words(v, name, computed) ? CHECK_FAILED : outcome;
}

void value_judge(void *state, const char *name, const char *recorded, const char *computed, bool section)
{
    ValueCheck *v = state;
    Arena *arena = v->cx->arena;
    const CheckResult outcome = judge(v, name, recorded, computed, section);
    if (outcome != CHECK_PASSED && v->differences[outcome]++ < MOST_TOLD)
        REMARK(v->cx, v->check, outcome,
               outcome == CHECK_FAILED ? "value-differs"
               : computed              ? "value-reworded"
                                       : "value-unknown",
               plain(text_printable(arena, name)), plain(text_printable(arena, recorded)),
               plain(computed ? text_printable(arena, computed) : NULL));
}
