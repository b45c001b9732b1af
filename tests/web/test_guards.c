/* Each guard of the server. Nothing here listens on, or connects to, anything but loopback. */
#include "support/serving.h"

#include "web/guards.h"

#include <poll.h>
#include <unistd.h>

#define FAN "tests/standards/worked/fan.xml"
#define CHEAP "/api/factors?q=copper"
#define TOKEN "0123456789abcdef0123"

static int status_with(const char *path, const char *headers)
{
    return client_ask(request_get(path, headers)).status;
}

/* What the guards say to these settings. No socket is opened. */
static const char *judged(const char *listen, WebSettings settings, Guards *guards)
{
    Context *cx = fresh();
    Address address;
    if (address_parse(cx, listen, &address))
        guards_load(cx, &settings, &address, guards);
    return said(cx);
}

static void other_machines_need_a_token(void **state)
{
    Guards guards;
    const char *token = write_scratch("token", TOKEN "\n"), *name = "carbon.example";
    static const char *const OPEN[] = {"0.0.0.0:8477", "[::]:8477", "192.0.2.1:80", "[::ffff:192.0.2.1]:80"};
    for (size_t i = 0; i < COUNT_OF(OPEN); i++) {
        expect_holds(judged(OPEN[i], (WebSettings){0}, &guards), "--token-file");
        assert_string_equal(judged(OPEN[i], (WebSettings){.is_public = true}, &guards), "");
        assert_string_equal(judged(OPEN[i], (WebSettings){.token_file = token}, &guards), "");
    }
    assert_true(guards_know_host(fresh()->arena, &guards, "192.0.2.1:8477"));
    assert_false(guards_know_host(fresh()->arena, &guards, "stranger.example"));
    static const char *const OWN[] = {"127.0.0.1:8477", "localhost:0", "[::1]:1"};
    for (size_t i = 0; i < COUNT_OF(OWN); i++)
        assert_string_equal(judged(OWN[i], (WebSettings){0}, &guards), "");
    static const char *const MALFORMED[] = {"8477",       ":8477",           "[::1]",
                                            "127.0.0.1:", "127.0.0.1:65536", "a.example:80"};
    for (size_t i = 0; i < COUNT_OF(MALFORMED); i++)
        expect_holds(judged(MALFORMED[i], (WebSettings){0}, &guards), "not an address");
    expect_holds(judged(OWN[0], (WebSettings){.hosts = {&name, 1}}, &guards), "--token-file");
    expect_holds(judged(OWN[0], (WebSettings){.token_file = token, .is_public = true}, &guards), "takes no token");
    expect_holds(judged(OWN[0], (WebSettings){.token_file = write_scratch("blank", " \n")}, &guards), "one line");
    expect_holds(judged(OWN[0], (WebSettings){.token_file = write_scratch("short", "abc")}, &guards), "guessed");
}

static void a_faulty_start_ends_with_status_2(void **state)
{
    server_start("");
    const char *const CASES[][2] = {{"--listen 127.0.0.1:0 --host carbon.example", "--token-file"},
                                    {"--listen 127.0.0.1:0 --db $T/none.db", "no archive"},
                                    {format("--listen 127.0.0.1:%u", server_port()), "cannot listen"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Outcome outcome = shell("timeout 60 $CFPRESS serve %s", CASES[i][0]);
        assert_int_equal(outcome.status, 2);
        expect_holds(outcome.err, CASES[i][1]);
    }
}

static void the_api_needs_the_whole_token(void **state)
{
    write_scratch("token", TOKEN "\n");
    server_start("--token-file token --host Carbon.example");
    static const char *const WRONG[] = {"", "Authorization: Bearer \r\n", "Authorization: Bearer 0123456789\r\n",
                                        "Authorization: Bearer " TOKEN "4\r\n",
                                        "Authorization: Basic " TOKEN "\r\n"};
    for (size_t i = 0; i < COUNT_OF(WRONG); i++)
        assert_int_equal(status_with(CHEAP, WRONG[i]), 401);
    expect_status(POST("/api/verify", part_text("file", "x")), 401);
    assert_int_equal(status_with(CHEAP, "Authorization: Bearer " TOKEN "\r\n"), 200);
    assert_int_equal(status_with(CHEAP, "Authorization: bearer " TOKEN
                                        "\r\nHost: carbon.example\r\nOrigin: https://carbon.example\r\n"),
                     200);
    expect_lacks(expect_status(GET("/"), 200), TOKEN);
}

static void other_hosts_and_origins_are_refused(void **state)
{
    server_start("");
    static const char *const REFUSED[] = {
        "Host: stranger.example\r\n",
        "Host: localhost.stranger.example\r\n",
        "Host: 127.0.0.1:1@stranger.example\r\n",
        "Host: 192.0.2.1\r\n",
        "Origin: https://stranger.example\r\n",
        "Origin: null\r\n",
        "Host: localhost:1\r\nOrigin: http://localhost:2\r\n",
        "Sec-Fetch-Site: cross-site\r\n",
    };
    for (size_t i = 0; i < COUNT_OF(REFUSED); i++) {
        EXPECT(status_with(CHEAP, REFUSED[i]) == 403, "%s", REFUSED[i]);
        expect_status(client_ask(request_post("/api/calc", REFUSED[i], PARTS(part_file("file", FAN)))), 403);
    }
    assert_int_equal(status_with("/", REFUSED[0]), 403);
    assert_int_equal(client_ask(bytes_of("GET / HTTP/1.0\r\n\r\n")).status, 403);
    assert_int_equal(status_with(CHEAP, "Host: localhost:1\r\nOrigin: http://localhost:1\r\n"), 200);
    assert_int_equal(status_with("/check", "Sec-Fetch-Site: cross-site\r\n"), 200); /* a link from elsewhere */
}

static void every_reply_has_the_policy_and_pages_load_only_their_own(void **state)
{
    server_start("");
    static const char *const PATHS[] = {"/", "/check?lang=en", "/register", "/assets/page.js", CHEAP, "/nothing"};
    for (size_t i = 0; i < COUNT_OF(PATHS); i++) {
        const Reply reply = GET(PATHS[i]);
        expect_holds(reply.head, "Content-Security-Policy: default-src 'none'; script-src 'self';");
        expect_holds(reply.head, "X-Content-Type-Options: nosniff");
        expect_holds(reply.head, "Cache-Control: no-store");
        expect_lacks(reply.head, "unsafe-");
        expect_lacks(reply.head, "Access-Control");
    }
    expect_holds(GET("/").body.data, "<html lang=\"zh-CN\">");
    expect_holds(client_ask(request_get("/", "Accept-Language: en-GB,zh\r\n")).body.data, "<html lang=\"en\">");
    expect_status(GET("/assets/../hints.txt"), 404);
    assert_string_equal(
        shell("grep -rnE 'https?:|innerHTML|outerHTML|insertAdjacentHTML' web --exclude=icon.svg").out, "");
}

static void an_upload_names_no_file_of_the_server(void **state)
{
    succeed("cp docs/pages/summary.png $T/secret.png && cp " FAN " $T/secret.xml");
    server_start("");
    const char *const NAMES[] = {scratch("secret.png"), "../secret.png", "secret.png"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        succeed("sed 's|<product |<product image=\"%s\" |' " FAN " >$T/pictured.xml", NAMES[i]);
        expect_holds(expect_status(POST("/api/check", part_file("file", scratch("pictured.xml"))), 422),
                     "secret.png");
    }
    expect_status(POST("/api/check", part_file("file", scratch("pictured.xml")), part_file("attachment", NAMES[0])),
                  200);
    expect_status(POST("/api/calc", {"file", scratch("secret.xml"), bytes_of("")}), 422);
    expect_status(POST("/api/calc", part_text("file", scratch("secret.xml"))), 422);
    expect_status(POST("/api/calc", part_text("example", "../templates/workbook/fan.zh.xml")), 422);
}

static void a_file_name_stays_text_and_no_upload_is_kept(void **state)
{
    server_start("");
    const char *files = succeed("ls -A $T"), *log = read_text(scratch("server.log"));
    FormPart fan = part_file("file", FAN);
    fan.file_name = "../风扇;\t<b>%0d%0aX: y.xml";
    expect_holds(
        POST("/api/export", fan).head,
        "filename=\"_____b__0d_0aX__y.xlsx\"; filename*=UTF-8''%E9%A3%8E%E6%89%87___b__0d_0aX__y.xlsx\r\n");
    expect_status(POST("/api/verify", part_text("file", "%PDF-1.7 private words")), 200);
    expect_status(POST("/api/calc", part_text("file", "<private words")), 422);
    expect_status(GET("/assets/icon.svg"), 200);
    assert_string_equal(read_text(scratch("server.log")), log);
    assert_string_equal(succeed("ls -A $T"), files);
    expect_lacks(succeed("ls -l /proc/%d/fd", server_process()), "memfd");
}

static void too_much_gets_413(void **state)
{
    enum { MANY = 2001, MEGABYTE = 1 << 20 };
    Arena *arena = fresh()->arena;
    const Bytes large = {NEW_ARRAY(arena, char, 8 * (size_t)MEGABYTE), 8 * (size_t)MEGABYTE};
    server_start("--max-upload 1");
    expect_holds(expect_status(POST("/api/calc", {"file", "a.xml", large}), 413), "1 MB");
    expect_status(POST("/api/calc", {"file", "a.xml", {large.data, MEGABYTE - 200}}), 422);
    static const char HEAD[] =
        "POST /api/calc HTTP/1.1\r\nHost: localhost\r\nContent-Type: multipart/form-data; boundary=xx\r\n";
    expect_status(client_ask(bytes_of(format("%sContent-Length: 99999999999\r\n\r\n", HEAD))), 413);

    const int unannounced = client_connect();
    client_send(unannounced, bytes_of(format("%sTransfer-Encoding: chunked\r\n\r\n%zx\r\n", HEAD, large.size)));
    client_send(unannounced, large);
    expect_status(client_reply(unannounced), 413);

    FormPart *parts = NEW_ARRAY(arena, FormPart, MANY);
    for (size_t i = 0; i < MANY; i++)
        parts[i] = part_text("map", "x");
    expect_status(client_ask(request_post("/api/calc", "", parts, MANY)), 413);
    expect_status(GET(CHEAP), 200);
}

static void a_form_that_is_cut_short_is_not_computed(void **state)
{
    server_start("");
    const char *body = format("--xx\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\n%s", read_text(FAN));
    static const char *const TYPES[] = {"multipart/form-data; boundary=xx", "multipart/form-data", "text/xml"};
    for (size_t i = 0; i < COUNT_OF(TYPES); i++) {
        const char *request = format("POST /api/calc HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
                                     "Content-Type: %s\r\nContent-Length: %zu\r\n\r\n%s",
                                     TYPES[i], strlen(body), body);
        expect_holds(expect_status(client_ask(bytes_of(request)), 422), "multipart");
    }
}

static bool has_spoken(int socket, int milliseconds)
{
    return poll(&(struct pollfd){socket, POLLIN, 0}, 1, milliseconds) > 0;
}

static void a_slow_client_is_cut_off(void **state)
{
    server_start("--client-timeout 1");
    const Bytes request = request_post("/api/calc", "", PARTS(part_file("file", FAN)));
    const size_t starts[] = {0, (size_t)(strstr(request.data, "\r\n\r\n") - request.data) + 4};
    const int silent = client_connect();
    for (size_t i = 0; i < COUNT_OF(starts); i++) { /* a byte at a time: of the headers, then of the body */
        const int socket = client_connect();
        client_send(socket, (Bytes){request.data, starts[i]});
        for (size_t at = starts[i]; at < starts[i] + 100 && !has_spoken(socket, 300); at++)
            client_send(socket, (Bytes){request.data + at, 1});
        assert_true(has_spoken(socket, 0));
        expect_status(client_reply(socket), 408);
    }
    expect_status(client_reply(silent), 408);
}

static void one_connection_too_many_is_told_so(void **state)
{
    server_start("--max-connections 2");
    const int first = client_connect(), second = client_connect();
    expect_holds(expect_status(GET("/"), 503), "busy");
    client_send(first, request_get("/", ""));
    expect_status(client_reply(first), 200);
    expect_status(GET("/"), 200);
    close(second);
}

/* Has the server start its one worker, and halts that, as if its next job were endless. */
static pid_t halt_worker(void)
{
    expect_status(GET(CHEAP), 200);
    const char *stat = succeed("grep -hs '^[0-9]* (cfpress) . %d ' /proc/[0-9]*/stat || true", server_process());
    const pid_t worker = (pid_t)strtol(stat, NULL, 10);
    EXPECT(worker > 1 && kill(worker, SIGSTOP) == 0, "the server has no worker");
    return worker;
}

/* Returns once the server has taken the request in, which it has when it has answered later ones. */
static int begin_job(void)
{
    const int socket = client_connect();
    client_send(socket, request_get(CHEAP, ""));
    expect_status(GET("/assets/icon.svg"), 200);
    expect_status(GET("/assets/icon.svg"), 200);
    return socket;
}

static void a_full_queue_refuses_and_a_crash_costs_one_request(void **state)
{
    server_start("-j 1 --max-queue 1");
    const pid_t worker = halt_worker();
    const char *limits = succeed("cat /proc/%d/limits", worker);
    expect_lacks(limits, "Max cpu time              unlimited");
#ifndef __SANITIZE_ADDRESS__
    expect_holds(limits, "Max address space         3221225472");
#endif
    const int doomed = begin_job(), waiting = begin_job();
    const Reply refused = GET(CHEAP);
    expect_status(refused, 503);
    expect_holds(refused.head, "Retry-After:");
    kill(worker, SIGKILL);
    expect_holds(expect_status(client_reply(doomed), 500), "stopped unexpectedly");
    expect_status(client_reply(waiting), 200);
    expect_status(GET(CHEAP), 200);
}

static void an_upload_that_is_given_up_frees_its_place(void **state)
{
    server_start("-j 1 --max-queue 1");
    const Bytes request = request_post("/api/calc", "", PARTS(part_file("file", FAN)));
    for (int i = 0; i < 3; i++) {
        const int socket = client_connect();
        client_send(socket, (Bytes){request.data, request.size / 2});
        shutdown(socket, SHUT_WR);
        client_reply(socket);
    }
    expect_status(client_ask(request), 200);
}

static void a_job_that_takes_too_long_is_stopped(void **state)
{
    server_start("-j 1 --job-timeout 2");
    const pid_t worker = halt_worker();
    expect_holds(expect_status(GET(CHEAP), 504), "2 seconds");
    assert_false(file_exists(format("/proc/%d", worker)));
    expect_status(GET(CHEAP), 200);
}

static void the_server_stops_with_jobs_under_way(void **state)
{
    server_start("-j 1");
    const pid_t worker = halt_worker();
    const int running = begin_job(), waiting = begin_job();
    server_stop(state);
    assert_false(file_exists(format("/proc/%d", worker)));
    assert_int_not_equal(client_reply(running).status, 200);
    assert_int_not_equal(client_reply(waiting).status, 200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(other_machines_need_a_token),
        cmocka_unit_test_teardown(a_faulty_start_ends_with_status_2, server_stop),
        cmocka_unit_test_teardown(the_api_needs_the_whole_token, server_stop),
        cmocka_unit_test_teardown(other_hosts_and_origins_are_refused, server_stop),
        cmocka_unit_test_teardown(every_reply_has_the_policy_and_pages_load_only_their_own, server_stop),
        cmocka_unit_test_teardown(an_upload_names_no_file_of_the_server, server_stop),
        cmocka_unit_test_teardown(a_file_name_stays_text_and_no_upload_is_kept, server_stop),
        cmocka_unit_test_teardown(too_much_gets_413, server_stop),
        cmocka_unit_test_teardown(a_form_that_is_cut_short_is_not_computed, server_stop),
        cmocka_unit_test_teardown(a_slow_client_is_cut_off, server_stop),
        cmocka_unit_test_teardown(one_connection_too_many_is_told_so, server_stop),
        cmocka_unit_test_teardown(a_full_queue_refuses_and_a_crash_costs_one_request, server_stop),
        cmocka_unit_test_teardown(an_upload_that_is_given_up_frees_its_place, server_stop),
        cmocka_unit_test_teardown(a_job_that_takes_too_long_is_stopped, server_stop),
        cmocka_unit_test_teardown(the_server_stops_with_jobs_under_way, server_stop),
    };
    return RUN(tests);
}
