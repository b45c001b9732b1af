/* What makes a file PDF/A-3u: its metadata, its output intent and its associated files. */
#pragma once

#include "document/pdf/objects.h"
#include "document/pdf/pdf.h"

void archival_describe(Arena *arena, HPDF_Doc doc, const PdfInfo *info);
void archival_add_intent(Arena *arena, HPDF_Doc doc, const PdfInfo *info);
void archival_attach(Arena *arena, HPDF_Doc doc, const PdfInfo *info);
