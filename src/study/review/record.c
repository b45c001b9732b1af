#include "study/review/record.h"

#include "base/decimal.h"
#include "base/quantity.h"

#define IN(part) (1U << (part))

static const struct {
    const char *name;
    unsigned parts;
    const char *words, *choices; /* the catalogue's group of its codes' words, and those codes */
} FIELDS[REVIEW_FIELDS] = {
    [REVIEW_VERSION] = {"version", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_INVENTORY] = {"inventory-sha256", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_SOURCES] = {"sources-sha256", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_ID] = {"id", IN(RECORD_FINDING) | IN(RECORD_ITEM) | IN(RECORD_SAMPLE), NULL, NULL},
    [REVIEW_BODY] = {"body", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_BODY_EN] = {"body-en", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_NAME] = {"name", IN(RECORD_REVIEWER), NULL, NULL},
    [REVIEW_NAME_EN] = {"name-en", IN(RECORD_REVIEWER), NULL, NULL},
    [REVIEW_DATE] = {"date", IN(RECORD_HEAD) | IN(RECORD_VISIT), NULL, NULL},
    [REVIEW_PLACE] = {"place", IN(RECORD_VISIT), NULL, NULL},
    [REVIEW_PLACE_EN] = {"place-en", IN(RECORD_VISIT), NULL, NULL},
    [REVIEW_VALID_UNTIL] = {"valid-until", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_ASSURANCE] = {"assurance", IN(RECORD_HEAD), "review-assurance", "reasonable limited"},
    [REVIEW_CONCLUSION] = {"conclusion", IN(RECORD_HEAD), "review-conclusion", "pass qualified fail"},
    [REVIEW_MATERIALITY] = {"materiality", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_NUMBER] = {"number", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_REMARKS] = {"remarks", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_REMARKS_EN] = {"remarks-en", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_TOTAL] = {"total", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_INDEPENDENT] = {"independent-reviewer", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_INDEPENDENT_EN] = {"independent-reviewer-en", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_DECIDER] = {"decided-by", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_DECIDER_EN] = {"decided-by-en", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_SURVEILLANCE] = {"surveillance-due", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_CHECK_AT] = {"check-at", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_CHECK_AT_EN] = {"check-at-en", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_PREVIOUS] = {"previous", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_REPORT] = {"report", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_PRODUCER] = {"producer", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_PRODUCT] = {"product", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_MODEL] = {"model", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_PERIOD_FROM] = {"period-from", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_PERIOD_TO] = {"period-to", IN(RECORD_HEAD), NULL, NULL},
    [REVIEW_DECISION] = {"decision", IN(RECORD_ITEM), "review-decision", "met accepted not-met"},
    [REVIEW_REASON] = {"reason", IN(RECORD_ITEM), NULL, NULL},
    [REVIEW_REASON_EN] = {"reason-en", IN(RECORD_ITEM), NULL, NULL},
    [REVIEW_STATED] = {"stated", IN(RECORD_SAMPLE), NULL, NULL},
    [REVIEW_UNIT] = {"unit", IN(RECORD_SAMPLE), NULL, NULL},
    [REVIEW_SEEN] = {"seen", IN(RECORD_SAMPLE), NULL, NULL},
    [REVIEW_GRADE] = {"grade", IN(RECORD_FINDING), "review-grade", "major minor observation"},
    [REVIEW_TEXT] = {"text", IN(RECORD_FINDING), NULL, NULL},
    [REVIEW_TEXT_EN] = {"text-en", IN(RECORD_FINDING), NULL, NULL},
    [REVIEW_ITEM] = {"item", IN(RECORD_FINDING), NULL, NULL},
    [REVIEW_DUE] = {"due", IN(RECORD_FINDING), NULL, NULL},
    [REVIEW_RESPONSE] = {"response", IN(RECORD_FINDING), NULL, NULL},
    [REVIEW_RESPONSE_EN] = {"response-en", IN(RECORD_FINDING), NULL, NULL},
    [REVIEW_EVIDENCE] = {"evidence", IN(RECORD_FINDING) | IN(RECORD_ITEM) | IN(RECORD_SAMPLE), NULL, NULL},
    [REVIEW_EVIDENCE_EN] = {"evidence-en", IN(RECORD_FINDING), NULL, NULL},
    [REVIEW_CLOSED] = {"closed", IN(RECORD_FINDING), NULL, NULL},
    [REVIEW_DIGEST] = {"digest", IN(RECORD_ITEM) | IN(RECORD_SAMPLE), NULL, NULL},
};

const char *record_tag(RecordPart part)
{
    static const char *const TAGS[RECORD_PARTS] = {"review", "reviewer", "visit", "finding", "item", "sample"};
    return TAGS[part];
}

const char *review_field_name(ReviewField field)
{
    return FIELDS[field].name;
}

bool record_part_has(RecordPart part, ReviewField field)
{
    return (FIELDS[field].parts & IN(part)) != 0;
}

bool review_field_has_twin(ReviewField field)
{
    return field + 1 < REVIEW_FIELDS && text_ends(FIELDS[field + 1].name, "-en");
}

bool review_field_is_binding(ReviewField field)
{
    return field <= REVIEW_SOURCES || (field >= REVIEW_TOTAL && field <= REVIEW_PERIOD_TO);
}

bool review_field_is_date(ReviewField field)
{
    return field == REVIEW_DATE || field == REVIEW_VALID_UNTIL || field == REVIEW_SURVEILLANCE ||
           field == REVIEW_DUE || field == REVIEW_CLOSED || field == REVIEW_PERIOD_FROM ||
           field == REVIEW_PERIOD_TO;
}

const char *review_field_choices(ReviewField field)
{
    return FIELDS[field].choices;
}

Phrase review_choice_word(const Context *cx, ReviewField field, const char *code)
{
    return word_in(cx, FIELDS[field].words, code);
}

Phrase review_field_label(const Context *cx, ReviewField field)
{
    return word_in(cx, "review-field", FIELDS[field].name);
}

Phrase record_column_label(const Context *cx, RecordPart part, ReviewField field)
{
    const Phrase own = part == RECORD_FINDING ? word_in(cx, "review-finding", FIELDS[field].name) : plain(NULL);
    return phrase_or(own, review_field_label(cx, field));
}

const ReviewRow *record_head(const ReviewRecord *record)
{
    return record->parts[RECORD_HEAD].items;
}

Phrase review_row_text(const ReviewRow *row, ReviewField field)
{
    return phrase_of(row->values[field], review_field_has_twin(field) ? row->values[field + 1] : NULL);
}

Map review_rows_by_id(Arena *arena, const ReviewRows *rows)
{
    Map by_id = {0};
    EACH(ReviewRow, row, *rows)
        map_put(arena, &by_id, row->values[REVIEW_ID], row);
    return by_id;
}

void review_refuse_unknown(Context *cx, const ReviewRows *rows, const Map *known)
{
    EACH(const ReviewRow, row, *rows)
        if (!map_get(known, row->values[REVIEW_ID]))
            FAIL(cx, review_row_place(row, REVIEW_ID), "review-id-unknown", plain(row->values[REVIEW_ID]));
}

Place review_row_place(const ReviewRow *row, ReviewField field)
{
    return row->cells && row->cells[field].file ? row->cells[field] : row->place;
}

/* Whether `key` is one of `names`, in either language. They are parted by commas. */
static bool is_among(Arena *arena, const char *key, Phrase names)
{
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const Strings each = text_split(arena, names.in[lang], ',');
        EACH(const char *, name, each)
            if (text_equal(key, text_key_lower(arena, *name)))
                return true;
    }
    return false;
}

/* A workbook's language need not be that of the messages, so they give a choice in both. */
static Phrase in_both_languages(Arena *arena, Phrase said)
{
    return phrase_of(text_format(arena, "%s（%s）", said.in[LANG_ZH], said.in[LANG_EN]),
                     text_format(arena, "%s (%s)", said.in[LANG_EN], said.in[LANG_ZH]));
}

/* A choice may be written as its code, as its word in either language, or as a word that can mean nothing else. */
static void settle_choice(Context *cx, ReviewRow *row, ReviewField field)
{
    const char *given = text_key_lower(cx->arena, row->values[field]);
    const Strings codes = text_split(cx->arena, FIELDS[field].choices, ' ');
    Phrases offered = {0};
    EACH(const char *, code, codes) {
        const Phrase said = review_choice_word(cx, field, *code);
        if (text_equal(given, *code) || is_among(cx->arena, given, said) ||
            is_among(cx->arena, given, word_in(cx, "review-synonyms", *code))) {
            row->values[field] = *code;
            return;
        }
        PUSH(cx->arena, offered, row->cells ? in_both_languages(cx->arena, said) : plain(*code));
    }
    FAIL(cx, review_row_place(row, field), "choice-unknown", review_field_label(cx, field),
         plain(row->values[field]), word_list(cx, offered));
}

static void settle_date(Context *cx, ReviewRow *row, ReviewField field, Phrase label)
{
    Date date;
    if (date_parse(cx->arena, row->values[field], &date))
        row->values[field] = date_phrase(cx->arena, date).in[LANG_EN];
    else
        FAIL(cx, review_row_place(row, field), "date-expected", label, plain(row->values[field]));
}

/* A bare 5 or 0.05 could mean either, so the sign is needed. */
static void settle_threshold(Context *cx, ReviewRow *row)
{
    const char *text = row->values[REVIEW_MATERIALITY];
    Quantity share;
    if (quantity_parse(cx->arena, text, &share) != QUANTITY_OK || !quantity_is_percent(&share) ||
        share.value <= 0 || share.value >= 1)
        FAIL(cx, review_row_place(row, REVIEW_MATERIALITY), "review-threshold-faulty", plain(text));
    else
        row->values[REVIEW_MATERIALITY] =
            text_format(cx->arena, "%s%%", decimal_short(cx->arena, share.value * 100, 10));
}

static void settle_row(Context *cx, RecordPart part, ReviewRow *row)
{
    for (ReviewField field = 0; field < REVIEW_FIELDS; field++) {
        if (!row->values[field])
            continue;
        if (FIELDS[field].choices)
            settle_choice(cx, row, field);
        else if (review_field_is_date(field))
            settle_date(cx, row, field,
                        part == RECORD_VISIT ? word_in(cx, "review-column", "day") : review_field_label(cx, field));
        else if (field == REVIEW_MATERIALITY)
            settle_threshold(cx, row);
    }
}

/* An item always counts, since its digest tells which facts the reviewer was shown. */
static bool says_something(RecordPart part, const ReviewRow *row)
{
    if (part == RECORD_SAMPLE)
        return row->values[REVIEW_SEEN] || row->values[REVIEW_EVIDENCE];
    bool any = part == RECORD_HEAD;
    for (ReviewField field = 0; field < REVIEW_FIELDS; field++)
        any = any || row->values[field];
    return any;
}

static void check_id(Context *cx, const ReviewRow *row, Map *ids)
{
    if (!row->values[REVIEW_ID])
        FAIL(cx, review_row_place(row, REVIEW_ID), "review-id-missing", review_field_label(cx, REVIEW_ID));
    else if (!map_add(cx->arena, ids, row->values[REVIEW_ID]))
        FAIL(cx, review_row_place(row, REVIEW_ID), "review-given-twice", plain(row->values[REVIEW_ID]));
}

static void check_finding(Context *cx, const ReviewRow *row)
{
    static const ReviewField NEEDED[] = {REVIEW_ID, REVIEW_GRADE, REVIEW_TEXT};
    for (size_t i = 0; i < COUNT_OF(NEEDED); i++)
        if (!phrase_given(review_row_text(row, NEEDED[i])))
            FAIL(cx, review_row_place(row, NEEDED[i]), "review-finding-incomplete",
                 record_column_label(cx, RECORD_FINDING, NEEDED[i]));
}

static void settle_part(Context *cx, RecordPart part, ReviewRows *rows)
{
    Map ids = {0};
    size_t kept = 0;
    EACH(ReviewRow, row, *rows) {
        if (!says_something(part, row))
            continue;
        settle_row(cx, part, row);
        if (part == RECORD_FINDING)
            check_finding(cx, row);
        if (record_part_has(part, REVIEW_ID) && (part != RECORD_FINDING || row->values[REVIEW_ID]))
            check_id(cx, row, &ids);
        rows->items[kept++] = *row;
    }
    rows->count = kept;
}

static void check_binding(Context *cx, ReviewRow *head)
{
    const char *version = head->values[REVIEW_VERSION], *hash = head->values[REVIEW_INVENTORY];
    if (!text_equal(version, REVIEW_RECORD_VERSION))
        FAIL(cx, review_row_place(head, REVIEW_VERSION), "review-version", plain(version));
    if (hash)
        head->values[REVIEW_INVENTORY] = text_lower(cx->arena, hash);
    else
        FAIL(cx, review_row_place(head, REVIEW_INVENTORY), "review-field-missing",
             review_field_label(cx, REVIEW_INVENTORY));
}

void record_settle(Context *cx, ReviewRecord *record)
{
    check_binding(cx, record->parts[RECORD_HEAD].items);
    for (RecordPart part = 0; part < RECORD_PARTS; part++)
        settle_part(cx, part, &record->parts[part]);
}
