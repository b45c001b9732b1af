/* All that an assessment leaves for a reviewer to decide. */
#pragma once

#include "study/rules/assessment.h"

typedef enum {
    POINT_BREACH,  /* a row that is not met, or advice that is not followed */
    POINT_JUDGING, /* a row that is left to a person, or that lacks data */
    POINT_DOUBT,   /* a warning that belongs to no row */
    POINT_ERROR,   /* an error that belongs to no row */
} PointKind;

/* What a decision on a point rests on. */
typedef enum {
    RESTS_ON_DATA,
    RESTS_ON_TEXTS,  /* on the study's prose alone, such as its goal */
    RESTS_ON_RESULT, /* on the study's conclusions, which hold only for the result that they were drawn from */
} PointBasis;

typedef struct {
    /* A row's id, or for a finding its rule and the path of its element, such as
     * "mass-balance@product" or "factor-range@raw-materials/material[钢]". It holds no line number and no figure,
     * so it outlasts corrections of the inventory. It is unique among the points. */
    const char *id;
    PointKind kind;
    PointBasis basis;
    const Conformance *row;  /* NULL for a finding */
    const Finding *finding;  /* NULL for a row */
    Phrase clause, question; /* the requirement, or the finding's text */
    Phrases facts;           /* what it rests on, in words; a long list ends with the count of the rest */
    const char *digest;      /* of all the data that it rests on. A decision still holds while this is the same. */
    const char *former_digest; /* as release 0.2.0 wrote it. It changes when a part moves to another assembly. */
} OpenPoint;

typedef LIST(OpenPoint) OpenPoints;

/* Whether a record's digest is of the point's present data, in either form. */
bool open_point_has_digest(const OpenPoint *point, const char *digest);
/* The rows in the table's order, then the findings. They live in the context's arena. */
OpenPoints open_points(const Context *cx, const Assessment *assessment);
