/* The formulas of a definition: arithmetic over attributes, checked by dimension when it is read. Working one out
 * builds a Working, so what a report prints is what was computed. docs/extending.md describes the language. */
#pragma once

#include "study/definition/names.h"

typedef enum {
    FORMULA_QUANTITY,
    FORMULA_QUOTED,
    FORMULA_TRUTH,
    FORMULA_NAME,
    FORMULA_BRACKETS,
    FORMULA_ARITHMETIC,
    FORMULA_COMPARISON,
    FORMULA_AND,
    FORMULA_OR,
    FORMULA_NOT,
    FORMULA_GIVEN,
    FORMULA_IF,
    FORMULA_SUM,
    FORMULA_FIGURE,
    FORMULA_WORD,
} FormulaKind;

typedef struct Formula {
    FormulaKind kind;
    OperandType type;
    const char *text; /* a name, a sign, a tag, a unit, a key, or what is quoted */
    const Quantity *quantity;
    const struct Formula *parts[3];
} Formula;

/* NULL after one error at `place`. */
const Formula *formula_read(const NameScope *scope, Place place, const char *text);
Operand formula_value(const Formula *formula, const Situation *situation);

/* Each reports, at `place`, a formula that gives something else. */
bool formula_yields(Context *cx, Place place, const Formula *formula, Yield yields);
/* `unit` may be "%". */
bool formula_fits_unit(Context *cx, Place place, const Formula *formula, const char *unit);
/* For a unit that formula_fits_unit() has accepted. */
Unit formula_unit(Arena *arena, const char *unit);
