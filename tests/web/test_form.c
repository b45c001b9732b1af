#include "support/serving.h"

#include "web/form.h"

static bool note_field(void *log, const char *key, const char *file_name)
{
    buffer_format(log, "[%s|%s]", key, file_name);
    return true;
}

static void note_bytes(void *log, const char *data, size_t size)
{
    buffer_append(log, data, size);
}

/* The fields as "[key|file]value", when the body comes `step` bytes at a time. */
static const char *fields_of(const char *type, const char *body, size_t step)
{
    Buffer log = {.arena = fresh()->arena};
    FormReader *reader = form_reader_new(log.arena, type, (FormListener){note_field, note_bytes, &log});
    bool sound = reader;
    for (size_t at = 0, size = strlen(body); sound && at < size; at += step)
        sound = form_reader_feed(reader, body + at, size - at < step ? size - at : step);
    return sound && form_reader_is_done(reader) ? buffer_text(&log) : "refused";
}

static void reads_the_same_fields_however_the_body_is_cut(void **state)
{
    static const char *const CASES[][3] = {
        {"multipart/form-data; boundary=\"a b\"",
         "--a b\r\nContent-Type: text/xml\r\nContent-Disposition: form-data; name=file; "
         "filename=\"=?utf-8?B?6aOOLnhtbA==?=\"; filename*=utf-8''%E9%A3%8E.xml\r\n\r\none\r\n--a\r\n\r\n--a b--\r\n",
         "[file|风.xml]one\r\n--a\r\n"},
        {"Multipart/Form-Data; Boundary=x; charset=UTF-8",
         "preamble\r\n--x \r\ncontent-disposition: form-data; filename=\"a; name=b\"; name=\"file\"\r\n\r\n\r\n"
         "--x\r\nContent-Disposition: form-data; name=lang\r\n\r\nen\r\n--x--",
         "[file|a; name=b][lang|]en"},
        {"multipart/form-data; charset=utf-8; boundary=x", "--x--\r\n", ""},
        {"multipart/form-data; boundary=x", "--x\r\nContent-Disposition: form-data; name=a\r\n\r\ncut", "refused"},
        {"multipart/form-data; boundary=x", "--x\r\nContent-Disposition: form-data\r\n\r\n\r\n--x--", "refused"},
        {"multipart/form-data; boundary=", "----", "refused"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        for (size_t step = 1; step <= strlen(CASES[i][1]); step += 1 + step / 4)
            assert_string_equal(fields_of(CASES[i][0], CASES[i][1], step), CASES[i][2]);
    const char *endless = format("--x\r\nContent-Disposition: form-data; name=a%*s\r\n\r\n\r\n--x--", 20000, "");
    assert_string_equal(fields_of("multipart/form-data; boundary=x", endless, 4096), "refused");
}

static void the_api_takes_a_form_as_dotnet_sends_it(void **state)
{
    server_start("");
    const char *body = format("--9f\r\nContent-Disposition: form-data; name=file; filename=fan.xml; "
                              "filename*=utf-8''fan.xml\r\n\r\n%s\r\n--9f--\r\n",
                              read_text("examples/fan.xml"));
    const char *request =
        format("POST /api/calc HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: "
               "multipart/form-data; boundary=\"9f\"; charset=utf-8\r\nContent-Length: %zu\r\n\r\n%s",
               strlen(body), body);
    expect_holds(expect_status(client_ask(bytes_of(request)), 200), "\"standard\": \"fan\"");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_the_same_fields_however_the_body_is_cut),
        cmocka_unit_test_teardown(the_api_takes_a_form_as_dotnet_sends_it, server_stop),
    };
    return RUN(tests);
}
