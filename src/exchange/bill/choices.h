/* The file of --choices: the headings that the user has named, and the factor for each material code or grade. */
#pragma once

#include "base/context.h"

typedef enum { CHOICE_HEADING, CHOICE_CODE, CHOICE_GRADE, CHOICE_KIND_COUNT } ChoiceKind;

typedef struct {
    ChoiceKind kind;
    const char *key;
    const char *value;    /* a field, or a factor; NULL while it is still to be chosen */
    const char *source;   /* of a factor that is given as a value */
    const char *grade;    /* that a code had; its factor does not pass to another */
    const char *supplier; /* whose own figure it is, so that it serves no other's lines; else NULL */
} Choice;

/* Start one as `Choices choices = {0}`. */
typedef struct {
    LIST(Choice *) all;
    Map by_key;
} Choices;

/* Adds the rows of a CSV file. False after an error. */
bool choices_read(Context *cx, const char *path, Bytes bytes, Choices *choices);
Bytes choices_write(Arena *arena, const Choices *choices);
/* NULL if there is none, or `key` is NULL. */
const Choice *choices_find(Arena *arena, const Choices *choices, ChoiceKind kind, const char *key);
/* It replaces an earlier choice, unless it has no value. */
void choices_put(Arena *arena, Choices *choices, Choice choice);
/* The headings, as --map has them. */
Strings choices_maps(Arena *arena, const Choices *choices);
