#include "base/sniff.h"

#include <string.h>
#include <strings.h>

bool sniff_is_package(Bytes bytes)
{
    return text_starts(bytes.data, "PK\3\4") || text_starts(bytes.data, "PK\5\6");
}

void sniff_refuse(Context *cx, const char *path, const char *kind)
{
    const char *key = text_format(cx->arena, "file-kind.%s", kind);
    context_fail(cx, (Place){path, 0}, key);
}

/* An Office file of the old kind names its streams in UTF-16. */
static bool has_stream(Bytes bytes, const char *name)
{
    for (size_t at = 0; at + 2 * strlen(name) <= bytes.size; at += 128) {
        size_t i = 0;
        while (name[i] && bytes.data[at + 2 * i] == name[i])
            i++;
        if (!name[i])
            return true;
    }
    return false;
}

static const char *binary_kind(Bytes bytes)
{
    static const char *const SIGNS[][2] = {
        {"%PDF-", "pdf"},
        {"\x89PNG", "picture"},
        {"\xFF\xD8\xFF", "picture"},
        {"GIF8", "picture"},
        {"\x1F\x8B", "packed"},
        {"Rar!\x1A", "packed"},
        {"7z\xBC\xAF\x27\x1C", "packed"},
        {"SQLite format", "database"},
    };
    if (text_starts(bytes.data, "\xD0\xCF\x11\xE0"))
        return has_stream(bytes, "EncryptedPackage") ? "locked"
               : has_stream(bytes, "WordDocument")   ? "word"
                                                     : "xls";
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (text_starts(bytes.data, SIGNS[i][0]))
            return SIGNS[i][1];
    return sniff_is_package(bytes) ? "package" : bytes.size ? NULL : "empty";
}

bool sniff_expect_text(Context *cx, const char *path, Bytes bytes)
{
    const char *kind = binary_kind(bytes);
    if (kind)
        sniff_refuse(cx, path, kind);
    return !kind;
}

static const char *text_kind(const char *text)
{
    text += strspn(text, " \t\n");
    if (!strncasecmp(text, "<!doctype html", 14) || !strncasecmp(text, "<html", 5) ||
        !strncasecmp(text, "<table", 6))
        return "html";
    if (*text == '<')
        return text_starts(text + strcspn(text, ">") + strspn(text + strcspn(text, ">"), "> \n"),
                           "<?mso-application")
                   ? "xls"
                   : NULL;
    if (*text == '{' || *text == '[')
        return "json";
    return text[strcspn(text, ",;\t")] && !strstr(text, "<inventory") ? "csv" : NULL;
}

bool sniff_expect_markup(Context *cx, const char *path, const char *text)
{
    const char *kind = text_kind(text);
    if (kind)
        sniff_refuse(cx, path, kind);
    return !kind;
}
