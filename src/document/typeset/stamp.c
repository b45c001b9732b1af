#include "document/typeset/stamp.h"

#include "document/typeset/prose.h"

#include <math.h>

static void draw_text(Typesetter *setter, Marks *marks, const char *text, bool seal)
{
    enum { SEAL_RED = 0xC0202A };
    const double width = setter->width - 4, height = setter->height * (seal ? 0.29 : 1);
    Style style = {.role = ROLE_SANS, .size = 10.5, .colour = seal ? SEAL_RED : 0};
    Paragraph lines = {.height = HUGE_VAL};
    for (int step = 0; lines.height > height && step < 30; step++, style.size *= 0.9)
        lines = paragraph_make(setter, prose_plain(setter, text, style), style.size, style.size * 1.35, width);
    paragraph_draw(setter, marks, &lines, (Point){2, (height - lines.height) / 2}, width, ALIGN_CENTER);
}

const Document *stamp_make(Context *cx, const Fonts *fonts, Point size, const char *text, bool seal,
                           const Image *image)
{
    Typesetter setter = {.cx = cx,
                         .arena = cx->arena,
                         .scratch = cx->arena,
                         .scale = 1,
                         .document = NEW(cx->arena, Document),
                         .shaper = shaper_new(cx->arena, fonts),
                         .width = size.x,
                         .height = size.y};
    Marks marks = {0};
    if (image) {
        const double width = fmin(size.x, size.y * image_aspect(image)), height = width / image_aspect(image);
        PUSH(cx->arena, marks,
             (Mark){.kind = MARK_IMAGE,
                    .at = {(size.x - width) / 2, (size.y - height) / 2},
                    .area = {.size = {width, height}, .image = image}});
    } else {
        draw_text(&setter, &marks, text, seal);
    }
    setter.document->size = size;
    PUSH(cx->arena, setter.document->pages, marks);
    return setter.document;
}
