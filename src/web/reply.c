#include "web/reply.h"

#include "exchange/messages/json.h"
#include "exchange/messages/messages.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* The frame is for the preview of a PDF, which the page holds as a blob. */
static const char *const HEADERS[][2] = {
    {"Content-Security-Policy",
     "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
     "frame-src blob:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"},
    {"X-Content-Type-Options", "nosniff"},
    {"Referrer-Policy", "same-origin"},
    {"Cross-Origin-Resource-Policy", "same-origin"},
    {"Cache-Control", "no-store"},
};

static const char *const MEDIA_TYPES[MEDIA_COUNT] = {
    [MEDIA_JSON] = "application/json",
    [MEDIA_PDF] = "application/pdf",
    [MEDIA_WORKBOOK] = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    [MEDIA_DOCX] = "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    [MEDIA_BYTES] = "application/octet-stream",
};

Bytes reply_diagnostics(const Context *cx, Lang lang)
{
    return bytes_of(json_text(cx->arena, json_pack("{si so}", "version", 1, "diagnostics",
                                                   messages_json(messages_of_context(cx, lang)))));
}

Bytes reply_refusal(const Context *cx, Message message, Lang lang)
{
    Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
    context_report(&own, SEVERITY_ERROR, (Place){0}, message);
    return reply_diagnostics(&own, lang);
}

Bytes reply_raw_refusal(const Context *cx, const char *status_line, Message message, Lang lang)
{
    const Bytes body = reply_refusal(cx, message, lang);
    Buffer out = {.arena = cx->arena};
    buffer_format(&out, "HTTP/1.1 %s\r\nConnection: close\r\nContent-Type: %s\r\nContent-Length: %zu\r\n",
                  status_line, MEDIA_TYPES[MEDIA_JSON], body.size);
    for (size_t i = 0; i < COUNT_OF(HEADERS); i++)
        buffer_format(&out, "%s: %s\r\n", HEADERS[i][0], HEADERS[i][1]);
    buffer_format(&out, "\r\n%s", body.data);
    return buffer_bytes(&out);
}

static struct MHD_Response *with_headers(const Mhd *mhd, struct MHD_Response *response, const char *media_type)
{
    if (!response)
        return NULL;
    mhd->MHD_add_response_header(response, MHD_HTTP_HEADER_CONTENT_TYPE, media_type);
    for (size_t i = 0; i < COUNT_OF(HEADERS); i++)
        mhd->MHD_add_response_header(response, HEADERS[i][0], HEADERS[i][1]);
    return response;
}

struct MHD_Response *reply_of_bytes(const Mhd *mhd, const char *media_type, Bytes body)
{
    char *copy = malloc(body.size + 1);
    if (!copy)
        return NULL;
    memcpy(copy, body.data, body.size);
    struct MHD_Response *response = mhd->MHD_create_response_from_buffer_with_free_callback(body.size, copy, free);
    if (!response)
        free(copy);
    return with_headers(mhd, response, media_type);
}

/* RFC 6266: the name in UTF-8, and one in ASCII for old clients. Neither holds anything that could end the header.
 */
static const char *disposition_of(Arena *arena, const char *name)
{
    Buffer ascii = {.arena = arena}, encoded = {.arena = arena};
    for (const unsigned char *at = (const unsigned char *)name; *at; at++) {
        const bool safe = *at < 0x80 && (isalnum(*at) || strchr("-._", *at));
        if (safe)
            buffer_add_char(&encoded, (char)*at);
        else
            buffer_format(&encoded, "%%%02X", *at);
        if ((*at & 0xC0) != 0x80)
            buffer_add_char(&ascii, (char)(safe ? *at : '_'));
    }
    return text_format(arena, "attachment; filename=\"%s\"; filename*=UTF-8''%s", buffer_text(&ascii),
                       buffer_text(&encoded));
}

struct MHD_Response *reply_of_answer(Arena *arena, const Mhd *mhd, JobFile *job, const AnswerHead *head,
                                     size_t body_size)
{
    struct MHD_Response *response =
        with_headers(mhd, mhd->MHD_create_response_from_fd_at_offset64(body_size, job->file, sizeof *head),
                     MEDIA_TYPES[head->media]);
    if (!response)
        return NULL;
    job->file = -1;
    mhd->MHD_add_response_header(response, "Cfpress-Status", text_format(arena, "%d", (int)head->status));
    mhd->MHD_add_response_header(response, "Cfpress-Warnings", text_format(arena, "%zu", head->warnings));
    if (*head->file_name)
        mhd->MHD_add_response_header(response, MHD_HTTP_HEADER_CONTENT_DISPOSITION,
                                     disposition_of(arena, head->file_name));
    return response;
}
