/* A request on its way to a worker, and the answer on its way back. Both pass through one file in memory. It has no
 * name, so nobody else can open it, and it is gone when the answer has been sent. */
#pragma once

#include "app/status.h"
#include "base/text.h"

#include <sys/types.h>

typedef struct {
    const char *key;
    const char *file_name; /* as the client gave it; empty for a field that is no file */
    Bytes value;
} FormField;

typedef LIST(FormField) FormFields;

typedef struct {
    int file; /* -1 where there is none */
    size_t fields;
    off_t size;
    off_t field_at, value_at; /* of the last field */
    bool failed;
} JobFile;

typedef enum { MEDIA_JSON, MEDIA_PDF, MEDIA_WORKBOOK, MEDIA_DOCX, MEDIA_BYTES, MEDIA_COUNT } Media;

/* All of an answer but its body. */
typedef struct {
    unsigned http_status;
    Status status;   /* with which the command would exit */
    size_t warnings; /* that the command would print while reading the input */
    Media media;
    char file_name[256]; /* empty unless it is a download */
} AnswerHead;

/* In the server. A failure to write sets `failed`. */
JobFile job_file_new(void);
void job_file_begin_field(JobFile *job, const char *key, const char *file_name);
void job_file_append(JobFile *job, const char *data, size_t size);
/* The body follows the head. False for an answer that no sound worker leaves. */
bool job_file_read_answer(const JobFile *job, AnswerHead *head, size_t *body_size);

/* In the worker. False where the file cannot be read or written. */
bool job_file_read_fields(Arena *arena, int file, FormFields *fields);
bool job_file_write_answer(int file, const AnswerHead *head, Bytes body);
