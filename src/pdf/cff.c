/* The layout is that of Adobe Technical Note 5176. */
#include "pdf/cff.h"

typedef struct {
    Bytes font;
    size_t at;
    bool failed;
} Cursor;

static size_t read_number(Cursor *c, size_t size)
{
    size_t number = 0;
    c->failed = c->failed || size > 4 || c->at + size > c->font.size;
    while (size-- && !c->failed)
        number = number << 8 | (unsigned char)c->font.data[c->at++];
    return number;
}

/* Steps over an INDEX, and gives the range of its first item. */
static void read_index(Cursor *c, size_t *start, size_t *end)
{
    const size_t count = read_number(c, 2), offset_size = count ? read_number(c, 1) : 0;
    const size_t data = c->at + (count + 1) * offset_size - 1;
    *start = data + read_number(c, offset_size);
    *end = data + read_number(c, offset_size);
    c->at = data + 1 - offset_size;
    c->at = count ? data + read_number(c, offset_size) : c->at;
}

/* Returns whether the top DICT has ROS, and gives the offset of the charset. */
static bool read_top_dict(Cursor *c, size_t end, size_t *charset)
{
    enum { OP_CHARSET = 15, OP_ESCAPE = 12, OP_ROS = 30 };
    bool keyed = false;
    for (size_t operand = 0; c->at < end && !c->failed;) {
        const size_t byte = read_number(c, 1);
        if (byte == OP_CHARSET)
            *charset = operand;
        else if (byte == OP_ESCAPE)
            keyed = read_number(c, 1) == OP_ROS || keyed;
        else if (byte == 28 || byte == 29)
            operand = read_number(c, byte == 28 ? 2 : 4);
        else if (byte == 30) /* a real, in nibbles up to 0xF */
            for (size_t nibbles = 0; (nibbles & 0xF) != 0xF && !c->failed;)
                nibbles = read_number(c, 1);
        else if (byte >= 139 && byte <= 246)
            operand = byte - 139;
        else if (byte >= 247) /* from 251 it is negative, which no offset is */
            operand = (byte - 247) * 256 + read_number(c, 1) + 108;
    }
    return keyed;
}

bool cff_glyph_codes(Bytes font, uint16_t *codes, size_t count)
{
    Cursor c = {.font = font, .at = 2};
    size_t start = 0, end = 0, charset = 0;
    c.at = read_number(&c, 1);
    read_index(&c, &start, &end); /* the names */
    read_index(&c, &start, &end);
    c.at = start;
    const bool keyed = read_top_dict(&c, end, &charset);
    for (size_t glyph = 0; glyph < count; glyph++)
        codes[glyph] = (uint16_t)glyph;
    if (!keyed || charset <= 2)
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
