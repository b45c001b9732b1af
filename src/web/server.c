#include "web/server.h"

#include "base/process/job_queue.h"
#include "web/exchange.h"
#include "web/reply.h"
#include "web/routes.h"

#include <signal.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <unistd.h>

enum { TICK_MILLISECONDS = 200 };

/* What poll() watches. The lingering sockets follow, and then the workers. */
enum {
    WATCH_SIGNALS,
    WATCH_LISTENER,
    WATCH_DAEMON,
    WATCH_LINGERING,
    WATCH_WORKERS = WATCH_LINGERING + MOST_LINGERING
};

struct WebServer {
    WebSettings settings;
    Reception reception;
    WebSetup web_setup;
    struct MHD_Daemon *daemon;
    struct pollfd *watched;
    const char *url;
};

static size_t or_default(size_t given, size_t otherwise)
{
    return given ? given : otherwise;
}

static WebLimits with_defaults(WebLimits given)
{
    return (WebLimits){.workers = or_default(given.workers, job_queue_cores()),
                       .queue = or_default(given.queue, 32),
                       .connections = or_default(given.connections, 256),
                       .upload_megabytes = or_default(given.upload_megabytes, 32),
                       .job_seconds = or_default(given.job_seconds, 60),
                       .client_seconds = or_default(given.client_seconds, 20)};
}

/* Each connection may hold a job's file too. Past the system's limit, a client would get no answer at all. */
static bool allow_open_files(Context *cx, const WebLimits *limits)
{
    const rlim_t needed = 2 * limits->connections + limits->workers + MOST_LINGERING + 32;
    struct rlimit now = {0};
    if (getrlimit(RLIMIT_NOFILE, &now) == 0 &&
        (now.rlim_cur >= needed || setrlimit(RLIMIT_NOFILE, &(struct rlimit){needed, now.rlim_max}) == 0))
        return true;
    FAIL(cx, (Place){0}, "too-few-files", count_phrase(cx->arena, needed), count_phrase(cx->arena, now.rlim_max));
    return false;
}

static int watch_ending_signals(void)
{
    sigset_t ending;
    sigemptyset(&ending);
    sigaddset(&ending, SIGINT);
    sigaddset(&ending, SIGTERM);
    const int line = signalfd(-1, &ending, 0);
    if (line >= 0)
        sigprocmask(SIG_BLOCK, &ending, NULL);
    signal(SIGPIPE, SIG_IGN);
    return line;
}

static void open_reception(Context *cx, WebServer *server)
{
    Reception *reception = &server->reception;
    const WebLimits *limits = &server->settings.limits;
    const Lang lang = server->settings.message_lang;
    void *library = loaded_library(SONAME_MICROHTTPD);
    reception->mhd = (Mhd){MHD_FUNCTIONS(LOADED_VALUE)};
    reception->catalogue = cx->catalogue;
    reception->settings = &server->settings;
    reception->queue = job_queue_new(cx->arena, &(JobQueueSetup){.workers = limits->workers,
                                                                 .most_waiting = limits->queue,
                                                                 .seconds = limits->job_seconds,
                                                                 .run = route_run,
                                                                 .data = &server->web_setup,
                                                                 .ended = exchange_job_ended,
                                                                 .isolated = true});
    clients_init(cx->arena, &reception->clients, limits->connections, limits->client_seconds);
    reception->clients.too_many =
        reply_raw_refusal(cx, "503 Service Unavailable\r\nRetry-After: 5", message_of(cx, "server-busy"), lang);
    reception->clients.too_slow = reply_raw_refusal(cx, "408 Request Timeout", message_of(cx, "client-slow"), lang);
}

/* It has no log, no thread and no listening socket of its own. */
static struct MHD_Daemon *start_daemon(Reception *reception)
{
    return reception->mhd.MHD_start_daemon(MHD_USE_EPOLL | MHD_USE_NO_LISTEN_SOCKET | MHD_ALLOW_SUSPEND_RESUME, 0,
                                           NULL, NULL, exchange_step, reception, MHD_OPTION_NOTIFY_COMPLETED,
                                           exchange_completed, reception, MHD_OPTION_NOTIFY_CONNECTION,
                                           exchange_connection_changed, reception, MHD_OPTION_CONNECTION_LIMIT,
                                           (unsigned)reception->clients.most + 1, MHD_OPTION_END);
}

WebServer *web_open(Context *cx, const AppSetup *setup, const WebSettings *settings)
{
    WebServer *server = NEW(cx->arena, WebServer);
    Reception *reception = &server->reception;
    server->settings = *settings;
    server->settings.limits = with_defaults(settings->limits);
    Address address;
    if (!address_parse(cx, settings->listen ? settings->listen : "127.0.0.1:8477", &address) ||
        !guards_load(cx, settings, &address, &reception->guards) ||
        !allow_open_files(cx, &server->settings.limits) ||
        !web_setup_open(cx, setup, &server->settings, &server->web_setup) ||
        !site_build(cx, &server->settings, &reception->site))
        return NULL;
    open_reception(cx, server);
    const int listener = address_listen(cx, &address);
    if (listener < 0)
        return NULL;
    server->url = address_url(cx->arena, &address);
    server->daemon = start_daemon(reception);
    if (!server->daemon) {
        FAIL(cx, (Place){0}, "listen-failed", plain(server->url), plain("libmicrohttpd"));
        close(listener);
        return NULL;
    }
    server->watched = NEW_ARRAY(cx->arena, struct pollfd, WATCH_WORKERS + server->settings.limits.workers);
    server->watched[WATCH_SIGNALS] = (struct pollfd){watch_ending_signals(), POLLIN, 0};
    server->watched[WATCH_LISTENER] = (struct pollfd){listener, POLLIN, 0};
    server->watched[WATCH_DAEMON] = (struct pollfd){
        reception->mhd.MHD_get_daemon_info(server->daemon, MHD_DAEMON_INFO_EPOLL_FD)->epoll_fd, POLLIN, 0};
    return server;
}

const char *web_url(const WebServer *server)
{
    return server->url;
}

static void accept_client(WebServer *server)
{
    struct sockaddr_storage peer;
    socklen_t size = sizeof peer;
    const int socket = accept(server->watched[WATCH_LISTENER].fd, (struct sockaddr *)&peer, &size);
    if (socket >= 0 && clients_admit(&server->reception.clients, socket))
        server->reception.mhd.MHD_add_connection(server->daemon, socket, (struct sockaddr *)&peer, size);
}

static void wait_for_work(WebServer *server)
{
    const Reception *reception = &server->reception;
    const bool has_deadlines = clients_watch(&reception->clients, server->watched + WATCH_LINGERING);
    job_queue_watch(reception->queue, server->watched + WATCH_WORKERS);
    MHD_UNSIGNED_LONG_LONG wanted = 0;
    const bool has_work = reception->mhd.MHD_get_timeout(server->daemon, &wanted) == MHD_YES && !wanted;
    poll(server->watched, WATCH_WORKERS + server->settings.limits.workers,
         has_work        ? 0
         : has_deadlines ? TICK_MILLISECONDS
                         : -1);
}

void web_run(WebServer *server)
{
    Reception *reception = &server->reception;
    for (wait_for_work(server); !server->watched[WATCH_SIGNALS].revents; wait_for_work(server)) {
        reception->mhd.MHD_run(server->daemon);
        job_queue_collect(reception->queue);
        job_queue_start(reception->queue);
        clients_step(&reception->clients);
        if (server->watched[WATCH_LISTENER].revents)
            accept_client(server);
    }
    close(server->watched[WATCH_LISTENER].fd);
    job_queue_stop(reception->queue, SIGKILL);
    reception->mhd.MHD_run(server->daemon);
    reception->mhd.MHD_stop_daemon(server->daemon);
}
