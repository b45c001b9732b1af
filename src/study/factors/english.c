#include "study/factors/english.h"

#include "base/csv.h"
#include "study/inventory/translations.h"

#include <string.h>

#define GLOSSARY_FOLDER "factors/names/"

/* More terms than this make a sentence rather than a name, and its English would have another order. */
enum { MOST_TERMS = 5, LONGEST_NAME = 120 };

EnglishGlossary english_glossary_load(Context *cx)
{
    EnglishGlossary glossary = {.arena = cx->arena};
    const Bundle files = bundle_builtin(cx->arena, GLOSSARY_FOLDER);
    const CsvTable table = csv_table_among(cx, &files, GLOSSARY_FOLDER "english.csv");
    EACH(const CsvRow, row, table.rows) {
        const char **english = NEW(cx->arena, const char *);
        *english = csv_cell(&table, row, "en");
        map_put(cx->arena, &glossary.terms, csv_cell(&table, row, "zh"), english);
    }
    return glossary;
}

/* Adds the English of the hanzi from `start` to `end`, as exactly `count` terms. A term of one hanzi counts only at
 * either end of the run, as in 右侧板 or 室内电控盒: in the middle it is more likely a piece of an unknown word. */
static bool add_terms(const EnglishGlossary *glossary, const char *start, const char *end, size_t count, bool first,
                      Strings *terms)
{
    if (start == end || !count)
        return start == end && !count;
    size_t length = 0;
    for (const char *at = start; at < end;) {
        text_next(&at);
        length++;
        const char **english = map_get(&glossary->terms, text_copy(glossary->arena, start, (size_t)(at - start)));
        if (!english || (length == 1 && !first && at < end))
            continue;
        PUSH(glossary->arena, *terms, *english);
        if (add_terms(glossary, at, end, count - 1, false, terms))
            return true;
        terms->count--;
    }
    return false;
}

/* The reading with the fewest terms. Empty where there is none. */
static Strings terms_of_run(const EnglishGlossary *glossary, const char *start, const char *end)
{
    Strings terms = {0};
    for (size_t count = 1; count <= MOST_TERMS && !terms.count; count++)
        add_terms(glossary, start, end, count, true, &terms);
    return terms;
}

/* NULL for a character that stays as it is. */
static const char *english_mark(uint32_t c)
{
    switch (c) {
    case U'（': return " (";
    case U'）': return ") ";
    case U'，':
    case U'、': return ", ";
    case U'：': return ": ";
    case U'；': return "; ";
    case U'　': return " ";
    default: return NULL;
    }
}

/* Without two spaces together, and without one within brackets' ends or before a comma. */
static const char *tidily_spaced(Arena *arena, const char *text)
{
    Buffer out = {.arena = arena};
    for (const char *at = text; *at; at++)
        if (*at != ' ' || (out.size && out.data[out.size - 1] != '(' && !strchr(" ),:;", at[1])))
            buffer_add_char(&out, *at);
    return buffer_text(&out);
}

GlossaryEnglish english_of(const EnglishGlossary *glossary, const char *chinese)
{
    if (strlen(chinese) > LONGEST_NAME || strstr(chinese, "。"))
        return (GlossaryEnglish){0};
    Buffer out = {.arena = glossary->arena};
    size_t count = 0;
    for (const char *at = chinese; *at;) {
        const char *start = at;
        const uint32_t c = text_next(&at);
        if (!translation_is_hanzi(c)) {
            buffer_add(&out, english_mark(c) ? english_mark(c) : text_copy(out.arena, start, (size_t)(at - start)));
            continue;
        }
        for (const char *next = at; translation_is_hanzi(text_next(&next));)
            at = next;
        const Strings terms = terms_of_run(glossary, start, at);
        count += terms.count;
        if (!terms.count || count > MOST_TERMS)
            return (GlossaryEnglish){0};
        EACH(const char *, term, terms)
            buffer_format(&out, " %s ", *term);
    }
    const char *first = chinese, *english = tidily_spaced(out.arena, buffer_text(&out));
    if (translation_is_hanzi(text_next(&first))) /* a size or a unit keeps its case */
        english = phrase_capitalised(out.arena, plain(english)).in[LANG_EN];
    return (GlossaryEnglish){english, count > 1};
}
