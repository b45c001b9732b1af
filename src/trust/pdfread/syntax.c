#include "trust/pdfread/syntax.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_DEPTH = 32, MOST_NAME_BYTES = 127, MOST_NUMBER_BYTES = 40 };

const PdfValue PDF_NULL = {.kind = SYNTAX_NULL, .source = {"null", 4}, .data = {"", 0}};

bool syntax_is_space(char c)
{
    return c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == '\f' || c == '\0';
}

static bool is_regular(char c)
{
    return !syntax_is_space(c) && !strchr("()<>[]{}/%", c);
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* -1 for a character that is no hexadecimal digit. */
static int hex_value(char c)
{
    const int lower = c | 0x20;
    return is_digit(c) ? c - '0' : lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

/* A NUL past the end. */
static char peek(const PdfParser *p, size_t ahead)
{
    return (char)(p->at + ahead < p->bytes.size ? p->bytes.data[p->at + ahead] : 0);
}

static bool comes(const PdfParser *p, const char *text)
{
    const size_t size = strlen(text);
    return p->at <= p->bytes.size && p->bytes.size - p->at >= size && !memcmp(p->bytes.data + p->at, text, size);
}

/* Some readers search for these words without regard to comments. */
static bool at_structure_word(const PdfParser *p)
{
    return comes(p, "%%EOF") || comes(p, "xref") || comes(p, "trailer") ||
           (comes(p, "obj") && !is_regular(peek(p, 3)));
}

void syntax_skip(PdfParser *p)
{
    while (p->at < p->bytes.size && (syntax_is_space(peek(p, 0)) || peek(p, 0) == '%')) {
        const size_t start = p->at;
        if (peek(p, 0) != '%')
            p->at++;
        else
            for (; p->at < p->bytes.size && peek(p, 0) != '\n' && peek(p, 0) != '\r'; p->at++)
                if (at_structure_word(p)) {
                    p->at = start;
                    return;
                }
    }
}

bool syntax_keyword(PdfParser *p, const char *keyword)
{
    syntax_skip(p);
    const size_t size = strlen(keyword);
    const bool found = comes(p, keyword) && !(is_regular(keyword[size - 1]) && is_regular(peek(p, size)));
    p->at += found ? size : 0;
    return found;
}

bool syntax_count(PdfParser *p, size_t *count)
{
    syntax_skip(p);
    size_t size = 0;
    long long value = 0;
    for (; is_digit(peek(p, size)) && value <= INT_MAX; size++)
        value = value * 10 + (peek(p, size) - '0');
    if (!size || value > INT_MAX || is_regular(peek(p, size)))
        return false;
    p->at += size;
    *count = (size_t)value;
    return true;
}

/* Readers part ways over exponents, doubled signs, and numbers that overflow 32 bits. */
static bool read_number(PdfParser *p, PdfValue *value)
{
    const size_t start = p->at;
    const double sign = peek(p, 0) == '-' ? -1 : 1;
    p->at += peek(p, 0) == '-' || peek(p, 0) == '+';
    double digits = 0, scale = 1;
    bool point = false, any = false;
    for (; is_regular(peek(p, 0)) && p->at - start < MOST_NUMBER_BYTES; p->at++) {
        const char c = peek(p, 0);
        if (c == '.' && !point) {
            point = true;
            continue;
        }
        if (!is_digit(c))
            return false;
        digits = digits * 10 + (c - '0');
        scale *= point ? 10 : 1;
        any = true;
    }
    value->kind = SYNTAX_NUMBER;
    value->number = sign * digits / scale;
    return any && !is_regular(peek(p, 0)) && fabs(value->number) <= INT_MAX;
}

static bool read_reference(PdfParser *p, PdfValue *value)
{
    const size_t start = p->at;
    size_t number = 0, generation = 0;
    if (!syntax_count(p, &number) || !syntax_count(p, &generation) || !syntax_keyword(p, "R")) {
        p->at = start;
        return false;
    }
    value->kind = SYNTAX_REFERENCE;
    value->number = (double)number;
    value->generation = (int)generation;
    PUSH(p->arena, p->references, value);
    return true;
}

/* Some readers cut a longer name short, and would take two names for one. */
static bool read_name(PdfParser *p, PdfValue *value)
{
    char name[MOST_NAME_BYTES + 1] = "/";
    size_t size = 1;
    for (p->at++; is_regular(peek(p, 0)); p->at++) {
        int c = (unsigned char)peek(p, 0);
        if (c == '#') {
            const int high = hex_value(peek(p, 1)), low = hex_value(peek(p, 2));
            c = high < 0 || low < 0 ? 0 : high * 16 + low;
            p->at += 2;
        }
        if (!c || size == sizeof name)
            return false;
        name[size++] = (char)c;
    }
    value->kind = SYNTAX_NAME;
    value->data = (Bytes){text_copy(p->arena, name, size), size};
    return true;
}

static bool read_hex_string(PdfParser *p, PdfValue *value)
{
    const char *at = p->bytes.data + p->at + 1, *end = memchr(at, '>', p->bytes.size - p->at - 1);
    if (!end)
        return false;
    unsigned char *data = NEW_ARRAY(p->arena, unsigned char, (size_t)(end - at) / 2 + 2);
    size_t digits = 0;
    for (; at < end; at++) {
        const int digit = hex_value(*at);
        if (digit >= 0) {
            data[digits / 2] |= (unsigned char)(digits % 2 ? digit : digit << 4);
            digits++;
        } else if (!syntax_is_space(*at)) {
            return false;
        }
    }
    p->at = (size_t)(end - p->bytes.data) + 1;
    value->kind = SYNTAX_STRING;
    value->data = (Bytes){(const char *)data, (digits + 1) / 2};
    return true;
}

/* The parser stands after the backslash. */
static void read_escape(PdfParser *p, Buffer *out)
{
    static const char LETTERS[] = "nrtbf", MEANINGS[] = "\n\r\t\b\f";
    const char c = peek(p, 0), *letter = c ? strchr(LETTERS, c) : NULL;
    if (c >= '0' && c <= '7') {
        int code = 0;
        for (int i = 0; i < 3 && peek(p, 0) >= '0' && peek(p, 0) <= '7'; i++, p->at++)
            code = code * 8 + (peek(p, 0) - '0');
        buffer_add_char(out, (char)(code & 0xFF));
        return;
    }
    p->at += comes(p, "\r\n") ? 2 : 1;
    if (c != '\r' && c != '\n')
        buffer_add_char(out, (char)(letter ? MEANINGS[letter - LETTERS] : c));
}

static bool read_literal_string(PdfParser *p, PdfValue *value)
{
    Buffer out = {.arena = p->arena};
    size_t depth = 1;
    for (p->at++; p->at < p->bytes.size;) {
        const char c = p->bytes.data[p->at++];
        depth = c == '(' ? depth + 1 : c == ')' ? depth - 1 : depth;
        if (!depth)
            break;
        if (c == '\\')
            read_escape(p, &out);
        else
            buffer_add_char(&out, c);
    }
    value->kind = SYNTAX_STRING;
    value->data = buffer_bytes(&out);
    return !depth;
}

static PdfValue *read_value(PdfParser *p, size_t depth);

static bool read_array(PdfParser *p, PdfValue *value, size_t depth)
{
    value->kind = SYNTAX_ARRAY;
    while (!syntax_keyword(p, "]")) {
        const PdfValue *item = read_value(p, depth + 1);
        if (!item)
            return false;
        PUSH(p->arena, value->entries, (PdfEntry){NULL, item});
    }
    return true;
}

static int by_key(const void *a, const void *b)
{
    return strcmp(((const PdfEntry *)a)->key->data.data, ((const PdfEntry *)b)->key->data.data);
}

static bool read_dictionary(PdfParser *p, PdfValue *value, size_t depth)
{
    value->kind = SYNTAX_DICTIONARY;
    while (!syntax_keyword(p, ">>")) {
        const PdfValue *key = read_value(p, depth + 1);
        const PdfValue *item = key && key->kind == SYNTAX_NAME ? read_value(p, depth + 1) : NULL;
        if (!item)
            return false;
        PUSH(p->arena, value->entries, (PdfEntry){key, item});
    }
    PdfEntry *entries = value->entries.items;
    const size_t count = value->entries.count;
    if (count)
        qsort(entries, count, sizeof *entries, by_key);
    for (size_t i = 1; i < count; i++)
        if (!by_key(&entries[i - 1], &entries[i]))
            return false;
    value->entries.count = 0;
    for (size_t i = 0; i < count; i++)
        if (entries[i].value->kind != SYNTAX_NULL)
            entries[value->entries.count++] = entries[i];
    return true;
}

static bool read_word(PdfParser *p, PdfValue *value)
{
    if (syntax_keyword(p, "null"))
        return true;
    value->kind = SYNTAX_BOOLEAN;
    value->number = syntax_keyword(p, "true");
    return value->number != 0 || syntax_keyword(p, "false");
}

static PdfValue *read_value(PdfParser *p, size_t depth)
{
    syntax_skip(p);
    if (depth > MOST_DEPTH || !*p->budget || p->at >= p->bytes.size)
        return NULL;
    --*p->budget;
    PdfValue *value = NEW(p->arena, PdfValue);
    *value = PDF_NULL;
    const size_t start = p->at;
    const char c = peek(p, 0);
    const bool good = c == '/'                  ? read_name(p, value)
                      : c == '('                ? read_literal_string(p, value)
                      : syntax_keyword(p, "[")  ? read_array(p, value, depth)
                      : syntax_keyword(p, "<<") ? read_dictionary(p, value, depth)
                      : c == '<'                ? read_hex_string(p, value)
                      : c >= 'a'                ? read_word(p, value)
                                                : read_reference(p, value) || read_number(p, value);
    value->source = (Bytes){p->bytes.data + start, p->at - start};
    return good ? value : NULL;
}

PdfValue *syntax_value(PdfParser *parser)
{
    return read_value(parser, 0);
}

const PdfValue *value_at_key(const PdfValue *dictionary, const char *key)
{
    const PdfValue name = {.data.data = key};
    const PdfEntry *found = dictionary->kind == SYNTAX_ARRAY || !dictionary->entries.count
                                ? NULL
                                : bsearch(&(PdfEntry){.key = &name}, dictionary->entries.items,
                                          dictionary->entries.count, sizeof(PdfEntry), by_key);
    return found ? found->value : &PDF_NULL;
}

bool value_is_name(const PdfValue *value, const char *name)
{
    return value->kind == SYNTAX_NAME && text_equal(value->data.data, name);
}

bool value_count(const PdfValue *value, size_t *count)
{
    const bool whole =
        value->kind == SYNTAX_NUMBER && value->number >= 0 && !memchr(value->source.data, '.', value->source.size);
    if (whole)
        *count = (size_t)value->number;
    return whole;
}

bool value_has_only(const PdfValue *dictionary, const char *keys)
{
    EACH(const PdfEntry, entry, dictionary->entries)
        if (!entry->key || strchr(entry->key->data.data, ' ') || !text_among(entry->key->data.data, keys))
            return false;
    return true;
}

/* PDFDocEncoding is Latin-1 but for these codes. */
static uint32_t from_document_encoding(unsigned char code)
{
    static const uint16_t ACCENTS[] = {0x02D8, 0x02C7, 0x02C6, 0x02D9, 0x02DD, 0x02DB, 0x02DA, 0x02DC};
    static const uint16_t SIGNS[] = {0x2022, 0x2020, 0x2021, 0x2026, 0x2014, 0x2013, 0x0192, 0x2044, 0x2039,
                                     0x203A, 0x2212, 0x2030, 0x201E, 0x201C, 0x201D, 0x2018, 0x2019, 0x201A,
                                     0x2122, 0xFB01, 0xFB02, 0x0141, 0x0152, 0x0160, 0x0178, 0x017D, 0x0131,
                                     0x0142, 0x0153, 0x0161, 0x017E, 0xFFFD, 0x20AC};
    return code >= 0x18 && code <= 0x1F   ? ACCENTS[code - 0x18]
           : code >= 0x80 && code <= 0xA0 ? SIGNS[code - 0x80]
                                          : code;
}

/* The UTF-16 character at `*at`, which it steps over. Half of a pair gives U+FFFD. */
static uint32_t next_utf16(const unsigned char *bytes, size_t size, size_t *at)
{
    const uint32_t unit = (uint32_t)bytes[*at] << 8 | bytes[*at + 1];
    *at += 2;
    if (unit < 0xD800 || unit >= 0xE000)
        return unit;
    const uint32_t low = *at + 2 <= size ? (uint32_t)bytes[*at] << 8 | bytes[*at + 1] : 0;
    if (unit >= 0xDC00 || low < 0xDC00 || low >= 0xE000)
        return 0xFFFD;
    *at += 2;
    return 0x10000 + ((unit - 0xD800) << 10) + (low - 0xDC00);
}

const char *value_text(Arena *arena, const PdfValue *value)
{
    if (value->kind != SYNTAX_STRING)
        return NULL;
    const unsigned char *bytes = (const unsigned char *)value->data.data;
    const bool wide = text_starts(value->data.data, "\xFE\xFF");
    Buffer out = {.arena = arena};
    for (size_t at = wide ? 2 : 0; at + wide < value->data.size;) {
        const uint32_t character =
            wide ? next_utf16(bytes, value->data.size, &at) : from_document_encoding(bytes[at++]);
        buffer_add_code_point(&out, character ? character : 0xFFFD);
    }
    return text_printable(arena, buffer_text(&out));
}
