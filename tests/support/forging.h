/* False files, made by changing today's output with libqpdf. */
#pragma once

#include "support/support.h"
#include "trust/verify/verify.h"

/* Each function that changes a file returns the changed copy. */
Bytes with_attachment(Bytes pdf, const char *name, const char *text);
/* Replaces the first `old`, which must be there. */
Bytes with_attachment_edited(Bytes pdf, const char *name, const char *old, const char *new);
/* Gives `pdf` the attachments of `other`, which must have the same names. */
Bytes with_attachments_of(Bytes pdf, Bytes other);
const char *attachment_text(Bytes pdf, const char *name);
/* Pages count from 0. */
const char *page_stream(Bytes pdf, size_t page);
Bytes with_page_stream(Bytes pdf, size_t page, const char *content);
/* `find` gives a dictionary or a stream. With a key, `value` is an object in PDF's syntax; else it is the stream's
 * new data. */
Bytes with_object_changed(Bytes pdf, qpdf_oh (*find)(const PdfReader *), const char *key, const char *value);
const char *text_replaced(const char *text, const char *old, const char *new);

/* The outcome of a check, and then each remark as "key: text". */
const char *check_text(const Check *check);
/* Likewise for the figures and the pages of a file, as "figures CHECK_RESULT …" and "pages CHECK_RESULT …". */
const char *content_verdicts(Bytes pdf);
/* The same, as if the file's manifest named this release. */
const char *content_verdicts_under(Bytes pdf, Release release);
