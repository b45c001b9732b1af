/* Rows of a flat list that repeat what other rows hold: an assembly beside its parts, or a sum by another name. */
#include "base/few_named.h"
#include "exchange/bill/runs.h"

#include <math.h>
#include <string.h>

enum { SHORTEST_STEM = 4, LONGEST_STEM = 120 };
static const double MASS_SLACK = 0.01; /* by which a sound bill may miss the product's mass */

typedef struct {
    BillReader *reader;
    TakenRows rows;
    size_t named, undescribed; /* how many rows have each of those signs */
} FlatList;

static const char *text_of(const BillReader *reader, const Row *row, Field field)
{
    return row ? bill_text(reader, row->cells, field) : NULL;
}

/* Whether the row says what it is made of, or what it emits, as a part does and an assembly seldom does. */
static bool is_described(const BillReader *reader, const Row *row)
{
    return text_of(reader, row, FIELD_MATERIAL) || text_of(reader, row, FIELD_FACTOR) ||
           node_code(row->line->node, node_is(row->line->node, "component") ? "footprint" : "factor");
}

/* By its name, or by a cell that says no more than "assembly" or "phantom". */
static bool is_named_as_whole(const BillReader *reader, const Row *row)
{
    EACH(const Column, column, reader->columns) {
        const char *text = column->meaning.field == FIELD_PART || column->meaning.field == FIELD_PARENT
                               ? NULL
                               : bill_shown(reader, row->cells, column->at);
        if (forms_is_word(reader->words.forms, "kind-assembly", text))
            return true;
    }
    return text_mentions(&reader->words, "assembly", row->line->name) ||
           forms_is_word(reader->words.forms, "assembly", text_of(reader, row, FIELD_MATERIAL));
}

static bool most_are_described(const BillReader *reader, Neighbours side, size_t size)
{
    size_t described = 0;
    for (size_t distance = 1; distance <= size; distance++)
        described += is_described(reader, neighbour(side, distance));
    return 2 * described > size;
}

static bool next_two_start_with(const BillReader *reader, Neighbours side, Field field, const char *stem)
{
    for (size_t distance = 1; distance <= 2; distance++) {
        const char *text = text_of(reader, neighbour(side, distance), field);
        if (!text || !text_starts(text, stem))
            return false;
    }
    return true;
}

/* On drawings, the parts of RB-01-00 or of RB-01 are RB-01-01, RB-01-02 and so on. */
static bool code_leads(const BillReader *reader, const Row *row, Neighbours side)
{
    Arena *arena = reader->cx->arena;
    const char *code = text_of(reader, row, FIELD_ID);
    size_t size = code ? strlen(code) : 0;
    while (size && code[size - 1] == '0')
        size--;
    if (!size)
        return false;
    if (code[size] && strchr("-.", code[size - 1]))
        return next_two_start_with(reader, side, FIELD_ID, text_copy(arena, code, size));
    return next_two_start_with(reader, side, FIELD_ID, text_format(arena, "%s-", code)) ||
           next_two_start_with(reader, side, FIELD_ID, text_format(arena, "%s.", code));
}

/* "Frame " of "Frame assembly". NULL for a name with no such ending. */
static const char *stem_of(const BillReader *reader, const char *name)
{
    for (const char *at = name; *at && at < name + LONGEST_STEM; text_next(&at))
        if (at - name >= SHORTEST_STEM && forms_is_word(reader->words.forms, "assembly", at))
            return text_copy(reader->cx->arena, name, (size_t)(at - name));
    return NULL;
}

/* The first of the rows nearby that repeat a row's name and together weigh about what it does, as 水箱内胆 and
 * 水箱外壳 do for 水箱. A compressor's feet repeat its name too, but weigh far less. NULL if there are none. */
static const Row *namesake_weighing(const FlatList *list, size_t index, const char *stem)
{
    enum { REACH = 40 };
    static const double LEAST = 0.9, MOST = 1.02;
    const Row *row = list->rows.items[index], *first = NULL;
    const char *name = stem ? stem : row->line->name;
    const size_t size = strlen(name) - text_ends(name, " ");
    size_t count = 0;
    double kg = 0;
    for (size_t i = index > REACH ? index - REACH : 0; i < list->rows.count && i <= index + REACH; i++) {
        const BillLine *other = list->rows.items[i]->line;
        if (strncmp(other->name, name, size) != 0 || text_equal(other->name, row->line->name))
            continue;
        first = first ? first : list->rows.items[i];
        kg += other->kg;
        count++;
    }
    const bool enough = count > 1 || (first && stem && !stem_of(list->reader, first->line->name));
    return size >= SHORTEST_STEM && enough && kg > LEAST * row->line->kg && kg < MOST * row->line->kg ? first
                                                                                                      : NULL;
}

/* The bill's mass as a multiple of the product's, with its packaging. 0 if that is not known. */
static double mass_ratio(const BillReader *reader)
{
    const double kg = fmax(reader->product.gross_kg, reader->product.net_kg);
    return kg > 0 ? reader->bill->kg / kg : 0;
}

static bool weighs_as_product(const BillReader *reader)
{
    return fabs(mass_ratio(reader) - 1) <= MASS_SLACK;
}

/* Whether the bill is too heavy for the product, and would not be too light without this row. */
static bool is_surplus(const BillReader *reader, const Row *row)
{
    const double least = reader->product.net_kg > 0 ? reader->product.net_kg : reader->product.gross_kg;
    return mass_ratio(reader) > 1 + MASS_SLACK && row->line->kg > MASS_SLACK * least &&
           reader->bill->kg - row->line->kg > (1 - MASS_SLACK) * least;
}

/* Whether the bill weighs just what the product does once this row is taken away, or the row alone weighs that. */
static bool is_the_surplus(const BillReader *reader, const Row *row)
{
    static const double TOLERANCE = 0.003;
    const double kg = row->line->kg, masses[] = {reader->product.net_kg, reader->product.gross_kg};
    for (size_t i = 0; i < COUNT_OF(masses); i++)
        if (masses[i] > 0 && fabs(reader->bill->kg - kg - masses[i]) <= TOLERANCE * kg)
            return is_surplus(reader, row);
    for (size_t i = 0; i < COUNT_OF(masses); i++)
        if (masses[i] > 0 && fabs(kg - masses[i]) <= TOLERANCE * kg && reader->bill->kg > 1.5 * kg)
            return true;
    return false;
}

typedef enum { OVERLAP_NONE, OVERLAP_POSSIBLE, OVERLAP_LIKELY } Overlap;

static Overlap ask(BillReader *reader, const Row *row, Phrase text, bool may_be_left_out)
{
    const BillAnswer answers[] = {MAP_ANSWER(reader, row->label, FIELD_COUNT),
                                  MAP_ANSWER(reader, row->label, FIELD_NONE)};
    bill_ask(reader, bill_place(reader, row->cells, FIELD_NAME), text, answers, may_be_left_out ? 2 : 1);
    return OVERLAP_LIKELY;
}

static Overlap ask_by_sum(BillReader *reader, const Row *row, const Run *run)
{
    static const char *const KEYS[] = {[BY_MASS] = "bill-ask.overlap-mass",
                                       [BY_PIECE_MASS] = "bill-ask.overlap-one",
                                       [BY_FOOTPRINT] = "bill-ask.overlap-footprint"};
    Context *cx = reader->cx;
    const size_t near = neighbour(run->side, 1)->line->row, far = neighbour(run->side, run->size)->line->row;
    return ask(reader, row,
               SAY(cx, KEYS[run->measure], plain(row->line->name),
                   plain(text_format(cx->arena, "%zu", run->side.upward ? far : near)),
                   plain(text_format(cx->arena, "%zu", run->side.upward ? near : far))),
               run->measure != BY_PIECE_MASS);
}

static Overlap ask_by_name(BillReader *reader, const Row *row, const Row *part)
{
    return ask(reader, row,
               SAY(reader->cx, "bill-ask.overlap-name", plain(row->line->name), plain(part->line->name)),
               row->pieces == 1);
}

/* What suggests, beside a sum, that a row holds its neighbours. */
typedef enum {
    SIGN_NAMED = 1 << 0,        /* it is called an assembly */
    SIGN_SELDOM_NAMED = 1 << 1, /* and so are too few rows for the sum to be luck */
    SIGN_UNDESCRIBED = 1 << 2,  /* it has a mass, but no material or factor */
    SIGN_STANDS_OUT = 1 << 3,   /* it has neither, and most of the neighbours have */
    SIGN_RARE = 1 << 4,         /* the sum is too near to be luck */
    SIGN_UNBALANCED = 1 << 5,   /* the bill is not known to weigh what the product does */
    SIGN_SURPLUS = 1 << 6,      /* the bill is too heavy, and can spare the row */
    SIGN_THE_SURPLUS = 1 << 7,  /* it is too heavy by just this row */
    SIGN_FAR_SURPLUS = 1 << 8,  /* it is too heavy by more than scrap explains */
    SIGN_ALL_OTHERS = 1 << 9,   /* the neighbours are all the other rows */
    SIGN_HALF_OF_BILL = 1 << 10,
    SIGN_HEADS =
        1 << 11, /* it stands above them and weighs more, as welds or paint that have no row would make it */
} Sign;

/* By what share a sum may miss. */
#define EXACT 1e-9
#define CLOSE 0.002
#define NEAR 0.02
#define LOOSE 0.05

/* Masses often add up by chance, so a sum counts only with other signs. The better those are, the less exact it
 * need be. The first row whose signs are all there decides. */
static const struct {
    Overlap overlap;
    unsigned signs;
    double tolerance;
} EVIDENCE[] = {
    {OVERLAP_LIKELY, SIGN_NAMED, NEAR},
    {OVERLAP_LIKELY, SIGN_STANDS_OUT, CLOSE},
    {OVERLAP_LIKELY, SIGN_THE_SURPLUS, CLOSE},
    {OVERLAP_LIKELY, SIGN_ALL_OTHERS, CLOSE},
    {OVERLAP_LIKELY, SIGN_SURPLUS | SIGN_RARE, EXACT},
    {OVERLAP_POSSIBLE, SIGN_UNBALANCED | SIGN_HEADS | SIGN_STANDS_OUT, LOOSE},
    {OVERLAP_POSSIBLE, SIGN_UNBALANCED | SIGN_HEADS | SIGN_SELDOM_NAMED, LOOSE},
    {OVERLAP_POSSIBLE, SIGN_RARE, CLOSE},
    {OVERLAP_POSSIBLE, SIGN_UNDESCRIBED, EXACT},
    {OVERLAP_POSSIBLE, SIGN_FAR_SURPLUS, EXACT},
    {OVERLAP_POSSIBLE, SIGN_UNBALANCED | SIGN_HALF_OF_BILL, EXACT},
};

static unsigned sign_if(bool holds, Sign sign)
{
    return holds ? sign : 0;
}

static unsigned signs_of_row(const FlatList *list, const Run *run, bool named)
{
    static const double LUCK_IF_NAMED = 0.3, LUCK_IF_UNDESCRIBED = 0.12;
    const bool described = is_described(list->reader, list->rows.items[run->side.from]);
    const bool seldom_undescribed =
        run_is_within(run, EXACT) || run->chance * (double)list->undescribed <= LUCK_IF_UNDESCRIBED;
    return sign_if(named, SIGN_NAMED) |
           sign_if(named && run->chance * (double)list->named <= LUCK_IF_NAMED, SIGN_SELDOM_NAMED) |
           sign_if(!described && run->measure == BY_MASS, SIGN_UNDESCRIBED) |
           sign_if(!described && seldom_undescribed && most_are_described(list->reader, run->side, run->size),
                   SIGN_STANDS_OUT);
}

/* It takes more to doubt a bill that weighs what the product does. */
static unsigned signs_of_run(const FlatList *list, const Run *run)
{
    static const double LUCK = 0.015, LUCK_IF_BALANCED = 0.002;
    const bool balanced = run->measure != BY_FOOTPRINT && weighs_as_product(list->reader), several = run->size > 2;
    return sign_if(run_is_within(run, CLOSE) && run_is_beyond_luck(run, balanced ? LUCK_IF_BALANCED : LUCK),
                   SIGN_RARE) |
           sign_if(several && run->size + 1 == list->rows.count, SIGN_ALL_OTHERS) |
           sign_if(several && 2 * run->size >= list->rows.count, SIGN_HALF_OF_BILL) |
           sign_if(!run->side.upward && run->gap < 0, SIGN_HEADS);
}

static unsigned signs_of_product_mass(const FlatList *list, const Run *run)
{
    static const double MORE_THAN_SCRAP = 1.25;
    const BillReader *reader = list->reader;
    const Row *row = list->rows.items[run->side.from];
    const bool surplus = run->measure == BY_MASS && is_surplus(reader, row);
    return sign_if(!weighs_as_product(reader), SIGN_UNBALANCED) | sign_if(surplus, SIGN_SURPLUS) |
           sign_if(surplus && is_the_surplus(reader, row), SIGN_THE_SURPLUS) |
           sign_if(surplus && mass_ratio(reader) > MORE_THAN_SCRAP, SIGN_FAR_SURPLUS);
}

static Overlap overlap_of(const FlatList *list, const Run *run, bool named)
{
    if (!run->size || fabs(run->gap) > LOOSE)
        return OVERLAP_NONE;
    const unsigned signs =
        signs_of_row(list, run, named) | signs_of_run(list, run) | signs_of_product_mass(list, run);
    for (size_t i = 0; i < COUNT_OF(EVIDENCE); i++)
        if ((signs & EVIDENCE[i].signs) == EVIDENCE[i].signs && run_is_within(run, EVIDENCE[i].tolerance))
            return EVIDENCE[i].overlap;
    return OVERLAP_NONE;
}

static Overlap question_side(const FlatList *list, Neighbours side, bool named, const char *stem)
{
    BillReader *reader = list->reader;
    const Row *row = list->rows.items[side.from];
    Overlap most = OVERLAP_NONE;
    for (Measure measure = BY_MASS; measure <= BY_FOOTPRINT; measure++) {
        if (measure == BY_PIECE_MASS && (row->pieces <= 1 || !row->line->count))
            continue;
        const Run run = run_nearest(side, measure);
        const Overlap overlap = overlap_of(list, &run, named);
        if (overlap == OVERLAP_LIKELY)
            return ask_by_sum(reader, row, &run);
        most = overlap > most ? overlap : most;
    }
    if (code_leads(reader, row, side) || (stem && next_two_start_with(reader, side, FIELD_NAME, stem)))
        return ask_by_name(reader, row, neighbour(side, 1));
    return most;
}

static Overlap question_row(const FlatList *list, size_t index)
{
    BillReader *reader = list->reader;
    const Row *row = list->rows.items[index];
    const char *name = row->line->name;
    if (bill_answered(reader, row->label) == FIELD_COUNT)
        return OVERLAP_NONE;
    if (text_mentions(&reader->words, "row-of-which", name) ||
        (text_mentions(&reader->words, "row-product-mass", name) && !strpbrk(name, "0123456789")))
        return ask(reader, row, SAY(reader->cx, "bill-ask.overlap-word", plain(name)), true);
    const bool named = is_named_as_whole(reader, row);
    const char *stem = named ? stem_of(reader, name) : NULL;
    const Overlap below = question_side(list, (Neighbours){&list->rows, index, false}, named, stem);
    const Overlap above =
        below == OVERLAP_LIKELY ? below : question_side(list, (Neighbours){&list->rows, index, true}, named, stem);
    if (above == OVERLAP_LIKELY)
        return above;
    const Row *namesake = namesake_weighing(list, index, stem);
    if (namesake)
        return ask_by_name(reader, row, namesake);
    return above || below || (named && !is_described(reader, row)) || is_the_surplus(reader, row) ? OVERLAP_POSSIBLE
                                                                                                  : OVERLAP_NONE;
}

void bill_question_overlaps(BillReader *reader)
{
    Context *cx = reader->cx;
    FlatList list = {.reader = reader};
    EACH(const Row, row, reader->rows) {
        if (row->has_parts && row->level) /* a bill that has levels shows its assemblies */
            return;
        if (!row->line->node)
            continue;
        PUSH(cx->arena, list.rows, row);
        list.named += text_mentions(&reader->words, "assembly", row->line->name);
        list.undescribed += !is_described(reader, row);
    }
    Phrases possible = {0};
    size_t more = 0;
    Place place = {0};
    for (size_t i = 0; i < list.rows.count && list.rows.count > 1 && !bill_has_asked_enough(reader); i++) {
        const Row *row = list.rows.items[i];
        if (question_row(&list, i) != OVERLAP_POSSIBLE)
            continue;
        if (!possible.count)
            place = bill_place(reader, row->cells, FIELD_NAME);
        if (possible.count < MOST_NAMED)
            PUSH(cx->arena, possible, plain(row->label));
        else
            more++;
    }
    if (possible.count)
        WARN(cx, place, "bill-overlap-possible",
             more ? SAY(cx, "and-more", word_list(cx, possible), count_phrase(cx->arena, more))
                  : word_list(cx, possible));
}
