/* The layout is that of Adobe Technical Note 5176. */
#include "document/pdf/cff.h"

#include "base/long_text.h"

/* A glyph's CID, its offset, and a range of its own in the FDSelect. */
enum { MOST_BYTES_BESIDE_OUTLINE = 2 + 4 + 3 };

typedef struct {
    Bytes font;
    size_t at;
    bool failed;
} Cursor;

typedef struct {
    size_t start, end;
} Range;

/* An operator's last operand. */
typedef struct {
    size_t value;
    size_t earlier; /* the operand before it */
    size_t at;      /* where its four bytes are; 0 if it is written in another form */
    bool given;
} Operand;

typedef enum {
    OP_ESCAPE = 12,
    OP_CHARSET = 15,
    OP_CHARSTRINGS = 17,
    OP_PRIVATE = 18,
    OP_ROS = OP_ESCAPE << 8 | 30,
    OP_FDARRAY = OP_ESCAPE << 8 | 36,
    OP_FDSELECT = OP_ESCAPE << 8 | 37,
} Operator;

static size_t read_number(Cursor *c, size_t size)
{
    size_t number = 0;
    c->failed = c->failed || size > 4 || c->at + size > c->font.size;
    while (size-- && !c->failed)
        number = number << 8 | (unsigned char)c->font.data[c->at++];
    return number;
}

static size_t index_count(Cursor *c, size_t index)
{
    c->at = index;
    return read_number(c, 2);
}

static Range index_item(Cursor *c, size_t index, size_t item)
{
    const size_t count = index_count(c, index), offset_size = read_number(c, 1);
    const size_t data = c->at + (count + 1) * offset_size - 1;
    c->at += item * offset_size;
    const size_t start = data + read_number(c, offset_size), end = data + read_number(c, offset_size);
    c->failed = c->failed || item >= count || start > end || end > c->font.size;
    return c->failed ? (Range){0} : (Range){start, end};
}

static size_t index_end(Cursor *c, size_t index)
{
    return index_item(c, index, index_count(c, index) - 1).end;
}

static Operand dict_operand(Cursor *c, Range dict, Operator wanted)
{
    Operand last = {0};
    for (c->at = dict.start; c->at < dict.end && !c->failed;) {
        const size_t byte = read_number(c, 1), at = c->at;
        if (byte < 28 && (byte == OP_ESCAPE ? byte << 8 | read_number(c, 1) : byte) == wanted)
            return (Operand){last.value, last.earlier, last.at, true};
        last = (Operand){.earlier = last.value, .at = byte == 29 ? at : 0};
        if (byte == 28 || byte == 29)
            last.value = read_number(c, byte == 28 ? 2 : 4);
        else if (byte == 30) /* a real, in nibbles up to 0xF */
            for (size_t nibbles = 0; (nibbles & 0xF) != 0xF && !c->failed;)
                nibbles = read_number(c, 1);
        else if (byte >= 139 && byte <= 246)
            last.value = byte - 139;
        else if (byte >= 247) /* from 251 it is negative, which no offset is */
            last.value = (byte - 247) * 256 + read_number(c, 1) + 108;
    }
    return (Operand){0};
}

static Operand top_operand(Cursor *c, Operator wanted)
{
    c->at = 2;
    const size_t names = read_number(c, 1);
    return dict_operand(c, index_item(c, index_end(c, names), 0), wanted);
}

bool cff_is_keyed(Bytes font)
{
    Cursor c = {.font = font};
    return top_operand(&c, OP_ROS).given;
}

bool cff_glyph_codes(Bytes font, uint16_t *codes, size_t count)
{
    Cursor c = {.font = font};
    const size_t charset = top_operand(&c, OP_CHARSET).value;
    for (size_t glyph = 0; glyph < count; glyph++)
        codes[glyph] = (uint16_t)glyph;
    if (!cff_is_keyed(font) || charset <= 2)
        return !c.failed;

    c.at = charset;
    const size_t format =
        read_number(&c, 1); /* 0 lists each glyph; 1 and 2 list ranges, with a count of that many bytes */
    for (size_t glyph = 1; glyph < count && !c.failed;) {
        const size_t first = read_number(&c, 2), more = read_number(&c, format);
        for (size_t i = 0; i <= more && glyph < count; i++)
            codes[glyph++] = (uint16_t)(first + i);
    }
    return !c.failed;
}

bool cff_outline(Bytes font, size_t glyph, Bytes *outline)
{
    Cursor c = {.font = font};
    const Range range = index_item(&c, top_operand(&c, OP_CHARSTRINGS).value, glyph);
    *outline = (Bytes){font.data + range.start, range.end - range.start};
    return !c.failed;
}

bool cff_dict_of(Bytes font, size_t glyph, uint8_t *dict)
{
    Cursor c = {.font = font};
    const Operand selector = top_operand(&c, OP_FDSELECT);
    c.at = selector.value;
    if (read_number(&c, 1) == 0) { /* a byte for each glyph; else ranges, each with its first glyph */
        c.at += glyph;
        *dict = (uint8_t)read_number(&c, 1);
    } else {
        for (size_t left = read_number(&c, 2); left && read_number(&c, 2) <= glyph && !c.failed; left--)
            *dict = (uint8_t)read_number(&c, 1);
    }
    return selector.given && !c.failed;
}

static void set_number(char *at, size_t number, size_t size)
{
    for (; size--; number >>= 8)
        at[size] = (char)(number & 0xFF);
}

static void add_number(Buffer *out, size_t number, size_t size)
{
    char bytes[4];
    set_number(bytes, number, size);
    buffer_append(out, bytes, size);
}

static void add_charset(Buffer *out, const CffGlyph *glyphs, size_t count)
{
    enum { GLYPH_BY_GLYPH = 0 };
    add_number(out, GLYPH_BY_GLYPH, 1);
    for (size_t i = 1; i < count; i++)
        add_number(out, glyphs[i].cid, 2);
}

static void add_selector(Buffer *out, const CffGlyph *glyphs, size_t count)
{
    enum { BY_RANGES = 3 };
    size_t ranges = 1;
    for (size_t i = 1; i < count; i++)
        ranges += glyphs[i].dict != glyphs[i - 1].dict;
    add_number(out, BY_RANGES, 1);
    add_number(out, ranges, 2);
    for (size_t i = 0; i < count; i++)
        if (!i || glyphs[i].dict != glyphs[i - 1].dict) {
            add_number(out, i, 2);
            add_number(out, glyphs[i].dict, 1);
        }
    add_number(out, count, 2);
}

static void add_outlines(Buffer *out, const CffGlyph *glyphs, size_t count)
{
    size_t end = 1, offset_size = 1;
    for (size_t i = 0; i < count; i++)
        end += glyphs[i].outline.size;
    while (end >> 8 * offset_size)
        offset_size++;
    add_number(out, count, 2);
    add_number(out, offset_size, 1);
    for (size_t i = 0, offset = 1; i < count; offset += glyphs[i++].outline.size)
        add_number(out, offset, offset_size);
    add_number(out, end, offset_size);
    for (size_t i = 0; i < count; i++)
        buffer_append(out, glyphs[i].outline.data, glyphs[i].outline.size);
}

/* The part that a top operand points to starts here. */
static void point_here(Buffer *out, Operand offset)
{
    set_number(out->data + offset.at, out->size, 4);
}

/* Where the header, the name, the top dict, the strings and the global subroutines end. */
static size_t head_size(Cursor *c)
{
    enum { HEAD_INDEXES = 4, EMPTY_INDEX_BYTES = 2 };
    c->at = 2;
    size_t end = read_number(c, 1);
    for (int i = 0; i < HEAD_INDEXES; i++)
        end = index_count(c, end) ? index_end(c, end) : end + EMPTY_INDEX_BYTES;
    return end;
}

/* Copies the FDArray, and after it the private dict of each of its font dicts. */
static void add_dicts(Buffer *out, Cursor *c, size_t dicts)
{
    const size_t start = out->size, end = index_end(c, dicts), count = index_count(c, dicts);
    if (!c->failed)
        buffer_append(out, c->font.data + dicts, end - dicts);
    for (size_t i = 0; i < count && !c->failed; i++) {
        const Operand place = dict_operand(c, index_item(c, dicts, i), OP_PRIVATE);
        const size_t size = place.earlier;
        c->failed = c->failed || !place.at || place.value + size > c->font.size;
        if (c->failed)
            return;
        set_number(out->data + start + (place.at - dicts), out->size, 4);
        buffer_append(out, c->font.data + place.value, size);
    }
}

/* Versions of HarfBuzz order the parts differently, so each is found by its offset. */
Bytes cff_with_glyphs(Arena *arena, Bytes model, const CffGlyph *glyphs, size_t count)
{
    Cursor c = {.font = model};
    const Operand charset = top_operand(&c, OP_CHARSET), selector = top_operand(&c, OP_FDSELECT),
                  dicts = top_operand(&c, OP_FDARRAY), outlines = top_operand(&c, OP_CHARSTRINGS);
    const size_t head = head_size(&c);
    if (c.failed || !charset.at || !selector.at || !dicts.at || !outlines.at)
        return (Bytes){"", 0};

    size_t most = model.size;
    for (size_t i = 0; i < count; i++)
        most += glyphs[i].outline.size + MOST_BYTES_BESIDE_OUTLINE;
    Buffer out = buffer_with_room(arena, most);
    buffer_append(&out, model.data, head);
    point_here(&out, charset);
    add_charset(&out, glyphs, count);
    point_here(&out, selector);
    add_selector(&out, glyphs, count);
    point_here(&out, dicts);
    add_dicts(&out, &c, dicts.value);
    point_here(&out, outlines);
    add_outlines(&out, glyphs, count);
    return c.failed ? (Bytes){"", 0} : buffer_bytes(&out);
}
