/* What the tests share. They run from the project's root. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/file.h"
#include "report/compose/compose.h"
#include "study/standards/standards.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A context with no diagnostics. Its memory lasts until the group's teardown. */
Context *fresh(void);
const Library *library(void);
const HouseStyle *house_style(void);
const Fonts *fonts(void);
int teardown(void **state);
#define RUN(tests) cmocka_run_group_tests(tests, NULL, teardown)

/* cmocka's own failures may return, as far as the analyser knows. */
_Noreturn void stop(const char *pattern, ...) PRINTF_LIKE(1);
#define EXPECT(condition, ...) ((condition) ? (void)0 : stop(__VA_ARGS__))
/* To nine digits. NaN fails. */
void expect_close(double got, double wanted, const char *what);
void expect_holds(const char *text, const char *part);
void expect_lacks(const char *text, const char *part);
const char *format(const char *pattern, ...) PRINTF_LIKE(1);

/* A small inventory that breaks no rule by itself. `body` begins on line 2. */
const char *inventory(const char *standard, const char *product, const char *scope, const char *body);
/* NULL after an input error. */
const Assessment *assess(Context *cx, const char *xml);
const Assessment *assess_with(Context *cx, const char *xml, const Library *factors);
/* Fails on an input error. */
const Assessment *assessed(const char *xml);
/* All diagnostics in English, each as "LINE: text (hint)". */
const char *said(const Context *cx);
const char *read_text(const char *path);
Strings example_paths(void);

/* A folder that is removed at the teardown, and a file written into it. */
const char *scratch(const char *name);
const char *write_scratch(const char *name, const char *text);

typedef struct {
    int status;
    const char *out, *err;
} Outcome;

/* Through the shell, in the C locale, where $CFPRESS is the program. */
Outcome shell(const char *pattern, ...) PRINTF_LIKE(1);
/* The same, for a command that must succeed. Returns its output. */
const char *succeed(const char *pattern, ...) PRINTF_LIKE(1);

/* Seeded, so that a failure can be repeated. */
uint32_t random_below(uint64_t *state, uint32_t bound);
