/* One command over many files. */
#pragma once

#include "cli/cli.h"

typedef struct {
    Strings inputs;
    bool several; /* more than one operand, or a folder */
    /* Works on one file in a context of its own, whose diagnostics are then printed. It may leave a result. */
    Status (*job)(const Session *session, Context *cx, const void *data, size_t index, Buffer *result);
    /* Gets each result in the order of the inputs, in the first process. It may be NULL. */
    void (*collect)(void *data, size_t index, Status status, const char *result);
    void *data;
    bool alone; /* what the job holds cannot be shared with other processes */
} Batch;

/* What a job printed and left. */
typedef struct {
    Status status;
    char *texts[STREAM_COUNT + 1]; /* the last is its result. Whoever gets them frees them. */
} Outcome;

/* batch_files.c */

typedef enum { FILES_INVENTORIES, FILES_PDFS } FileKind;

/* The operands, with each folder replaced by the files in it. False after an error. */
bool batch_find_inputs(Session *session, FileKind kind, Batch *batch);

typedef struct {
    const char *path;
    const char *rival; /* another input that it would replace, or that has the same output; or NULL */
} Output;

/* Where each input's output goes: where -o says, else beside it. `ending` replaces the extension, unless it is
 * NULL. NULL after an error. */
const Output *batch_name_outputs(Session *session, const Batch *batch, const char *ending);
/* False, after an error, where there is a rival. */
bool batch_output_is_free(Context *cx, const char *input, const Output *output);
/* It first makes the folder of -o, where that is one. */
bool batch_write(const Session *session, Context *cx, const Batch *batch, const char *path, Bytes bytes);

/* batch.c. What the jobs print comes in the order of the inputs. Returns the worst status. */
Status batch_run(Session *session, const Batch *batch);
Outcome batch_do_job(const Session *session, const Batch *batch, size_t index);

/* workers.c. Runs the jobs in other processes, and hands over each outcome as it comes. Returns 0, or the signal
 * that interrupted it. */
int workers_run(const Session *session, const Batch *batch, void (*deliver)(void *data, size_t index, Outcome),
                void *data);
