#include "base/encoding.h"

#include "base/file.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

static const char WESTERN[] = "WINDOWS-1252";

/* On failure `out` holds what came before the bad byte. */
static bool convert(Arena *arena, const char *from, Bytes bytes, Buffer *out)
{
    *out = (Buffer){.arena = arena};
    iconv_t converter = iconv_open("UTF-8", from);
    if ((intptr_t)converter == -1)
        return false;
    char *in = memcpy(NEW_ARRAY(arena, char, bytes.size), bytes.data, bytes.size); /* iconv takes no const */
    bool good = true;
    for (size_t left = bytes.size; left && good;) {
        char block[4096], *at = block;
        size_t room = sizeof block;
        good = iconv(converter, &in, &left, &at, &room) != (size_t)-1 || errno == E2BIG;
        buffer_append(out, block, sizeof block - room);
    }
    iconv_close(converter);
    return good;
}

static const char *marked_encoding(Bytes bytes)
{
    if (bytes.size < 2)
        return NULL;
    if (text_starts(bytes.data, "\xFF\xFE") || (bytes.data[0] && !bytes.data[1]))
        return "UTF-16LE";
    if (text_starts(bytes.data, "\xFE\xFF") || (!bytes.data[0] && bytes.data[1]))
        return "UTF-16BE";
    return text_starts(bytes.data, "\xEF\xBB\xBF") ? "UTF-8" : NULL;
}

/* UTF-8 with one damaged byte often passes as GB18030, as nonsense. It gives itself away by the three-byte
 * characters that it still holds: real GB18030 has few by chance. */
static bool is_damaged_utf8(Bytes bytes)
{
    size_t whole = 0, broken = 0;
    for (const char *at = bytes.data; *at;) {
        const uint32_t c = text_next(&at);
        broken += c == 0xFFFD;
        whole += c >= 0x800 && c != 0xFFFD;
    }
    return whole > broken;
}

/* In Windows-1252 most letters outside ASCII stand alone, as in "Café". In GB18030 most bytes of that kind come in
 * runs, though a lone one and the letter after it can pass as a rare hanzi. */
static bool looks_western(Bytes bytes)
{
    size_t lone = 0, in_runs = 0, run = 0;
    for (size_t at = 0; at <= bytes.size; at++) {
        if (at < bytes.size && (unsigned char)bytes.data[at] >= 0x80) {
            run++;
            continue;
        }
        lone += run == 1;
        in_runs += run > 1 ? run - 1 : 0;
        run = 0;
    }
    return lone > in_runs;
}

static const char *choose_encoding(Arena *arena, Bytes bytes, const char *declared, bool *guessed)
{
    const char *marked = marked_encoding(bytes), *name = declared ? text_lower(arena, declared) : "utf-8";
    if (marked)
        return marked;
    if (text_is_utf8(bytes) || is_damaged_utf8(bytes))
        return "UTF-8";
    *guessed = text_starts(name, "utf");
    if (*guessed && looks_western(bytes))
        return WESTERN;
    return *guessed || text_starts(name, "gb") ? "GB18030" : name;
}

/* Most files need no change: they are UTF-8 with no mark, no NUL and no carriage return. */
static bool is_decoded(Bytes bytes)
{
    return bytes.size && !marked_encoding(bytes) && !memchr(bytes.data, '\0', bytes.size) &&
           !memchr(bytes.data, '\r', bytes.size) && text_is_utf8(bytes);
}

const char *encoding_decode(Context *cx, const char *path, Bytes bytes, const char *declared)
{
    if (is_decoded(bytes))
        return bytes.data[bytes.size] ? text_copy(cx->arena, bytes.data, bytes.size) : bytes.data;
    bool guessed = false;
    const char *encoding = choose_encoding(cx->arena, bytes, declared, &guessed);
    Buffer text;
    const bool good = convert(cx->arena, encoding, bytes, &text);
    const char *at = buffer_text(&text);
    const bool binary = strlen(at) < text.size;

    Buffer out = {.arena = cx->arena};
    size_t line = 1;
    for (at += text_starts(at, "\xEF\xBB\xBF") ? 3 : 0; *at; line++) {
        const size_t size = strcspn(at, "\r\n");
        buffer_append(&out, at, size);
        if (!at[size])
            break;
        buffer_add_char(&out, '\n');
        at += size + 1 + text_starts(at + size, "\r\n");
    }
    if (!good || binary) {
        FAIL(cx, ((Place){path, line}), "encoding-broken", plain(guessed ? "UTF-8, GB18030" : encoding));
        return NULL;
    }
    if (guessed)
        context_warn(cx, (Place){path, 0}, encoding == WESTERN ? "encoding-western" : "encoding-guessed");
    return buffer_text(&out);
}

const char *encoding_read_file(Context *cx, const char *path)
{
    Bytes bytes;
    return file_read(cx, path, (Place){path, 0}, &bytes) ? encoding_decode(cx, path, bytes, NULL) : NULL;
}
