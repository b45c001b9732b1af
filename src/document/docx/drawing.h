/* The frame that a chart and a picture share. */
#pragma once

#include "document/docx/writer.h"

/* DrawingML's unit of length. */
long drawing_units(double points);
/* Opens a figure's paragraph, up to the run that will hold its drawing. */
void drawing_open_paragraph(DocxWriter *w);
/* Opens a drawing within the line. `overhang` is how far it reaches beyond its size on each side, once it is
 * turned. */
void drawing_open(DocxWriter *w, Point size, Point overhang, const char *name, const char *content_uri);
void drawing_close(DocxWriter *w);
