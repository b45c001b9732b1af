/* What a PDF holds around its pages: whether it tells other programs the same as it tells us. */
#pragma once

#include "report/attachments/read.h"
#include "trust/pdfread/reader.h"
#include "trust/verify/check.h"

/* The catalog and the page tree hold nothing that could change what is shown. The properties and the signature
 * fields are those of the document that the manifest describes. */
void envelope_check(const Context *cx, Check *check, const PdfReader *file, const Attachments *attachments,
                    const ViewOptions *options);
/* Each annotation of the page is a signature field, or a link within the document that shows nothing. */
bool envelope_has_plain_links(const PdfReader *file, qpdf_oh page);
/* /AF and the name tree give the same files, and each file has one name. */
bool envelope_has_one_set_of_files(const PdfReader *file);
