/* Pictures, as the files that were given. */
#include "document/docx/drawing.h"
#include "document/layout/measures.h"

/* Some programs turn a photograph as its Exif data says, and some do not. Without that data, all do as we say. */
static Bytes without_exif(Arena *arena, Bytes jpeg)
{
    enum { MARKER = 0xFF, EXIF = 0xE1, SCAN = 0xDA, HEAD_BYTES = 4 };
    const unsigned char *bytes = (const unsigned char *)jpeg.data;
    Buffer out = {.arena = arena};
    size_t at = 2;
    buffer_append(&out, bytes, at);
    while (at + HEAD_BYTES <= jpeg.size && bytes[at] == MARKER && bytes[at + 1] != SCAN &&
           bytes[at + 1] != MARKER) {
        const size_t size = 2 + ((size_t)bytes[at + 2] << 8 | bytes[at + 3]);
        if (size > jpeg.size - at)
            break;
        buffer_append(&out, bytes + at, bytes[at + 1] == EXIF ? 0 : size);
        at += size;
    }
    buffer_append(&out, bytes + at, jpeg.size - at);
    return buffer_bytes(&out);
}

void docx_add_picture(DocxWriter *w, const TreePicture *picture)
{
    /* For each of Exif's orientations: a mirroring, and then quarter turns clockwise. */
    static const struct {
        int mirrored, quarters;
    } TURNS[] = {[1] = {0, 0}, {1, 0}, {0, 2}, {1, 2}, {1, 3}, {0, 1}, {1, 1}, {0, 3}};
    enum { QUARTER_TURN = 90 * 60000 };
    Arena *arena = w->cx->arena;
    const Image *image = layout_image_named(w->setup, picture->name);
    if (!image)
        return; /* the layout has reported that */
    const int quarters = TURNS[image->orientation].quarters;
    const Point shown = layout_picture_size(picture, image, theme_text_area(&w->tree->theme).x),
                stored = quarters % 2 ? (Point){shown.y, shown.x} : shown;
    const size_t number = w->pictures.count + 1;
    const Member file = {text_format(arena, "media/image%zu.%s", number, image->jpeg ? "jpeg" : "png"),
                         image->jpeg ? without_exif(arena, image->file) : image->file};
    PUSH(arena, w->pictures, file);
    drawing_open_paragraph(w);
    drawing_open(w, stored, (Point){(shown.x - stored.x) / 2, (shown.y - stored.y) / 2}, picture->name,
                 OFFICE_SCHEMAS "drawingml/2006/picture");
    buffer_format(
        &w->out,
        "<pic:pic><pic:nvPicPr><pic:cNvPr id=\"%zu\" name=\"image%zu\"/><pic:cNvPicPr/></pic:nvPicPr>"
        "<pic:blipFill><a:blip r:embed=\"image%zu\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
        "<pic:spPr><a:xfrm rot=\"%d\" flipH=\"%d\"><a:off x=\"0\" y=\"0\"/><a:ext cx=\"%ld\" cy=\"%ld\"/></a:xfrm>"
        "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>",
        ++w->shapes, number, number, quarters * QUARTER_TURN, TURNS[image->orientation].mirrored,
        drawing_units(stored.x), drawing_units(stored.y));
    drawing_close(w);
    buffer_add(&w->out, "</w:r></w:p>\n");
}
