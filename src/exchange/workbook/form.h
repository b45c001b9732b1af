/* The sheets of a standard's workbook, from the tables in templates/workbook/. Reading and writing both go by them.
 * Their headings are a file format, so users' templates cannot change them. */
#pragma once

#include "base/context.h"
#include "study/inventory/schema.h"

#define FORMS_FOLDER "templates/workbook/"
#define NO_INDEX SIZE_MAX

typedef enum {
    HOLDS_ATTRIBUTE,
    HOLDS_TEXT,
    HOLDS_PRESENT, /* that the element is there, whatever else its cells say */
    HOLDS_UNIT,    /* of `attribute` */
    HOLDS_KIND,    /* which of its slot's elements it is */
    HOLDS_KEY,
    HOLDS_CHANGE, /* the value that a model sets for `attribute` of `target` */
    HOLDS_COMMENT,
    HOLDS_CONFIRMATION, /* of all accepted factors; it acts when the workbook is read, and is not kept */
    /* From here on, where the row's element stands. */
    HOLDS_STAGE,
    HOLDS_PROCESS,
    HOLDS_PART, /* of the process */
    HOLDS_WITHIN,
    HOLDS_ORDER,
    HOLDS_COUNT,
} Holds;

typedef struct {
    Holds holds;
    size_t slot;
    const char *tag; /* of the element that it was listed for, or NULL */
    const char *attribute, *target;
    const AttributeSpec *spec;
    Phrase labels; /* parted by "|", the usual one first. Braces mark how it prints its unit. */
    Phrase note, group;
    const char *unit; /* of a bare number under the printed heading */
    bool measured;    /* it takes a number, so its heading may name a unit */
    bool listed;      /* the others are written only where they hold something */
    bool needed;      /* it is marked as one that must be filled in */
    bool seldom;      /* it is folded away while it is empty */
} FormColumn;

/* One element that a row can hold: a material, its supplier, that supplier's leg. */
typedef struct {
    Strings tags;
    size_t parent; /* NO_INDEX for the first */
} FormSlot;

typedef enum {
    FORM_UPRIGHT, /* a label and a value in each row */
    FORM_TABLE,
    FORM_SPARE, /* a table that is written only where it holds something */
} FormKind;

typedef struct {
    FormKind kind;
    const char *home; /* the tag of what a table's rows stand in, unless they say otherwise */
    Phrase name, title, note;
    LIST(FormSlot) slots;
    LIST(FormColumn) columns;
    Map by_key; /* of each heading, to a FormMatch */
} Form;

typedef struct {
    size_t column;
    const char *unit;
} FormMatch;

typedef struct {
    Arena *arena;
    Schema schema;
    StageSet stages;
    Map words;
    LIST(Form *) all;
} Forms;

const Forms *forms_load(Context *cx, const Dialect *dialect);
/* A table that belongs to no standard: "words" has no sheet, and "bill" one. */
const Forms *forms_load_table(Context *cx, const char *name);

/* Makes the headings of columns that were added after loading known to header_match(). */
void form_index_headings(Arena *arena, Form *form);

/* Absent for an unknown key. */
Phrase forms_word(const Forms *forms, const char *key);
/* Whether the text is any spelling of the word. */
bool forms_is_word(const Forms *forms, const char *key, const char *text);
/* The key of the word for one choice of a column, and the codes of all its choices. */
const char *forms_choice_key(const Forms *forms, const FormColumn *column, const char *code);
Strings forms_choices(const Forms *forms, const Form *form, const FormColumn *column);
/* Whether the text marks a row as a sum or a footnote. */
bool forms_is_sum(const Forms *forms, const char *text);
bool forms_is_footnote(const Forms *forms, const char *text);
/* For "钢（续）" the form_key() of 钢. NULL for a text that does not end so. */
const char *forms_continued(const Forms *forms, const char *text);

/* NO_INDEX when there is none. `attribute` is NULL for what holds no attribute or unit. */
size_t form_column(const Form *form, size_t slot, Holds holds, const char *attribute);
size_t form_slot(const Form *form, const char *tag);
bool form_slot_is_under(const Form *form, size_t slot, size_t above);
/* With its unit, and without. */
const char *form_heading(Arena *arena, const FormColumn *column, Lang lang);
Phrase form_label(Arena *arena, const FormColumn *column);
/* The form in which headings and words are compared. */
const char *form_key(Arena *arena, const char *text);
/* Whether other rows can name the element under "within". */
bool forms_is_container(const Forms *forms, const char *tag);
