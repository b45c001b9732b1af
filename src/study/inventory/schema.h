/* Which elements and attributes an inventory may hold. The reader and the XSD both come from these tables. */
#pragma once

#include "base/text.h"
#include "study/inventory/stage.h"

typedef enum {
    VALUE_TEXT,   /* users' words; `NAME-en` may give them in English. It is the source of any in `detail`. */
    VALUE_CODE,   /* an id, a number or a path: the same in every language */
    VALUE_CHOICE, /* one of `detail` */
    VALUE_FLAG,   /* true or false */
    VALUE_DATE,
    VALUE_MONTH,
    VALUE_NUMBER,   /* bare */
    VALUE_COUNT,    /* bare, or in pieces */
    VALUE_RATIO,    /* 60% or 0.6 */
    VALUE_QUANTITY, /* in the dimension of one of the units in `detail`; in any when that is NULL */
    VALUE_MEASURE,  /* a quantity or a bare number */
    VALUE_RATE,     /* a ratio or a quantity */
    VALUE_FACTOR,   /* a quantity or a factor's name; the library tells which */
    VALUE_GSD,      /* a bare number, 1 or more */
    VALUE_PEDIGREE, /* five scores from 1 to 5 */
} ValueType;

typedef enum {
    OPTIONAL = 0,
    REQUIRED = 1,
    POSITIVE = 2,
    SIGNED = 4,
    PERIODIC = 8,     /* it holds for one data period, and `NAME-previous` may give the last period's value */
    DEDUCTED = 16,    /* it is taken off the amount of its line of electricity or heat */
    CAPACITY = 32,    /* of the product: an allocation that goes by this figure is said to go by capacity */
    CLASSIFIES = 64,  /* of the product: it is listed with its facts, and products that are compared agree in it */
    OF_SERVICE = 128, /* of the product: it says what a service is, so units that differ in it are not the same */
    CONTAINED = 256,  /* a material that gives it stays in the product, and is neither burnt nor released */
} AttributeTrait;

#define PREVIOUS_SUFFIX "-previous"

typedef struct {
    const char *name;
    ValueType type;
    unsigned traits;
    const char *detail;
} AttributeSpec;

typedef enum {
    ELEMENT_ONCE = 1,        /* at most one in its parent */
    ELEMENT_TEXT = 2,        /* holds text, and may give it in English in `en` */
    ELEMENT_LINE = 4,        /* takes name, id, data, source, gsd, pedigree and for */
    ELEMENT_WHOLE_LIFE = 8,  /* covers the product's life by itself, so it cannot stand in a yearly process */
    ELEMENT_OPEN = 16,       /* what it holds is checked later, in the place that it is put */
    ELEMENT_CONTAINER = 256, /* what it holds may stand on other sheets of a workbook, and name it there */
    ELEMENT_SAVES = 512,     /* its factor is that of a material which need not be made */
    ELEMENT_ADJUSTS = 1024,  /* changes how its material is counted, which still needs a factor of its own */
} ElementTrait;

typedef struct {
    const char *tag;
    const char *parents; /* space-separated */
    unsigned traits;
    StageSet stages; /* where it may stand; 0 for anywhere */
    const AttributeSpec *attributes;
} ElementSpec;

#define ATTRIBUTES(...) ((const AttributeSpec[]){__VA_ARGS__, {0}})
#define FACTOR_SOURCE                                                                                              \
    {                                                                                                              \
        "factor-source", VALUE_TEXT, OPTIONAL, NULL                                                                \
    }

/* What one standard's inventories may hold. */
typedef struct {
    const char *id;
    StageSet stages;
    /* Its own elements, ended by a NULL tag. One with the tag of a shared element adds attributes to that. */
    const ElementSpec *elements;
} Dialect;

typedef struct {
    const Dialect *const *items;
    size_t count;
} Dialects;

typedef struct Element Element;
typedef LIST(Element) Schema;

struct Element {
    ElementSpec spec;
    LIST(AttributeSpec) attributes; /* all of them: the spec's, the dialects' and those that traits bring */
    const Schema *every;            /* of all standards together, once an inventory has been read by this one */
};

/* The shared elements, with what each of the dialects adds. */
Schema schema_build(Arena *arena, Dialects dialects);
Schema schema_of(Arena *arena, const Dialect *dialect);
const Element *schema_element(const Schema *schema, const char *tag);
/* Whether an element with this tag may give its amount as <reading> elements. */
bool schema_takes_readings(const char *tag);
const AttributeSpec *schema_attribute(const Element *element, const char *name);
/* "amount-previous" for "amount". */
const char *schema_previous_name(Arena *arena, const char *attribute);
/* "amount" for "amount-previous". NULL for any other kind of name, and for NULL. */
const char *schema_previous_of(Arena *arena, const char *name);
