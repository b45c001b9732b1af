/* Rows of a flat list that repeat what other rows hold: an assembly beside its parts, or a sum by another name. */
#include "base/decimal.h"
#include "base/few_named.h"
#include "exchange/bill/reader.h"

#include <math.h>
#include <string.h>

enum { LONGEST_RUN = 500, SHORTEST_STEM = 4, LONGEST_STEM = 120 };
static const double MASS_SLACK = 0.01; /* by which a sound bill may miss the product's mass */

typedef LIST(const Row *) TakenRows;

typedef struct {
    BillReader *reader;
    TakenRows rows;
    size_t named, undescribed; /* how many rows have each of those signs */
} FlatList;

/* The rows that follow one row, or those that come before it, nearest first. */
typedef struct {
    const TakenRows *rows;
    size_t from;
    bool upward;
} Neighbours;

/* What is compared with the neighbours' sum. */
typedef enum { BY_MASS, BY_PIECE_MASS, BY_FOOTPRINT } Measure;

/* The neighbours whose sum comes nearest to a row's figure. */
typedef struct {
    Neighbours side;
    Measure measure;
    size_t size;    /* 0 unless there are two at least */
    double gap;     /* between the sum and the figure, as a share of the figure; negative where the sum is less */
    double largest; /* the largest share that one of them has */
    double chance;  /* that unrelated rows would come as near */
} Run;

/* `distance` counts from 1. NULL beyond the list. */
static const Row *neighbour(Neighbours side, size_t distance)
{
    if (side.upward)
        return distance <= side.from ? side.rows->items[side.from - distance] : NULL;
    return side.from + distance < side.rows->count ? side.rows->items[side.from + distance] : NULL;
}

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

static double figure_of(const Row *row, Measure measure)
{
    return measure == BY_FOOTPRINT ? row->kgco2e : row->line->kg;
}

/* The largest step that both are multiples of: 0.5 for 3.5 and 2. */
static double common_step(double one, double other, double finest)
{
    while (other > finest) {
        const double rest = fabs(remainder(one, other));
        one = other;
        other = rest;
    }
    return one;
}

/* The running sum passes the figure in strides of one row, so it lands within a gap of it about as often as that
 * gap fits into a stride. Round numbers cannot miss by less than their common step. */
static Run nearest_run(Neighbours side, Measure measure)
{
    static const double FINEST = 1e-7;
    const Row *row = side.rows->items[side.from];
    const double figure = measure == BY_PIECE_MASS ? row->piece_kg : figure_of(row, measure);
    Run run = {.side = side, .measure = measure, .gap = -1};
    double sum = 0;
    for (size_t size = 1; size <= LONGEST_RUN && neighbour(side, size) && sum < figure; size++) {
        sum += figure_of(neighbour(side, size), measure);
        if (fabs(sum / figure - 1) < fabs(run.gap) - FINEST) {
            run.size = size;
            run.gap = sum / figure - 1;
        }
    }
    double step = 1;
    for (size_t distance = 1; distance <= run.size; distance++) {
        const double share = figure_of(neighbour(side, distance), measure) / figure;
        step = common_step(step, share, FINEST);
        run.largest = fmax(run.largest, share);
    }
    run.chance = fmax(step, 2 * fabs(run.gap)) * (double)run.size;
    run.size = run.size > 1 && run.largest < 1 - FINEST ? run.size : 0;
    return run;
}

static bool is_within(const Run *run, double tolerance)
{
    return run->size && fabs(run->gap) <= tolerance && run->largest < 1 - tolerance;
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

/* Whether a sum is too near to be luck, given that each row as large as this one had its try. It takes more to
 * doubt a bill that weighs what the product does. */
static bool is_beyond_luck(const BillReader *reader, const Run *run, const Row *row)
{
    static const double ROUNDING = 0.002, LUCK = 0.015, LUCK_IF_BALANCED = 0.002;
    const bool balanced = run->measure != BY_FOOTPRINT && weighs_as_product(reader);
    const double most = balanced ? LUCK_IF_BALANCED : LUCK;
    if (!is_within(run, ROUNDING))
        return false;
    double luck = 0;
    const TakenRows *rows = run->side.rows;
    for (size_t i = 0; i < rows->count && luck <= most; i++)
        luck += figure_of(rows->items[i], run->measure) >= figure_of(row, run->measure) ? run->chance : 0;
    return luck <= most;
}

/* Masses often add up by chance, so a question needs a second sign. The better that is, the less exact the sum
 * need be. */
static Overlap overlap_of(const FlatList *list, const Run *run, bool named)
{
    static const double LOOSE = 0.05, NAMED = 0.02, CLOSE = 0.002, EXACT = 1e-9;
    static const double LUCK_IF_NAMED = 0.3, LUCK_IF_UNDESCRIBED = 0.12, MORE_THAN_SCRAP = 1.25;
    const BillReader *reader = list->reader;
    const Row *row = list->rows.items[run->side.from];
    if (!run->size || fabs(run->gap) > LOOSE)
        return OVERLAP_NONE;
    const bool described = is_described(reader, row), exact = is_within(run, EXACT), close = is_within(run, CLOSE);
    const bool stands_out = !described && most_are_described(reader, run->side, run->size) &&
                            (exact || run->chance * (double)list->undescribed <= LUCK_IF_UNDESCRIBED);
    const bool surplus = run->measure == BY_MASS && is_surplus(reader, row);
    const bool rare = is_beyond_luck(reader, run, row), several = run->size > 2;
    if ((named && is_within(run, NAMED)) || (surplus && rare && exact) ||
        (close && (stands_out || (surplus && is_the_surplus(reader, row)) ||
                   (several && run->size + 1 == list->rows.count))))
        return OVERLAP_LIKELY;
    if (rare || (exact && !described && run->measure == BY_MASS))
        return OVERLAP_POSSIBLE;
    if (weighs_as_product(reader))
        return OVERLAP_NONE;
    /* An assembly stands above its parts, and its mass may hold welds or paint that have no row. */
    if (!run->side.upward && run->gap < 0 && is_within(run, LOOSE) &&
        (stands_out || (named && run->chance * (double)list->named <= LUCK_IF_NAMED)))
        return OVERLAP_POSSIBLE;
    const bool much_of_bill = several && 2 * run->size >= list->rows.count;
    return exact && (much_of_bill || (surplus && mass_ratio(reader) > MORE_THAN_SCRAP)) ? OVERLAP_POSSIBLE
                                                                                        : OVERLAP_NONE;
}

static Overlap question_side(const FlatList *list, Neighbours side, bool named, const char *stem)
{
    BillReader *reader = list->reader;
    const Row *row = list->rows.items[side.from];
    Overlap most = OVERLAP_NONE;
    for (Measure measure = BY_MASS; measure <= BY_FOOTPRINT; measure++) {
        if (measure == BY_PIECE_MASS && (row->pieces <= 1 || !row->line->count))
            continue;
        const Run run = nearest_run(side, measure);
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
