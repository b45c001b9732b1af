#include "document/template/escape.h"

#include <string.h>

#define ESCAPED "\\`*_[]<>|#&~$"

/* The sign that would begin a list, a rule or a heading's underline if the text began a line; else NULL. */
static const char *block_sign(const char *text)
{
    const size_t digits = strspn(text, "0123456789");
    if (digits)
        return (text[digits] == '.' || text[digits] == ')') && !strspn(text + digits + 1, "0123456789")
                   ? text + digits
                   : NULL;
    return *text && strchr("-+=:", *text) && !strspn(text + 1, "0123456789") ? text : NULL;
}

void escape_markdown(Buffer *out, const char *text)
{
    const char *sign = block_sign(text);
    for (const char *at = text; *at; at++) {
        if (*at == '\n' || *at == '\r') {
            buffer_add(out, text_starts(at, "\r\n") ? "" : "<br>");
            continue;
        }
        if (at == sign || strchr(ESCAPED, *at) || (*at == '!' && !at[1]))
            buffer_add_char(out, '\\');
        const size_t plain_after = sign && at < sign ? 0 : strcspn(at + 1, ESCAPED "!\r\n");
        buffer_append(out, at, 1 + plain_after);
        at += plain_after;
    }
}
