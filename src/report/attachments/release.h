/* Our own templates, words and factor tables, as this program has them or as an earlier release had them.
 * scripts/release-record.sh writes a release's record into releases/. */
#pragma once

#include "report/style/house_style.h"

/* For this program every member is zero. */
typedef struct {
    bool earlier;        /* it is an earlier release, and the record gives what follows */
    bool earlier_method; /* so its rules, and perhaps its figures, were not today's */
    const char *hashes;  /* of its templates and factor tables */
    const char *words;   /* its catalogue */
    StyleDefaults style;
    bool up_to_method_2; /* its samples were drawn, and a reviewer's sample was weighed, in the ways of version 0.2
                          */
} Release;

/* The release with this format and these revisions. For any that we never released, it is this program: to claim
 * one gains a file nothing. */
Release release_of(Arena *arena, long long format, long long method, long long layout);
/* `path` is from the project's root, such as "templates/zh/fan.md". */
bool release_has_file(Arena *arena, Release release, const char *path, Bytes bytes);
/* Whether these are all its factor tables, and no others. */
bool release_has_library(Arena *arena, Release release, Bundle tables);
