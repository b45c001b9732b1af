/* Whether a shape is the QR code of a text. */
#pragma once

#include "trust/pdfread/page_content.h"

/* Any of the eight masks will do, since another version of the encoder may prefer another. */
bool qr_code_holds(Arena *arena, const PagePath *path, const char *text);
