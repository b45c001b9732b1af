/* A standard as its standard.xml defines it. docs/extending.md describes the file. */
#pragma once

#include "study/definition/steps.h"
#include "study/rules/rules.h"

#define DEFINITION_FILE "standard.xml"

typedef struct {
    const char *name;
    const Rule *rule;
} NamedRule;

/* What a definition takes from C with `functions="NAME"`, because data cannot say it. Any function may be NULL. */
typedef struct {
    const char *name; /* that of the built-in standard whose elements they read */
    void (*begin)(Tally *tally);
    void (*own_line)(Tally *tally, Item *item); /* for the elements that have no <line> */
    void (*end_stage)(Tally *tally, Stage stage);
    void (*find_doubts)(Audit *audit);
    bool weighs_use_energy;
    const NamedRule *rules; /* a NULL name ends them */
} NamedFunctions;

/* A <line> or an <adjust>. */
typedef struct {
    const char *element;
    BlockSteps steps;
} ElementSteps;

/* A <number> or an <allocation-number>. */
typedef struct {
    const Node *node;
    unsigned flows; /* a bit for each Flow; 0 for any */
} FormulaNumber;

/* The rule of a row that has steps or an element of its own. */
typedef struct {
    Rule rule;
    const char *element;
    BlockSteps steps;
    const Rule *named; /* which decides where no step has; NULL where the last step does */
} RowRule;

struct Definition {
    Standard standard;
    Rulebook rulebook;
    const Node *root;
    const Node *classes;             /* NULL where it has none */
    const NamedFunctions *functions; /* NULL where it is data alone */
    BlockSteps begin, finish, doubts;
    LIST(ElementSteps) lines;
    ElementSteps adjustment;
    LIST(FormulaNumber) numbers;
    StageSet scheme_stages;
    /* Of a user's own standard: where it was read, and its files by their paths there. Else NULL, and none. */
    const char *folder;
    Bundle files;
};

typedef struct {
    const NamedFunctions *const *functions; /* NULL ends them */
    bool checks_words;                      /* each key must be in the context's catalogue */
} DefinitionSetting;

/* The first step of reading: the file's shape, its name, its stages and its elements. So `standard.dialect` is
 * filled in. NULL after adding each fault. */
Definition *definition_open(Context *cx, const char *path, Bytes bytes);
/* The second step: all the rest. False after adding each fault. */
bool definition_complete(Context *cx, Definition *definition, DefinitionSetting setting);
/* Every standard is part of its definition. */
const Definition *definition_of(const Standard *standard);
