#include "exchange/bill/vocabulary.h"

#include "base/csv.h"
#include "base/decimal.h"
#include "base/resource.h"
#include "exchange/workbook/form_word.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

enum { LONGEST_HEADING = 160, OTHER_SYSTEM_RANK = 100 };

static const Meaning UNKNOWN = {.field = FIELD_UNKNOWN};

static bool is_lower(char c)
{
    return c >= 'a' && c <= 'z';
}

static bool is_upper(char c)
{
    return c >= 'A' && c <= 'Z';
}

static bool is_letter(char c)
{
    return is_lower(c) || is_upper(c);
}

const char *loose_key(Arena *arena, const char *text)
{
    Buffer key = {.arena = arena};
    for (const char *at = text_key_lower(arena, text); *at; at++)
        if (!strchr("._-:*/()[],'\n\r", *at))
            buffer_add_char(&key, *at);
    return buffer_text(&key);
}

static void add_headings(Arena *arena, HeadingTable *table, Field field, const char *spellings)
{
    const Strings each = text_split(arena, spellings, '|');
    for (size_t i = 0; i < each.count; i++) {
        Meaning *meaning = NEW(arena, Meaning);
        *meaning = (Meaning){.field = field, .rank = i};
        map_put(arena, &table->headings, loose_key(arena, each.items[i]), meaning);
    }
}

static CsvTable builtin_table(Context *cx, const char *name)
{
    const char *path = text_format(cx->arena, FORMS_FOLDER "bills/%s.csv", name);
    CsvTable table = {0};
    csv_table_parse(cx, path, resource_find(path)->data, &table);
    return table;
}

static void add_units(Context *cx, Vocabulary *words)
{
    const CsvTable table = builtin_table(cx, "units");
    EACH(const CsvRow, row, table.rows) {
        Quantity *one = NEW(cx->arena, Quantity);
        quantity_parse(cx->arena, csv_cell(&table, row, "means"), one);
        const Strings spellings = text_split(cx->arena, csv_cell(&table, row, "spellings"), '|');
        EACH(const char *, spelling, spellings)
            map_put(cx->arena, &words->units, *spelling, one);
    }
}

Vocabulary vocabulary_load(Context *cx)
{
    /* Of two tables that fit as well, the earlier is taken. */
    static const HeadingTable SYSTEMS[] = {{.name = "kingdee"},
                                           {.name = "yonyou"},
                                           {.name = "sap"},
                                           {.name = "solidworks"},
                                           {.name = "electronics"},
                                           {.name = "drawing"},
                                           {.name = "inventor"},
                                           {.name = "sap-de", .decimal_comma = true},
                                           {.name = "inventor-de", .decimal_comma = true}};
    Vocabulary words = {.arena = cx->arena, .forms = forms_load_table(cx, "bill")};
    words.form = words.forms->all.items[0];
    assert(words.form->columns.count == FIELD_UNKNOWN);
    for (Field field = 0; field < FIELD_UNKNOWN; field++)
        for (Lang lang = 0; lang < LANG_COUNT; lang++)
            add_headings(cx->arena, &words.common, field, words.form->columns.items[field].labels.in[lang]);
    for (size_t i = 0; i < COUNT_OF(SYSTEMS); i++) {
        const CsvTable table = builtin_table(cx, SYSTEMS[i].name);
        HeadingTable system = SYSTEMS[i];
        EACH(const CsvRow, row, table.rows)
            add_headings(cx->arena, &system, bill_field_named(&words, csv_cell(&table, row, "field")),
                         csv_cell(&table, row, "headings"));
        PUSH(cx->arena, words.systems, system);
    }
    add_units(cx, &words);
    return words;
}

const char *bill_field_name(const Vocabulary *words, Field field)
{
    return words->form->columns.items[field == FIELD_UNKNOWN ? FIELD_NONE : field].attribute;
}

Phrase bill_field_label(const Vocabulary *words, Field field)
{
    return form_label(words->arena, &words->form->columns.items[field == FIELD_UNKNOWN ? FIELD_NONE : field]);
}

Field bill_field_named(const Vocabulary *words, const char *name)
{
    const size_t column = form_column(words->form, 0, HOLDS_ATTRIBUTE, name);
    const Meaning *meaning = map_get(&words->common.headings, loose_key(words->arena, name));
    return column != NO_INDEX ? (Field)column : meaning ? meaning->field : FIELD_UNKNOWN;
}

double place_at(const char *text)
{
    static const struct {
        const char *start;
        double value;
    } PLACES[] = {{"千克", 0}, {"千米", 0}, {"千瓦", 0}, {"千焦", 0}, {"百分", 0}, {"千分", 0}, {"万分", 0},
                  {"十", 10},  {"百", 100}, {"千", 1e3}, {"仟", 1e3}, {"万", 1e4}, {"萬", 1e4}, {"亿", 1e8}};
    for (size_t i = 0; *text & 0x80 && i < COUNT_OF(PLACES); i++)
        if (text_starts(text, PLACES[i].start))
            return PLACES[i].value;
    return 0;
}

/* Reads on from the `number` before the first place: 1.2万, 3百万, 1万2千, and 1万5 for 15000. */
static double with_places(double number, const char **rest)
{
    double total = 0, last = 0;
    while (place_at(*rest) > 0) {
        const double place = place_at(*rest);
        text_next(rest);
        const double done = place > last ? total - fmod(total, 1e4 * place) : total; /* the 1亿 of 1亿2千万 */
        total = done + (total - done + number) * place;
        last = place;
        number = 0;
        if (strspn(*rest, DIGITS) != 1 || text_starts(*rest + 1, ".") || text_starts(*rest + 1, ","))
            continue;
        number = *(*rest)++ - '0';
    }
    return total + number * last / 10;
}

/* A full stop after a unit does not count, nor does the s of a plural. */
static const Quantity *unit_of_table(const Vocabulary *words, const char *text)
{
    const char *key = text_key_lower(words->arena, text);
    const size_t size = strlen(key) - text_ends(key, ".");
    const Quantity *found = map_get(&words->units, text_copy(words->arena, key, size));
    return found || size < 3 || key[size - 1] != 's'
               ? found
               : map_get(&words->units, text_copy(words->arena, key, size - 1));
}

/* What one of a unit is, if units.csv has it or it is a multiple such as 万, 千台 or 万吨. */
static const Quantity *multiple_unit(const Vocabulary *words, const char *text)
{
    if (!(place_at(text) > 0))
        return unit_of_table(words, text);
    const double multiple = with_places(1, &text);
    const Quantity *one = unit_of_table(words, text);
    Unit unit;
    if (one)
        return quantity_in(words->arena, multiple * one->value, one->unit);
    return unit_parse(words->arena, text, &unit) ? quantity_in(words->arena, multiple * unit.scale, unit) : NULL;
}

/* The same, or a mass for a number of pieces, as g/part, kg/千件 and lb/100pcs are: that is the mass of one. */
static const Quantity *listed_unit(const Vocabulary *words, const char *text)
{
    Arena *arena = words->arena;
    const Quantity *listed = multiple_unit(words, text);
    const char *slash = strchr(text, '/');
    if (listed || !slash)
        return listed;
    const char *above = text_copy(arena, text, (size_t)(slash - text)), *below = slash + 1;
    const size_t digits = strspn(below, DIGITS);
    const Quantity *piece = multiple_unit(words, below + digits), *mass = unit_of_table(words, above);
    Quantity own;
    if (!mass && quantity_parse(arena, text_format(arena, "1 %s", above), &own) == QUANTITY_OK)
        mass = &own;
    if (below[digits] && !(piece && quantity_is_bare(piece)))
        return NULL;
    const double pieces = (digits ? strtod(text_copy(arena, below, digits), NULL) : 1) * (piece ? piece->value : 1);
    if ((!piece && !digits) || pieces < 1 || pieces > 1e9 || !mass || !quantity_is(mass, BASE_MASS))
        return NULL;
    return quantity_in(arena, mass->value / pieces, mass->unit);
}

double pieces_in_unit(const Vocabulary *words, const char *unit)
{
    const Quantity *one = unit && *unit ? listed_unit(words, unit) : NULL;
    return one && quantity_is_bare(one) ? one->value : 1;
}

bool is_bill_unit(const Vocabulary *words, const char *text)
{
    Unit unit;
    return text && *text && (listed_unit(words, text) || unit_parse(words->arena, text, &unit));
}

/* "g per part" as "g/part". */
static const char *with_slash(Arena *arena, const char *text)
{
    const char *per = strstr(text, " per ") ? strstr(text, " per ") : strstr(text, "_per_");
    return per ? text_format(arena, "%.*s/%s", (int)(per - text), text, per + strlen(" per ")) : text;
}

/* The unit in "(kg)", "/g", "_kg" or " in kg". One that is given per piece loses that. */
static const char *unit_in(const Vocabulary *words, const char *rest)
{
    Arena *arena = words->arena;
    rest += strspn(rest, " /,_\n");
    rest += text_starts(rest, "in ") ? strlen("in ") : 0;
    size_t size = strlen(rest);
    if (size > 1 && strchr("([", *rest) && strchr(")]", rest[size - 1])) {
        rest++;
        size -= 2;
    }
    const char *unit = text_key(arena, with_slash(arena, text_copy(arena, rest, size)));
    unit += text_starts(unit, "单位:") ? strlen("单位:") : 0;
    const char *slash = strrchr(unit, '/');
    const Quantity *per = slash ? listed_unit(words, slash + 1) : NULL;
    if (per && quantity_is_bare(per) && per->value == 1)
        unit = text_copy(arena, unit, (size_t)(slash - unit));
    return text_among(unit, "% $ ¥ € USD EUR") || is_bill_unit(words, unit) ? unit : NULL;
}

/* A unit starts at a sign, a capital or a change of script: "Counts" is no count in seconds. */
static bool may_start_unit(const char *at)
{
    return strchr(" /,_([%\n", *at) || (is_lower(at[-1]) && is_upper(*at)) || (at[-1] & 0x80 && is_letter(*at));
}

const char *heading_unit(const Vocabulary *words, const char *heading, const char **label)
{
    const char *text = text_fold(words->arena, heading);
    *label = heading;
    for (const char *at = text + 1; *text && *at && at < text + LONGEST_HEADING; at++) {
        const char *unit = may_start_unit(at) ? unit_in(words, at) : NULL;
        if (unit) {
            *label = text_copy(words->arena, text, (size_t)(at - text));
            return unit;
        }
    }
    return NULL;
}

static Meaning listed_meaning(const Vocabulary *words, const HeadingTable *system, const char *key)
{
    const Meaning *found = system ? map_get(&system->headings, key) : NULL;
    if (found)
        return *found;
    found = map_get(&words->common.headings, key);
    size_t rank = OTHER_SYSTEM_RANK / 2;
    for (size_t i = 0; !found && i < words->systems.count; i++) {
        found = map_get(&words->systems.items[i].headings, key);
        rank = OTHER_SYSTEM_RANK;
    }
    return found ? (Meaning){found->field, NULL, found->rank + rank} : UNKNOWN;
}

static Strings spellings_of(const Vocabulary *words, const char *key)
{
    const FormWord *entry = map_get(&words->forms->words, key);
    return entry->keys;
}

/* A word before the heading may say nothing more, as in "finished mass". */
static Meaning label_meaning(const Vocabulary *words, const HeadingTable *system, const char *label)
{
    const char *key = loose_key(words->arena, label);
    Meaning meaning = listed_meaning(words, system, key);
    const Strings qualifiers = spellings_of(words, "qualifier");
    EACH(const char *, qualifier, qualifiers)
        if (meaning.field == FIELD_UNKNOWN && text_starts(key, *qualifier))
            meaning = listed_meaning(words, NULL, key + strlen(*qualifier));
    return meaning;
}

/* "数量 Qty" says one thing twice. Its halves must agree. */
static Meaning bilingual_meaning(const Vocabulary *words, const HeadingTable *system, const char *label)
{
    const char *key = loose_key(words->arena, label), *turn = key;
    while (*turn && (*turn & 0x80) == (*key & 0x80))
        turn++;
    const Meaning first = label_meaning(words, system, text_copy(words->arena, key, (size_t)(turn - key)));
    return *turn && label_meaning(words, system, turn).field == first.field ? first : UNKNOWN;
}

static bool is_unit_like(const Vocabulary *words, const char *unit, const char *model)
{
    Quantity one;
    return quantity_parse(words->arena, in_our_units(words, "1", unit), &one) == QUANTITY_OK &&
           dimension_fits(words->arena, one.unit.dimension, model);
}

Meaning heading_meaning(const Vocabulary *words, const HeadingTable *system, const char *heading)
{
    if (!heading || strnlen(heading, LONGEST_HEADING) == LONGEST_HEADING)
        return UNKNOWN;
    Meaning meaning = label_meaning(words, system, heading);
    if (meaning.field == FIELD_UNKNOWN)
        meaning = bilingual_meaning(words, system, heading);
    if (meaning.field != FIELD_UNKNOWN)
        return meaning;
    /* A unit may be all of a heading, as "kg/m" and "Grams per part" are. But "t" may be a thickness. */
    const char *whole = text_key(words->arena, with_slash(words->arena, heading));
    if (is_unit_like(words, whole, "kg/m") || (strlen(whole) > 1 && is_unit_like(words, whole, "kg")))
        return (Meaning){strchr(whole, '/') ? FIELD_PIECE_MASS : FIELD_MASS, whole, OTHER_SYSTEM_RANK};
    const char *label = NULL, *unit = heading_unit(words, heading, &label);
    meaning = label_meaning(words, system, label);
    if (meaning.field == FIELD_UNKNOWN)
        meaning = bilingual_meaning(words, system, label);
    meaning.unit = unit;
    const bool takes_unit = meaning.field == FIELD_NONE || meaning.field == FIELD_PRICE ||
                            (meaning.field != FIELD_UNKNOWN && words->form->columns.items[meaning.field].measured);
    if (takes_unit)
        return meaning;
    const bool harmless =
        text_mentions(words, "money-or-picture", heading) && !text_mentions(words, "of-quantity", heading);
    return harmless ? (Meaning){.field = FIELD_NONE} : UNKNOWN;
}

bool heading_is_typical(const Vocabulary *words, const HeadingTable *system, const char *heading)
{
    const char *key = loose_key(words->arena, heading);
    return map_get(&system->headings, key) && !map_get(&words->common.headings, key);
}

/* The length of the spelling, which has no spaces, at the start of the text; or 0. */
static size_t spelt_at(const char *text, const char *spelling)
{
    const char *at = text;
    for (; *spelling; spelling++, at++) {
        at += at > text && *at == ' ';
        if (*at != *spelling)
            return 0;
    }
    return (size_t)(at - text);
}

bool text_mentions(const Vocabulary *words, const char *key, const char *text)
{
    if (!text)
        return false;
    const char *lower = text_lower(words->arena, text_fold(words->arena, text));
    const Strings spellings = spellings_of(words, key);
    EACH(const char *, spelling, spellings)
        for (const char *at = strchr(lower, **spelling); at; at = strchr(at + 1, **spelling)) {
            const size_t size = spelt_at(at, *spelling);
            if (size && (**spelling & 0x80 ||
                         ((at == lower || !is_letter(*at) || !is_letter(at[-1])) && !is_letter(at[size]))))
                return true;
        }
    return false;
}

bool text_ends_in(const Vocabulary *words, const char *key, const char *text)
{
    const Strings spellings = spellings_of(words, key);
    EACH(const char *, spelling, spellings)
        if (text && text_ends(text_key_lower(words->arena, text), *spelling))
            return text_mentions(words, key, text);
    return false;
}

const char *unit_per_size(const Vocabulary *words, const char *heading, const char *unit)
{
    static const char *const SIZES[][2] = {{"per-square-metre", "m2"}, {"per-metre", "m"},
                                           {"per-foot", "ft"},         {"per-hundred", "100"},
                                           {"per-thousand", "1000"},   {"per-ten-thousand", "10000"}};
    for (size_t i = 0; unit && !strchr(unit, '/') && i < COUNT_OF(SIZES); i++)
        if (text_mentions(words, SIZES[i][0], heading))
            return text_format(words->arena, "%s/%s", unit, SIZES[i][1]);
    return unit;
}

/* "1/4" or "1 1/2". */
static const char *leading_fraction(Arena *arena, const char *text, const char **rest)
{
    const size_t first = strspn(text, DIGITS);
    const char *above = first && text[first] == ' ' ? text + first + 1 : text,
               *slash = above + strspn(above, DIGITS);
    const size_t sign = *slash == '/' ? 1 : text_starts(slash, "⁄") ? strlen("⁄") : 0;
    const size_t size = sign ? strspn(slash + sign, DIGITS ".") : 0;
    const double below = size ? strtod(text_copy(arena, slash + sign, size), NULL) : 0;
    if (slash == above || below < 1e-9 || slash + size - text > 30)
        return NULL;
    *rest = slash + sign + size;
    return decimal_short(arena, (above > text ? strtod(text, NULL) : 0) + strtod(above, NULL) / below, 12);
}

const char *leading_number(Arena *arena, const char *text, const char **rest)
{
    const char *folded = text_fold(arena, text), *number = leading_fraction(arena, folded, rest);
    if (!number) {
        const char *end = folded + (*folded == '-' || *folded == '+');
        const size_t size = strspn(end, DIGITS ".,");
        if (strcspn(end, DIGITS) >= size)
            return NULL;
        end += size;
        if (*end == 'e' || *end == 'E') {
            const char *exponent = end + 1 + (end[1] == '-' || end[1] == '+');
            end = strspn(exponent, DIGITS) ? exponent + strspn(exponent, DIGITS) : end;
        }
        number = text_copy(arena, folded, (size_t)(end - folded));
        *rest = end;
    }
    *rest += strspn(*rest, " ");
    Quantity bare;
    if (place_at(*rest) > 0 && quantity_parse(arena, number, &bare) == QUANTITY_OK) {
        number = decimal_short(arena, with_places(bare.value, rest), 12);
        *rest += strspn(*rest, " ");
    }
    return number;
}

const char *in_our_units(const Vocabulary *words, const char *number, const char *unit)
{
    Arena *arena = words->arena;
    const Quantity *one = unit ? listed_unit(words, unit) : NULL;
    Quantity bare;
    if (one && quantity_parse(arena, number, &bare) == QUANTITY_OK) {
        if (!text_equal(one->digits, "1"))
            number = decimal_short(arena, bare.value * one->value / one->unit.scale, 12);
        unit = one->unit.symbol.in[LANG_ZH];
    }
    return unit ? text_format(arena, *unit == '%' ? "%s%s" : "%s %s", number, unit) : number;
}
