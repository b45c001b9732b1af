/* Making a report, a declaration or a statement. */
#pragma once

#include "app/sign.h"
#include "app/study.h"
#include "study/review/record.h"

/* What the documents of one run share. */
typedef struct {
    const AppSetup *setup;
    RenderOptions render;
    DocumentFormat format;
    const SignSetup *signer;    /* NULL to leave the documents unsigned */
    const ReviewRecord *record; /* NULL without a review */
} Publisher;

typedef struct {
    const Assessment *assessment;
    Bytes bytes;
} Published;

/* False after an error. */
bool app_publisher(Context *cx, const AppSetup *setup, const RenderRequest *request, Publisher *publisher);
/* Has each document signed as it is made. It loads the key, which may ask for a password. False after an error. */
bool app_publisher_sign(Context *cx, Publisher *publisher, SignRequest request);
/* What takes the place of the input's extension in the document's name. Each other kind and language gets
 * an ending of its own, so that none replaces the report beside it. */
const char *app_publish_ending(Arena *arena, const Publisher *publisher);
/* STATUS_FAILS gives a draft, which is never signed. STATUS_BAD_INPUT gives no document, as for a
 * statement whose review cannot bear its conclusion. */
Status app_publish(Context *cx, const Publisher *publisher, const InputFile *input, Published *published);
