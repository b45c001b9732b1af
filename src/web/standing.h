/* What a customer wants to know of a document. Each answer is a word that the page puts into a sentence.
 * The caller owns each JSON value. */
#pragma once

#include "app/verify.h"

/* The verdict, the answers to the four questions, what the document says it is, and the checks in full. A
 * stranger is told a reason only if it was made public. */
json_t *standing_explain(Context *cx, const InputFile *pdf, const VerifyResult *result, Lang lang, bool stranger);

/* The standing of the documents that have this very number, a report's or a statement's, or the hash that the text
 * holds. Numbers can be guessed, so a stranger who gives only a number is told nothing of the product or its maker.
 * NULL after an error. */
json_t *standing_look_up(Context *cx, const char *archive, const char *text, bool stranger);
