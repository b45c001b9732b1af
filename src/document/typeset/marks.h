/* What stands on a page. Lengths are in points, and y runs down from the top. */
#pragma once

#include "base/role.h"
#include "document/typeset/fonts.h"
#include "document/typeset/image.h"

#define SEAL_SIDE 119.0 /* 42 mm, a usual size for a company's seal */

typedef struct {
    double x, y, width, height;
} Rect;

/* A long report has millions of these, so they have no padding to spare. */
typedef struct __attribute__((packed, aligned(4))) {
    const char *text; /* what it stands for; not NUL-terminated */
    float x, rise;    /* from the run's origin */
    uint16_t id;
    uint8_t size; /* of `text`; 0 for the later glyphs of one character */
} Glyph;

typedef struct {
    const Face *face;
    const Glyph *glyphs;
    uint32_t count;
    Colour colour;
    float size, width;
    float tall;    /* a stretch in height, for brackets */
    int16_t angle; /* in degrees, anticlockwise */
    bool slanted;
    uint8_t align; /* the Align of its line, by which a program with other faces would place it */
} Run;

typedef enum { STEP_MOVE, STEP_LINE, STEP_CURVE, STEP_CLOSE } StepKind;

/* A curve is three steps: two control points and its end. */
typedef struct {
    StepKind kind;
    float x, y;
} Step;

typedef LIST(Step) Steps;

typedef struct {
    Colour fill, stroke;
    float width; /* of the stroke */
    float dash;  /* the length of a dash, or 0 */
} Paint;

typedef enum { MARK_RUN, MARK_PATH, MARK_IMAGE, MARK_LINK, MARK_FIELD } MarkKind;

/* PART_REPEAT is a table's head where a later page gives it again. */
typedef enum { PART_BODY, PART_REPEAT, PART_HEADER, PART_FOOTER, PART_WATERMARK, PART_COUNT } MarkPart;

/* Where a mark comes from. The PDF says so, which lets `verify` follow the text without knowing the layout. */
typedef struct {
    uint32_t block;  /* of the Markdown, from 1; 0 outside the body */
    uint16_t column; /* from 1, in a row that is set line by line; else 0 */
    uint8_t part;    /* a MarkPart */
} MarkOrigin;

typedef struct {
    MarkKind kind;
    MarkOrigin origin;
    Point at; /* a run's baseline, a path's origin, or the top left corner */
    union {
        Run run;
        struct {
            const Step *steps;
            size_t count;
            Paint paint;
        } path;
        struct {
            Point size;
            const Image *image;
            size_t heading;  /* that a link leads to */
            SignerRole role; /* that signs in a field */
        } area;
    };
} Mark;

typedef LIST(Mark) Marks;

/* How a page's content begins the tag and properties of marks of this part. */
const char *mark_part_tag(MarkPart part);

Paint paint_fill(Colour colour);
Paint paint_stroke(Colour colour, double width);

void steps_add(Arena *arena, Steps *steps, StepKind kind, Point to);
void steps_add_rect(Arena *arena, Steps *steps, Rect rect);
void steps_add_line(Arena *arena, Steps *steps, Point from, Point to);
/* Clockwise, from angle `from` to `to` in radians, where 0 is to the right. Starts at the current point. */
void steps_add_arc(Arena *arena, Steps *steps, Point centre, double radius, double from, double to);

void marks_add_path(Arena *arena, Marks *marks, Steps steps, Paint paint);
void marks_add_rect(Arena *arena, Marks *marks, Rect rect, Paint paint);
void marks_add_line(Arena *arena, Marks *marks, Point from, Point to, Paint paint);
void marks_add_field(Arena *arena, Marks *marks, Rect box, SignerRole role);
/* Copies `from`, moved by `offset`. */
void marks_add_all(Arena *arena, Marks *marks, const Marks *from, Point offset);
