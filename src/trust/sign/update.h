/* Adds one signature or timestamp to a PDF as an incremental update, so that every earlier byte stays as it was. */
#pragma once

#include "base/role.h"
#include "document/pdf/outlines.h"
#include "document/typeset/fonts.h"
#include "document/typeset/image.h"
#include "trust/pdfread/revisions.h"
#include "trust/sign/signed_data.h"
#include "trust/sign/signer_chain.h"

typedef struct {
    SignerRole role;
    const Signer *signer;
    const Fonts *fonts;
    Outlines *outlines; /* of earlier stamps, or NULL */
    const Image *image; /* NULL to show the signer's name and the date */
    const char *tsa;    /* NULL for no timestamp */
    time_t time;
    RevocationLists lists; /* if there are any, they go into the file with the signer's chain (PAdES B-LT) */
    SignedDataForm form;
} Signing;

/* The file must have an unsigned field for the role. False after an error. */
bool update_sign(Context *cx, const Revisions *file, const Signing *signing, Bytes *signed_file);
/* Adds a document timestamp (PAdES B-LTA), and before it the evidence unless that is NULL. False after an error. */
bool update_timestamp(Context *cx, const Revisions *file, const char *tsa, const Evidence *evidence,
                      Bytes *stamped_file);
