/* A request as a worker sees it: its fields, and the answer that it builds. */
#pragma once

#include "app/publish.h"
#include "app/verify.h"
#include "web/job_file.h"
#include "web/settings.h"

/* What is loaded before the first worker starts, and serves every job. */
typedef struct {
    const Catalogue *catalogue;
    AppSetup setup;
    const WebSettings *settings;
    Publisher publisher;
    Trust verifying;
} WebSetup;

typedef struct {
    Context cx;
    const WebSetup *web_setup;
    AppSetup setup; /* that of `web_setup`, with certificates judged as of now */
    FormFields fields;
    Lang message_lang, document_lang;
    bool lang_given;
    AnswerHead head;
    Bytes body; /* while it is not set, the diagnostics are the answer */
} WebJob;

/* False after an error. */
bool web_setup_open(Context *cx, const AppSetup *setup, const WebSettings *settings, WebSetup *web_setup);

/* Reads `lang`. False after an error. */
bool job_read_lang(WebJob *job);
/* NULL where the field is missing or empty, and after an error. */
const char *job_text(WebJob *job, const char *key);
/* The same, where a missing field is an error. */
const char *job_needed_text(WebJob *job, const char *key);
Strings job_texts(WebJob *job, const char *key);
bool job_has(const WebJob *job, const char *key);
/* The one file of that field. It may name those of the field `attachment`. False after an error. */
bool job_file(WebJob *job, const char *key, InputFile *input);
/* The `file`, or the built-in `example`, with its `model`. False after an error. */
bool job_inventory(WebJob *job, InputFile *input);

/* It releases the value. NULL, which follows an error, leaves the answer unset. */
void job_answer_json(WebJob *job, json_t *value, Status status);
/* A download, named as the input with `ending` in place of its extension. */
void job_answer_file(WebJob *job, Media media, Bytes bytes, const InputFile *input, const char *ending);
/* STEM-TAG.xlsx, for a workbook that the user goes on with. The tag takes the place of those that earlier such
 * downloads got, so that they do not pile up. `replaced` is one more tag to take off, or NULL. */
const char *job_successor_name(WebJob *job, const InputFile *input, const char *tag, const char *replaced);
/* A download of that name. */
void job_answer_successor(WebJob *job, Bytes workbook, const InputFile *input, const char *tag,
                          const char *replaced);
/* Answers with the workbook that an import has merged. If there is none, the answer is the errors of the import, or
 * else those of the merged inventory. */
void job_answer_merged(WebJob *job, Status status, Bytes workbook, const Context *about_merged,
                       const InputFile *into, const char *tag);
