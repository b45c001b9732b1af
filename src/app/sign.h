/* Signing a document, once it is known to be fit. */
#pragma once

#include "app/input.h"
#include "app/status.h"
#include "trust/sign/update.h"
#include "trust/verify/cache.h"

typedef struct {
    SignerRole role;
    KeySource key;
    const char *image, *tsa, *fonts; /* a picture's path, an address and the user's folder; each may be NULL */
    SignedDataForm form;
    Strings crls; /* the paths of revocation lists */
} SignRequest;

/* What the documents of one run share. */
typedef struct {
    SignRequest request;
    Signing signing;    /* without a signer until the key is loaded */
    VerifyCache *cache; /* for the check of each file before it is signed */
    bool one_process;   /* a token's session belongs to the process that opened it */
} SignSetup;

SignSetup app_sign_setup(Arena *arena, SignRequest request);
/* Loads the picture, the fonts, the lists and the key, which may ask for a password. False after an error. */
bool app_sign_load(Context *cx, SignSetup *setup);
/* Without app_sign_load(), it loads the key itself, and only once the file is known to be fit. */
Status app_sign(Context *cx, const SignSetup *shared, const InputFile *pdf, Bytes *signed_pdf);
/* After app_sign_load(). It signs without checking the figures and pages, so `pdf` must be what this process has
 * just made with the built-in templates, and no draft. */
Status app_sign_just_made(Context *cx, const SignSetup *setup, Bytes pdf, Bytes *signed_pdf);
/* The first line of the file. NULL after an error. */
const char *app_password_in_file(Context *cx, const char *path);
