/* Which verdicts each use of a PDF needs. */
#pragma once

#include "trust/verify/verify.h"

typedef enum { PDF_TO_SIGN, PDF_TO_ARCHIVE, PDF_AS_STUDY, PDF_FOR_FIGURES, PDF_USE_COUNT } PdfUse;

/* Adds an error at `place` for each remark that bars this use, and a warning for each that the user should hear of.
 * Returns whether none bars it. */
bool admit_pdf(Context *cx, Place place, const Verification *verification, PdfUse use);
