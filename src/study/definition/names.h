/* What a name in a formula stands for: a <let>, an attribute, or a fact of the study. */
#pragma once

#include "study/definition/operand.h"
#include "study/footprint/ledger.h"
#include "study/inventory/labels.h"

/* When a block of steps runs. */
typedef enum {
    AT_BEGIN = 1,
    AT_LINE = 2,
    AT_ADJUST = 4,
    AT_FINISH = 8,
    AT_DOUBTS = 16,
    AT_ROW = 32,
} Moment;

enum {
    WHILE_POSTING = AT_LINE | AT_ADJUST,
    WHILE_COMPUTING = AT_BEGIN | WHILE_POSTING | AT_FINISH,
    AFTER_POSTING = AT_FINISH | AT_DOUBTS | AT_ROW,
    AT_ANY_MOMENT = WHILE_COMPUTING | AFTER_POSTING,
};

/* A name that a step has given. It has a type while the definition is read, and a value while it runs. */
typedef struct Binding {
    const char *name;
    OperandType type;
    Operand value;
    const struct Binding *earlier;
} Binding;

/* Where a formula stands in its definition. */
typedef struct NameScope {
    Context *cx;
    const char *standard;
    const Schema *schema;
    const Node *classes; /* NULL where the definition has none */
    bool checks_words;   /* each key must be in the context's catalogue */
    Moment moment;
    const Element *subject;        /* whose attributes go by their bare names */
    const struct NameScope *outer; /* around a sum(), whose subject's attributes are seen too */
    bool in_each, has_line;
    const Binding *bindings;
} NameScope;

/* Where a formula is worked out in a study. */
typedef struct Situation {
    const Context *cx;
    const Ledger *ledger;
    const char *tag; /* of the subject, which may itself be missing */
    const Node *subject;
    const struct Situation *outer;
    const Item *line;
    bool in_each;
    const Binding *bindings;
} Situation;

/* An attribute's element and name: "product.airflow", or a bare name of the subject's. */
typedef struct {
    const char *tag, *name;
    bool bare;
} AttributePath;

#define SINGLE_ELEMENTS "product scope report producer"

AttributePath attribute_path(Arena *arena, const char *path, const char *subject);
/* False for a name that means nothing here. */
bool name_type(const NameScope *scope, const char *name, OperandType *type);
/* Whether a <let> and an attribute of the element in hand both have that name. */
bool name_is_ambiguous(const NameScope *scope, const char *name);
/* Most of the names that mean something here, for a hint. */
Strings names_known(const NameScope *scope);
/* For a name that name_type() has accepted. */
Operand name_value(const Situation *situation, const char *name);

/* Reports a key that has neither entry. */
void key_check(const NameScope *scope, Place place, const char *key);
