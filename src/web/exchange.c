/* libmicrohttpd calls exchange_step() once for the headers, once for each piece of the body, once at its end, and
 * once more when the job has ended. */
#include "web/exchange.h"

#include "web/form.h"
#include "web/reply.h"
#include "web/routes.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { MOST_FIELDS = 2000 };

typedef struct {
    unsigned status; /* 0 for none */
    Message message;
} Refusal;

typedef struct {
    Context cx;
    Reception *reception;
    struct MHD_Connection *connection;
    Client *client;
    const SiteFile *file; /* what is asked for: this, */
    const Route *route;   /* or this */
    JobFile job;
    FormReader *form; /* NULL unless the route is posted to */
    size_t received;
    bool reserved, ended;
    Refusal refusal;
} Exchange;

static const char *value_of(const Exchange *x, enum MHD_ValueKind kind, const char *name)
{
    return x->reception->mhd.MHD_lookup_connection_value(x->connection, kind, name);
}

static const char *header(const Exchange *x, const char *name)
{
    return value_of(x, MHD_HEADER_KIND, name);
}

/* For pages and refusals: the address's `lang`, or else the first that the browser asks for. */
static Lang lang_of(const Exchange *x, Lang otherwise)
{
    const char *asked = value_of(x, MHD_GET_ARGUMENT_KIND, "lang");
    asked = asked ? asked : header(x, MHD_HTTP_HEADER_ACCEPT_LANGUAGE);
    return !asked ? otherwise : strncasecmp(asked, "zh", 2) == 0 ? LANG_ZH : LANG_EN;
}

static Refusal refusal_of(const Exchange *x, unsigned status, const char *key)
{
    return (Refusal){status, message_of(&x->cx, key)};
}

static Refusal too_large(const Exchange *x)
{
    return (Refusal){MHD_HTTP_CONTENT_TOO_LARGE,
                     MESSAGE(&x->cx, "upload-too-large",
                             count_phrase(x->cx.arena, x->reception->settings->limits.upload_megabytes),
                             count_phrase(x->cx.arena, MOST_FIELDS))};
}

static size_t most_bytes(const Exchange *x)
{
    return x->reception->settings->limits.upload_megabytes << 20;
}

static enum MHD_Result send_response(Exchange *x, unsigned status, struct MHD_Response *response, size_t size)
{
    const Mhd *mhd = &x->reception->mhd;
    if (!response)
        return MHD_NO;
    client_await_reading(&x->reception->clients, x->client, size);
    const enum MHD_Result queued = mhd->MHD_queue_response(x->connection, status, response);
    mhd->MHD_destroy_response(response);
    return queued;
}

static enum MHD_Result send_refusal(Exchange *x)
{
    const Mhd *mhd = &x->reception->mhd;
    const unsigned status = x->refusal.status;
    const Bytes body = reply_refusal(&x->cx, x->refusal.message, lang_of(x, x->reception->settings->message_lang));
    struct MHD_Response *response = reply_of_bytes(mhd, "application/json", body);
    if (response && status == MHD_HTTP_UNAUTHORIZED)
        mhd->MHD_add_response_header(response, MHD_HTTP_HEADER_WWW_AUTHENTICATE, "Bearer");
    if (response && status == MHD_HTTP_METHOD_NOT_ALLOWED)
        mhd->MHD_add_response_header(response, MHD_HTTP_HEADER_ALLOW,
                                     x->route && x->route->posted ? "POST" : "GET, HEAD");
    if (response && status == MHD_HTTP_SERVICE_UNAVAILABLE)
        mhd->MHD_add_response_header(response, MHD_HTTP_HEADER_RETRY_AFTER, "5");
    return send_response(x, status, response, body.size);
}

/* The pages hold nobody's data, and a browser cannot send a token for them, so they need none. */
static Refusal check_headers(Exchange *x, const char *path, const char *method)
{
    const Reception *reception = x->reception;
    const Guards *guards = &reception->guards;
    const char *host = header(x, MHD_HTTP_HEADER_HOST), *length = header(x, MHD_HTTP_HEADER_CONTENT_LENGTH);
    if (!guards_know_host(x->cx.arena, guards, host))
        return refusal_of(x, MHD_HTTP_FORBIDDEN, "host-refused");
    x->file = site_find(&reception->site, path, lang_of(x, reception->settings->document_lang));
    if (!x->file &&
        !guards_know_origin(x->cx.arena, guards, host, header(x, "Origin"), header(x, "Sec-Fetch-Site")))
        return refusal_of(x, MHD_HTTP_FORBIDDEN, "origin-refused");
    if (!x->file && !guards_accept_token(guards, header(x, MHD_HTTP_HEADER_AUTHORIZATION)))
        return refusal_of(x, MHD_HTTP_UNAUTHORIZED, "token-refused");
    x->route = route_find(path, reception->settings->is_public);
    if (!x->file && !x->route)
        return refusal_of(x, MHD_HTTP_NOT_FOUND, "path-unknown");
    if (!text_among(method, x->route && x->route->posted ? "POST" : "GET HEAD"))
        return refusal_of(x, MHD_HTTP_METHOD_NOT_ALLOWED, "method-refused");
    if (length && strtoull(length, NULL, 10) > most_bytes(x))
        return too_large(x);
    return (Refusal){0};
}

static enum MHD_Result add_argument(void *data, enum MHD_ValueKind kind, const char *key, size_t key_size,
                                    const char *value, size_t size)
{
    (void)kind, (void)key_size;
    Exchange *x = data;
    job_file_begin_field(&x->job, key, "");
    job_file_append(&x->job, value ? value : "", size);
    return MHD_YES;
}

static bool begin_field(void *data, const char *key, const char *file_name)
{
    Exchange *x = data;
    if (x->job.fields > MOST_FIELDS) {
        x->refusal = too_large(x);
        return false;
    }
    job_file_begin_field(&x->job, key, file_name);
    return true;
}

static void add_bytes(void *data, const char *piece, size_t size)
{
    Exchange *x = data;
    job_file_append(&x->job, piece, size);
}

static Refusal begin_job(Exchange *x)
{
    const Mhd *mhd = &x->reception->mhd;
    if (x->route->posted)
        x->form = form_reader_new(x->cx.arena, header(x, MHD_HTTP_HEADER_CONTENT_TYPE),
                                  (FormListener){begin_field, add_bytes, x});
    if (x->route->posted && !x->form)
        return refusal_of(x, MHD_HTTP_UNPROCESSABLE_CONTENT, "form-broken");
    x->reserved = job_queue_reserve(x->reception->queue);
    if (!x->reserved)
        return refusal_of(x, MHD_HTTP_SERVICE_UNAVAILABLE, "server-busy");
    x->job = job_file_new();
    job_file_begin_field(&x->job, x->route->path, "");
    mhd->MHD_get_connection_values_n(x->connection, MHD_GET_ARGUMENT_KIND, add_argument, x);
    return (Refusal){0};
}

static Exchange *exchange_new(Reception *reception, struct MHD_Connection *connection, Client *client)
{
    Arena *arena = arena_new();
    Exchange *x = NEW(arena, Exchange);
    *x = (Exchange){.cx = {.arena = arena, .catalogue = reception->catalogue},
                    .reception = reception,
                    .connection = connection,
                    .client = client,
                    .job = {.file = -1}};
    return x;
}

static enum MHD_Result take_headers(Exchange *x, const char *path, const char *method)
{
    client_await_body(&x->reception->clients, x->client);
    x->refusal = check_headers(x, path, method);
    if (!x->refusal.status && x->route)
        x->refusal = begin_job(x);
    x->client->unread = x->refusal.status != 0;
    return x->refusal.status ? send_refusal(x) : MHD_YES;
}

/* libmicrohttpd cannot respond in the middle of a body. So one that grows too large without having announced its
 * size is answered on the socket itself. */
static enum MHD_Result take_piece(Exchange *x, const char *piece, size_t size)
{
    x->received += size;
    client_sent(&x->reception->clients, x->client, size);
    if (x->received > most_bytes(x)) {
        client_refuse(x->client, reply_raw_refusal(&x->cx, "413 Content Too Large", too_large(x).message,
                                                   lang_of(x, x->reception->settings->message_lang)));
        return MHD_NO;
    }
    if (x->form && !x->refusal.status && !form_reader_feed(x->form, piece, size) && !x->refusal.status)
        x->refusal = refusal_of(x, MHD_HTTP_UNPROCESSABLE_CONTENT, "form-broken");
    return MHD_YES;
}

static enum MHD_Result queue_job(Exchange *x)
{
    if (x->form && !form_reader_is_done(x->form) && !x->refusal.status)
        x->refusal = refusal_of(x, MHD_HTTP_UNPROCESSABLE_CONTENT, "form-broken");
    if (x->job.failed)
        x->refusal = refusal_of(x, MHD_HTTP_SERVICE_UNAVAILABLE, "server-busy");
    if (x->refusal.status)
        return send_refusal(x);
    client_await_nothing(x->client);
    x->reception->mhd.MHD_suspend_connection(x->connection);
    job_queue_add(x->reception->queue, x->job.file, x);
    x->reserved = false;
    return MHD_YES;
}

void exchange_job_ended(void *owner, JobEnd end)
{
    Exchange *x = owner;
    x->ended = true;
    if (end == JOB_CRASHED || end == JOB_NOT_STARTED)
        x->refusal = refusal_of(x, MHD_HTTP_INTERNAL_SERVER_ERROR, "job-crashed");
    else if (end == JOB_CANCELLED)
        x->refusal = refusal_of(x, MHD_HTTP_SERVICE_UNAVAILABLE, "server-busy");
    else if (end == JOB_TIMED_OUT)
        x->refusal = (Refusal){MHD_HTTP_GATEWAY_TIMEOUT,
                               MESSAGE(&x->cx, "job-timed-out",
                                       count_phrase(x->cx.arena, x->reception->settings->limits.job_seconds))};
    x->reception->mhd.MHD_resume_connection(x->connection);
}

static enum MHD_Result send_answer(Exchange *x)
{
    AnswerHead head;
    size_t size = 0;
    if (x->refusal.status)
        return send_refusal(x);
    if (job_file_read_answer(&x->job, &head, &size))
        return send_response(x, head.http_status,
                             reply_of_answer(x->cx.arena, &x->reception->mhd, &x->job, &head, size), size);
    x->refusal = refusal_of(x, MHD_HTTP_INTERNAL_SERVER_ERROR, "job-crashed");
    return send_refusal(x);
}

enum MHD_Result exchange_step(void *data, struct MHD_Connection *connection, const char *path, const char *method,
                              const char *version, const char *upload, size_t *upload_size, void **state)
{
    (void)version;
    Reception *reception = data;
    const Mhd *mhd = &reception->mhd;
    Exchange *x = *state;
    if (!x) {
        Client *client =
            mhd->MHD_get_connection_info(connection, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context;
        if (!client)
            return MHD_NO;
        *state = exchange_new(reception, connection, client);
        return take_headers(*state, path, method);
    }
    const size_t size = *upload_size;
    *upload_size = 0;
    if (size)
        return take_piece(x, upload, size);
    if (x->file)
        return send_response(x, MHD_HTTP_OK, reply_of_bytes(mhd, x->file->media_type, x->file->bytes),
                             x->file->bytes.size);
    return x->ended ? send_answer(x) : queue_job(x);
}

void exchange_completed(void *data, struct MHD_Connection *connection, void **state,
                        enum MHD_RequestTerminationCode why)
{
    (void)connection, (void)why;
    const Reception *reception = data;
    Exchange *x = *state;
    if (!x)
        return;
    if (x->job.file >= 0)
        close(x->job.file);
    if (x->reserved)
        job_queue_unreserve(reception->queue);
    client_await_request(&reception->clients, x->client);
    arena_free(x->cx.arena);
    *state = NULL;
}

void exchange_connection_changed(void *data, struct MHD_Connection *connection, void **client,
                                 enum MHD_ConnectionNotificationCode change)
{
    Reception *reception = data;
    if (change == MHD_CONNECTION_NOTIFY_STARTED)
        *client = clients_add(
            &reception->clients,
            reception->mhd.MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd);
    else if (*client)
        clients_remove(&reception->clients, *client);
}
