/* Adding a document timestamp, which dates all that the file holds so far. */
#pragma once

#include "app/input.h"
#include "app/status.h"
#include "trust/sign/trust.h"

typedef struct {
    const char *tsa;
    const char *fonts;          /* the user's folder, or NULL */
    Strings crls, certificates; /* the paths of what is to go into the file beneath the timestamp */
} TimestampRequest;

/* What the documents of one run share. */
typedef struct {
    TimestampRequest request;
    Evidence given;
} TimestampSetup;

/* Reads the lists and the certificates. False after an error. */
bool app_timestamp_setup(Context *cx, TimestampRequest request, TimestampSetup *setup);
/* It refuses the files that signing refuses. */
Status app_timestamp(Context *cx, const TimestampSetup *setup, const InputFile *pdf, Bytes *stamped_pdf);
