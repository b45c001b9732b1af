/* The reviewer's record: making one to be filled in. app/publish.h makes the documents that rest on one. */
#pragma once

#include "app/study.h"

#include <jansson.h>

typedef struct {
    const InputFile *from; /* an earlier record, whose decisions are carried over; or NULL */
    bool as_workbook;      /* else XML */
    Lang lang;
} ReviewRequest;

typedef struct {
    Bytes bytes;
    size_t points, carried, reopened; /* all points; the earlier decisions that hold; those whose facts changed */
    size_t closed;                    /* findings, by the correction */
    const char *relation;             /* to the earlier record, as relation_name() gives it */
} ReviewResult;

/* A study with errors gets a record too, with a warning. False after an error. */
bool app_review(Context *cx, const AppSetup *setup, const InputFile *input, const ReviewRequest *request,
                ReviewResult *result);
/* The counts and the relation. The caller owns the value. */
json_t *app_review_json(const ReviewResult *result);
/* Whether the path is that of a workbook. Any ending but .xlsx and .xml is an error. */
bool app_review_is_workbook(Context *cx, const char *path);
/* A record may hold days of work, so one that differs is replaced only with `force`, or where it is the `earlier`
 * one that this was made from; and it is then kept beside the new one. False after an error. */
bool app_review_write(Context *cx, const char *path, Bytes bytes, const char *earlier, bool force);
