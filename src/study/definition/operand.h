/* What a formula gives: its type, which is known once the formula is read, and its value in one study. */
#pragma once

#include "study/footprint/working.h"
#include "study/inventory/node.h"

typedef enum { YIELDS_FIGURE, YIELDS_TRUTH, YIELDS_WORDS } Yield;

typedef struct {
    Yield yields;
    Dimension dimension;
    bool any_dimension;  /* only an inventory tells it, so it can be multiplied but not added or compared */
    bool may_lack;       /* it has no value where an attribute is not given */
    const char *choices; /* of an attribute that is a choice */
    size_t terms;        /* how many its working has, with those of the names in it */
} OperandType;

/* How a figure's working is put together, which decides where it needs brackets. */
typedef enum { SHAPE_TERM, SHAPE_PRODUCT, SHAPE_SUM } Shape;

typedef enum {
    LACKS_NOTHING,
    LACKS_ATTRIBUTE, /* one that it needs is not given */
    LACKS_CHILD,     /* a sum has no element to add up */
    LACKS_FACT,      /* the study has no such thing, as a lifetime or a rated power */
    LACKS_SOUND,     /* an attribute is given but faulty, which has been reported */
    LACKS_RESULT,    /* it divides by zero, or is too large */
} Lack;

typedef struct {
    Lack lack;
    const Node *lacked_by; /* for LACKS_ATTRIBUTE; NULL where the element itself is not there */
    const char *lacked_tag, *lacked_name;
    Working figure;
    Shape shape;
    bool truth;
    Phrase words;
} Operand;

/* NULL gives LACKS_FACT. */
Operand operand_of(Arena *arena, const Quantity *quantity);
/* `sign` is one of + - * and /. Both operands have a value. */
Operand operand_combine(Arena *arena, Operand left, char sign, Operand right);
/* Within the brackets that `open`, "(" or "[", begins. One term alone takes none. */
Operand operand_bracketed(Arena *arena, Operand operand, char open);
/* As a factor of a longer product. */
Working operand_working(Arena *arena, Operand operand);
/* A figure's working, or the words. Absent where there is no value. */
Phrase operand_phrase(Operand operand);
/* "kWh/h": the base units of a dimension, for messages. "1" where it has none. */
const char *dimension_text(Arena *arena, Dimension dimension);
