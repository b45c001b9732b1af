#include "trust/pdfread/xref.h"

#include "trust/pdfread/filters.h"

#include <string.h>

enum { MOST_OBJECTS = 1 << 21, MOST_STREAM_BYTES = 16 << 20, ROW_BYTES = 20, MOST_FIELD_BYTES = 8 };

PdfValue *xref_begin_object(PdfParser *p, size_t *number, size_t *generation)
{
    PdfValue *value =
        syntax_count(p, number) && syntax_count(p, generation) && syntax_keyword(p, "obj") ? syntax_value(p) : NULL;
    if (!value || value->kind == SYNTAX_REFERENCE) /* not all readers follow a reference to a reference */
        return NULL;
    if (value->kind != SYNTAX_DICTIONARY || !syntax_keyword(p, "stream"))
        return value;
    value->kind = SYNTAX_STREAM;
    p->at += p->at < p->bytes.size && p->bytes.data[p->at] == '\r';
    const bool external =
        value_at_key(value, "/F")->kind != SYNTAX_NULL; /* the data would come from another file */
    return !external && p->at < p->bytes.size && p->bytes.data[p->at++] == '\n' ? value : NULL;
}

bool xref_end_object(PdfParser *p, PdfValue *value, const PdfValue *length)
{
    if (value->kind == SYNTAX_STREAM) {
        size_t size = 0;
        if (!value_count(length, &size) || size > p->bytes.size - p->at)
            return false;
        value->data = (Bytes){p->bytes.data + p->at, size};
        for (p->at += size; p->at < p->bytes.size && syntax_is_space(p->bytes.data[p->at]);)
            p->at++;
        if (p->at == p->bytes.size || p->bytes.data[p->at] == '%' || !syntax_keyword(p, "endstream"))
            return false;
    }
    return syntax_keyword(p, "endobj");
}

static bool add_entry(PdfParser *p, XrefSection *section, XrefEntry entry)
{
    if (!*p->budget || entry.number >= MOST_OBJECTS)
        return false;
    --*p->budget;
    PUSH(p->arena, section->entries, entry);
    return true;
}

/* Some readers count a row's bytes and others read its words, so it must be exactly "0000000017 00000 n \n". */
static bool read_row(PdfParser *p, XrefEntry *entry)
{
    const size_t start = p->at;
    const char *row = p->bytes.data + start;
    if (p->bytes.size - start < ROW_BYTES || strspn(row, "0123456789") != 10 || row[10] != ' ' ||
        strspn(row + 11, "0123456789") != 5 || row[16] != ' ' || (row[17] != 'n' && row[17] != 'f') ||
        !syntax_is_space(row[18]) || !syntax_is_space(row[19]) || !syntax_count(p, &entry->place) ||
        !syntax_count(p, &entry->generation))
        return false;
    entry->kind = row[17] == 'n' ? XREF_AT_OFFSET : XREF_FREE;
    p->at = start + ROW_BYTES;
    return true;
}

static bool read_table(PdfParser *p, XrefSection *section)
{
    while (!syntax_keyword(p, "trailer")) {
        size_t first = 0, count = 0;
        if (!syntax_count(p, &first) || !syntax_count(p, &count))
            return false;
        while (p->at < p->bytes.size && syntax_is_space(p->bytes.data[p->at]))
            p->at++;
        for (size_t i = 0; i < count; i++) {
            XrefEntry entry = {.number = first + i};
            /* Viewers take a table that begins with a free object 1 for a slip, and renumber it from 0. */
            if (!read_row(p, &entry) || (first == 1 && !i && entry.kind == XREF_FREE) ||
                !add_entry(p, section, entry))
                return false;
        }
    }
    section->trailer = syntax_value(p);
    return section->trailer && section->trailer->kind == SYNTAX_DICTIONARY;
}

/* The next `width` bytes as a number. One that does not fit 31 bits gives SIZE_MAX. */
static size_t take_field(Bytes *data, size_t width)
{
    uint64_t value = 0;
    for (size_t i = 0; i < width; i++)
        value = value << 8 | (unsigned char)data->data[i];
    *data = (Bytes){data->data + width, data->size - width};
    return value <= INT32_MAX ? (size_t)value : SIZE_MAX;
}

static bool read_stream_rows(PdfParser *p, XrefSection *section, const size_t widths[3], Bytes *data,
                             const PdfValue *first, const PdfValue *count)
{
    size_t from = 0, rows = 0;
    if (!value_count(first, &from) || !value_count(count, &rows))
        return false;
    for (size_t i = 0; i < rows; i++) {
        if (data->size < widths[0] + widths[1] + widths[2])
            return false;
        const size_t kind = widths[0] ? take_field(data, widths[0]) : XREF_AT_OFFSET;
        const size_t place = take_field(data, widths[1]), third = take_field(data, widths[2]);
        if (kind > XREF_IN_STREAM ||
            !add_entry(p, section,
                       (XrefEntry){(XrefKind)kind, from + i, kind == XREF_IN_STREAM ? 0 : third, place, third}))
            return false;
    }
    return true;
}

static bool read_stream(PdfParser *p, XrefSection *section)
{
    size_t number = 0, generation = 0, widths[3] = {0};
    PdfValue *stream = xref_begin_object(p, &number, &generation);
    Bytes data;
    if (!stream || !value_is_name(value_at_key(stream, "/Type"), "/XRef") ||
        !xref_end_object(p, stream, value_at_key(stream, "/Length")) ||
        !filters_decode(p->arena, stream, *p->budget < MOST_STREAM_BYTES / 8 ? *p->budget * 8 : MOST_STREAM_BYTES,
                        &data))
        return false;
    section->trailer = stream;
    const PdfValue *fields = value_at_key(stream, "/W"), *index = value_at_key(stream, "/Index");
    if (fields->kind != SYNTAX_ARRAY || fields->entries.count != COUNT_OF(widths))
        return false;
    for (size_t i = 0; i < COUNT_OF(widths); i++)
        if (!value_count(fields->entries.items[i].value, &widths[i]) || widths[i] > MOST_FIELD_BYTES)
            return false;
    static const PdfValue ZERO = {.kind = SYNTAX_NUMBER, .source = {"0", 1}};
    bool good = index->kind == SYNTAX_NULL
                    ? read_stream_rows(p, section, widths, &data, &ZERO, value_at_key(stream, "/Size"))
                    : index->kind == SYNTAX_ARRAY && index->entries.count % 2 == 0;
    for (size_t i = 0; good && i < index->entries.count; i += 2)
        good = read_stream_rows(p, section, widths, &data, index->entries.items[i].value,
                                index->entries.items[i + 1].value);
    return good && !data.size;
}

bool xref_read_section(PdfParser *p, XrefSection *section)
{
    section->start = p->at;
    const bool good = p->at < p->bytes.size && p->bytes.data[p->at] != '%' &&
                      (syntax_keyword(p, "xref") ? read_table(p, section) : read_stream(p, section));
    section->end = p->at;
    return good;
}
