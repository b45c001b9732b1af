/* English for the names of common parts and materials, from the model-labelled glossary factors/names/english.csv.
 */
#pragma once

#include "base/context.h"

typedef struct {
    Arena *arena;
    Map terms;
} EnglishGlossary;

typedef struct {
    const char *text; /* NULL where the glossary cannot say all of it */
    bool composed;    /* of several terms, which may not mean together what they mean apart */
} GlossaryEnglish;

/* It lives in the context's arena. */
EnglishGlossary english_glossary_load(Context *cx);
/* 室内直流电机 ZW-20 is "Indoor DC motor ZW-20". */
GlossaryEnglish english_of(const EnglishGlossary *glossary, const char *chinese);
