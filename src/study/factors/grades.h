/* Reads a grade, a trade name or a shop name as a family of materials, by the patterns in factors/names/. */
#pragma once

#include "study/factors/table.h"

typedef struct Family Family;

struct Family {
    const Family *parent; /* the wider family, or NULL */
    const char *id;
    Phrase name, note;
    Strings rows; /* the ids of the library's rows that stand for it, best first */
    bool rough;   /* they are only the nearest that there are */
};

typedef LIST(const Family *) Families;

typedef struct {
    Families families; /* more than one where the name can be read in several ways */
    Families asides;   /* of words that only qualify it, such as a filler */
    bool certain;
} GradeReading;

typedef struct Grades Grades;

/* It lives in the context's arena. A faulty pattern is an error, and is left out. */
Grades *grades_load(Context *cx);
Families grades_families(const Grades *grades);
GradeReading grades_read(Grades *grades, const char *name);
/* Whether the name is read as that family, with certainty. Quicker than grades_read() for most names. */
bool grades_name_is(Grades *grades, const char *name, const Family *family);
