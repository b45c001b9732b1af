/* Timestamps and revocation lists. The timestamp authority is a process of this test, on the loopback address. */
#include "support/patch.h"

#include <arpa/inet.h>
#include <jansson.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#define SIGN "sign plain.pdf --role review --key rsa.key --cert rsa.pem "
#define ANSWER "printf 'HTTP/1.0 200 OK\\r\\n\\r\\n' && "
#define REPLY "openssl ts -reply -config tsa.conf -queryfile query.tsq "
#define FIRST_AUTHORITY ANSWER REPLY "-signer first.pem -inkey first.key | tee reply.tsr"
#define LATER_AUTHORITY ANSWER REPLY "-signer later.pem -inkey later.key"

/* The signer's certificate lasts 30 days, the first authority's 60, and the later one's 3,000. */
static int set_up(void **state)
{
    make_keys();
    succeed("$CFPRESS report -q tests/standards/worked/pressure-vessel.xml -o $T/plain.pdf");
    static const char *const AUTHORITY =
        "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -addext extendedKeyUsage=critical,timeStamping -days";
    certify("first", "First timestamps", format("%s 60", AUTHORITY));
    certify("later", "Later timestamps", format("%s 3000", AUTHORITY));
    write_scratch("tsa.conf", "[tsa]\ndefault_tsa = t\n[t]\nserial = serial\nsigner_digest = sha256\n"
                              "default_policy = 2.999.1\ndigests = sha256\ness_cert_id_alg = sha256\n");
    write_scratch("ca.conf", "[ca]\ndefault_ca = c\n[c]\ndatabase = index.txt\ndefault_md = sha256\n"
                             "default_crl_days = 7\n");
    return 0;
}

static const char *in_days(int days, const char *pattern)
{
    return succeed("date -u -d '%d days' '+%s' | tr -d '\\n'", days, pattern);
}

/* A list of `issuer`'s. Unless `revoked` is NULL, it shows that certificate as revoked so many days from now. */
static void make_list(const char *name, const char *issuer, const char *revoked, int days)
{
    write_scratch("index.txt", "");
    if (revoked)
        succeed("cd $T && printf 'R\\t491231000000Z\\t%s,keyCompromise\\t%%s\\tunknown\\t/CN=x\\n' "
                "$(openssl x509 -in %s.pem -noout -serial | cut -d= -f2) >index.txt",
                in_days(days, "%y%m%d%H%M%SZ"), revoked);
    succeed("cd $T && openssl ca -gencrl -config ca.conf -cert %s.pem -keyfile %s.key -out %s", issuer, issuer,
            name);
}

/* Answers one request with what `command` makes of query.tsq. */
static void serve(int listener, const char *command)
{
    alarm(60);
    FILE *client = fdopen(accept(listener, NULL, NULL), "r");
    char line[256], query[256];
    size_t size = 0;
    while (client && fgets(line, sizeof line, client) && line[0] != '\r')
        size = text_starts(line, "Content-Length:") ? strtoul(line + strlen("Content-Length:"), NULL, 10) : size;
    if (!client || size > sizeof query || fread(query, 1, size, client) != size)
        _exit(1);
    write_bytes("query.tsq", (Bytes){query, size});
    dup2(fileno(client), STDOUT_FILENO);
    execl("/bin/sh", "sh", "-c", format("cd '%s' && { %s; } 2>/dev/null", scratch("."), command), (char *)NULL);
    _exit(1);
}

static Outcome with_authority(const char *authority, const char *arguments)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    const int listener = socket(AF_INET, SOCK_STREAM, 0);
    assert_true(!bind(listener, (struct sockaddr *)&address, size) && !listen(listener, 1) &&
                !getsockname(listener, (struct sockaddr *)&address, &size));
    const pid_t server = fork();
    if (!server)
        serve(listener, format("port=%d; %s", ntohs(address.sin_port), authority));
    close(listener);
    const Outcome outcome = shell("cd $T && no_proxy=127.0.0.1 $CFPRESS %s --tsa http://127.0.0.1:%d/", arguments,
                                  ntohs(address.sin_port));
    kill(server, SIGTERM);
    waitpid(server, NULL, 0);
    return outcome;
}

static void stamp(const char *authority, const char *arguments)
{
    const Outcome outcome = with_authority(authority, arguments);
    EXPECT(!outcome.status, "%s: %s", arguments, outcome.err);
}

static const char *verified_in(int days, const char *arguments, int status)
{
    const Outcome outcome = shell("cd $T && $CFPRESS verify %s --at %s " TRUST, arguments, in_days(days, "%F"));
    EXPECT(outcome.status == status, "%s gives %d\n%s%s", arguments, outcome.status, outcome.out, outcome.err);
    return outcome.out;
}

static void a_timestamp_outlives_the_certificate(void **state)
{
    stamp(FIRST_AUTHORITY, SIGN "-o out.pdf");
    expect_holds(verified_in(45, "out.pdf", 0), "a trusted timestamp");
    expect_holds(succeed("pdfsig -nocert $T/out.pdf"), "Signature is Valid");

    /* With the signer alone trusted, the timestamp counts for nothing. */
    const Outcome alone = shell("$CFPRESS verify $T/out.pdf --at 2200-01-01 --trust $T/rsa.pem");
    assert_int_equal(alone.status, 1);
    expect_holds(alone.out, "was not used");
    expect_holds(alone.out, "expired");
}

static void a_later_timestamp_outlives_the_first(void **state)
{
    make_list("clean.crl", "authority", NULL, 0);
    stamp(FIRST_AUTHORITY, SIGN "-o lt.pdf --crl clean.crl");
    const char *lapsed = verified_in(400, "lt.pdf", 0);
    expect_holds(lapsed, "with no newer timestamp");
    expect_lacks(lapsed, "is verified");

    stamp(LATER_AUTHORITY, "timestamp lt.pdf -o lta.pdf --crl clean.crl");
    const char *renewed = verified_in(400, "lta.pdf", 0);
    expect_holds(renewed, "is verified");
    expect_holds(renewed, "Document timestamp timestamp-1: a trusted timestamp");
    expect_holds(renewed, "is not revoked");
    expect_lacks(renewed, "was not checked");
    succeed("cd $T && cmp -n $(wc -c <lt.pdf) lt.pdf lta.pdf && qpdf --check lta.pdf && "
            "$CFPRESS sign lta.pdf -o sealed.pdf --role seal --key ec.key --cert ec.pem && "
            "$CFPRESS archive add --db a.db lt.pdf lta.pdf sealed.pdf " TRUST);

    /* OpenSSL agrees that the token is over all the other bytes, and the store holds the list once. */
    const Patch patch = patch_begin("lta.pdf");
    const Form form = form_read(patch.out.arena, patch.last);
    const PdfValue *token = value_at_key(form_field_named(&form, "timestamp-1")->signature, "/Contents");
    const size_t gap = (size_t)(token->source.data - patch.last->all->bytes.data);
    write_bytes("token.der", token->data);
    succeed("cd $T && { head -c %zu lta.pdf; tail -c +%zu lta.pdf; } >covered && "
            "openssl ts -verify -token_in -in token.der -data covered -CAfile authority.pem",
            gap, gap + token->source.size + 1);
    assert_int_equal(patch_reference(&patch, "/DSS/CRLs")->entries.count, 1);
}

static void a_document_timestamp_dates_a_signature_without_one(void **state)
{
    succeed("cd $T && $CFPRESS " SIGN "-o bare.pdf");
    expect_holds(verified_in(400, "bare.pdf", 1), "expired");
    stamp(LATER_AUTHORITY, "timestamp bare.pdf -o dated.pdf");
    expect_holds(verified_in(400, "dated.pdf", 0), "is verified");

    /* It is no signature. */
    stamp(LATER_AUTHORITY, "timestamp plain.pdf -o only.pdf");
    expect_holds(verified_in(1, "only.pdf", 1), "has no signature");

    succeed("cd $T && { cat bare.pdf; echo more; } >longer.pdf");
    assert_int_equal(with_authority(LATER_AUTHORITY, "timestamp longer.pdf -o no.pdf").status, 1);
    expect_holds(shell("cd $T && $CFPRESS timestamp bare.pdf -o no.pdf").err, "--tsa");
    assert_false(file_exists(scratch("no.pdf")));
}

static void a_signature_after_a_revocation_fails(void **state)
{
    make_list("before.crl", "authority", "rsa", -1);
    make_list("after.crl", "authority", "rsa", 5);
    succeed("cd $T && $CFPRESS " SIGN "-o bare.pdf && openssl crl -in before.crl -outform DER -out before.der");
    stamp(FIRST_AUTHORITY, SIGN "-o stamped.pdf");
    expect_holds(verified_in(10, "stamped.pdf", 0), "revoked was not checked");
    expect_holds(verified_in(10, "stamped.pdf --crl before.der", 1), "was revoked at");
    expect_holds(verified_in(10, "stamped.pdf --crl after.crl", 0), "revoked afterwards");
    /* Without a timestamp, nothing shows that it came before. */
    verified_in(10, "bare.pdf --crl after.crl", 1);
    assert_int_equal(shell("cd $T && $CFPRESS archive add --db r.db bare.pdf --crl before.crl " TRUST).status, 1);

    stamp(LATER_AUTHORITY, "timestamp stamped.pdf -o carried.pdf --crl before.crl");
    expect_holds(verified_in(10, "carried.pdf", 1), "was revoked at");
    Patch patch = patch_begin("carried.pdf");
    patch_set(&patch, patch_reference(&patch, "/DSS"), "/CRLs", "[]");
    patch_end(&patch, "dropped.pdf", "");
    expect_holds(signatures_of("dropped.pdf"), "signer-revoked ");

    const Outcome refused = shell("cd $T && $CFPRESS " SIGN "-o no.pdf --crl before.crl");
    assert_int_equal(refused.status, 2);
    expect_holds(refused.err, "has been revoked");
    assert_false(file_exists(scratch("no.pdf")));
}

static void a_revoked_authority_dates_nothing(void **state)
{
    make_list("lost.crl", "authority", "first", 5);
    stamp(FIRST_AUTHORITY, SIGN "-o stamped.pdf");
    expect_holds(verified_in(45, "stamped.pdf --crl lost.crl", 1), "was not used");
    stamp(LATER_AUTHORITY, "timestamp stamped.pdf -o renewed.pdf");
    expect_lacks(verified_in(45, "renewed.pdf --crl lost.crl", 0), "was not used");
}

static void only_the_issuers_own_list_counts(void **state)
{
    succeed("cd $T && $CFPRESS " SIGN "-o bare.pdf && openssl req -x509 -nodes -newkey rsa:2048 "
            "-subj '/CN=Test authority' -keyout namesake.key -out namesake.pem");
    make_list("false.crl", "namesake", "rsa", -1);
    expect_holds(verified_in(1, "bare.pdf --crl false.crl", 0), "revoked was not checked");
    make_list("clean.crl", "authority", NULL, 0);
    expect_holds(verified_in(1, "bare.pdf --crl clean.crl", 0), "is not revoked");
    expect_holds(verified_in(20, "bare.pdf --crl clean.crl", 0), "revoked was not checked");
    expect_holds(verified_in(20, "bare.pdf --crl clean.crl", 0), "lists at hand do not settle it");
    expect_lacks(verified_in(20, "bare.pdf", 0), "lists at hand");
    verified_in(1, "bare.pdf --crl rsa.pem", 2);
}

static void a_list_may_come_in_a_bundle(void **state)
{
    make_list("lost.crl", "authority", "rsa", -1);
    succeed("cd $T && $CFPRESS " SIGN "-o bare.pdf && for form in PEM DER; do "
            "openssl crl2pkcs7 -in lost.crl -certfile authority.pem -outform $form -out $form.p7b; done && "
            "openssl crl2pkcs7 -nocrl -certfile authority.pem -out none.p7b");
    expect_holds(verified_in(1, "bare.pdf --crl PEM.p7b", 1), "was revoked at");
    expect_holds(verified_in(1, "bare.pdf --crl DER.p7b", 1), "was revoked at");
    verified_in(1, "bare.pdf --crl none.p7b", 2);
}

static void a_failing_file_gets_its_cause_in_plain_words(void **state)
{
    succeed("cd $T && $CFPRESS " SIGN "-o bare.pdf && qpdf bare.pdf saved.pdf && "
            "LC_ALL=C sed 's|/M *(D:2|/M (D:1|' bare.pdf >edited.pdf && "
            "{ cat bare.pdf; echo x; } >longer.pdf");
    expect_holds(verified_in(1, "saved.pdf", 1), "This file was changed after it was signed.");
    expect_holds(verified_in(1, "edited.pdf", 1), "This file was changed after it was signed.");
    expect_holds(verified_in(1, "longer.pdf", 1), "nothing here was checked");
    expect_holds(verified_in(20000, "bare.pdf --lang zh", 1), "（证书已过期）");
    expect_holds(shell("cd $T && $CFPRESS verify bare.pdf --trust ec.pem").out, "no authority that you trust");
}

static void a_token_is_read_as_cms(void **state)
{
    /* The same statement, signed again with the signer named by key identifier, which PKCS#7 cannot express. */
    stamp(ANSWER REPLY
          "-signer first.pem -inkey first.key -token_out | "
          "openssl cms -verify -noverify -inform DER -binary -out statement.der && "
          "openssl cms -sign -cades -keyid -nodetach -binary -md sha256 -econtent_type id-smime-ct-TSTInfo "
          "-in statement.der -signer first.pem -inkey first.key -outform DER -out token.der && "
          "size=$(($(wc -c <token.der) + 5)) && "
          "printf \"\\060\\202\\\\$(printf %o $((size / 256)))\\\\$(printf %o $((size % 256)))\" && "
          "printf '\\060\\003\\002\\001\\000' && cat token.der",
          SIGN "-o keyed.pdf");
    expect_holds(verified_in(45, "keyed.pdf", 0), "a trusted timestamp");
}

static void a_wrong_answer_is_named(void **state)
{
    stamp(FIRST_AUTHORITY, SIGN "-o out.pdf");
    static const char *const ANSWERS[][2] = {
        {ANSWER "cat reply.tsr", "no valid timestamp"},
        {ANSWER "echo '<html>'", "no valid timestamp"},
        {"printf 'HTTP/1.0 301 Moved\\r\\nLocation: http://127.0.0.1:%s/new\\r\\n\\r\\n' $port",
         "redirects to http"},
    };
    for (size_t i = 0; i < COUNT_OF(ANSWERS); i++) {
        const Outcome outcome = with_authority(ANSWERS[i][0], i ? "timestamp out.pdf -o no.pdf" : SIGN "-o no.pdf");
        assert_int_equal(outcome.status, 2);
        expect_holds(outcome.err, ANSWERS[i][1]);
        assert_false(file_exists(scratch("no.pdf")));
    }
}

static void verify_takes_many_files_and_folders(void **state)
{
    succeed("cd $T && mkdir many && $CFPRESS " SIGN "-o many/a.pdf && cp many/a.pdf many/b.pdf && echo x >x.pdf");
    expect_holds(verified_in(1, "many", 0), "many/a.pdf is verified.\n\n== many/b.pdf ==");
    expect_holds(verified_in(1, "plain.pdf many", 1), "many/b.pdf is verified");
    json_t *all = json_loads(verified_in(1, "many x.pdf plain.pdf --json", 2), 0, NULL);
    const char *found = json_is_false(json_object_get(all, "passed")) ? "failed" : "passed";
    const json_t *files = json_object_get(all, "files");
    for (size_t i = 0; i < json_array_size(files); i++) {
        const json_t *file = json_array_get(files, i);
        found = format("%s, %s %d %d", found, json_string_value(json_object_get(file, "file")),
                       (int)json_integer_value(json_object_get(file, "status")),
                       json_is_true(json_object_get(file, "passed")));
    }
    json_decref(all);
    assert_string_equal(found, "failed, many/a.pdf 0 1, many/b.pdf 0 1, x.pdf 2 0, plain.pdf 1 0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_timestamp_outlives_the_certificate),
        cmocka_unit_test(a_later_timestamp_outlives_the_first),
        cmocka_unit_test(a_document_timestamp_dates_a_signature_without_one),
        cmocka_unit_test(a_signature_after_a_revocation_fails),
        cmocka_unit_test(a_revoked_authority_dates_nothing),
        cmocka_unit_test(only_the_issuers_own_list_counts),
        cmocka_unit_test(a_list_may_come_in_a_bundle),
        cmocka_unit_test(a_failing_file_gets_its_cause_in_plain_words),
        cmocka_unit_test(a_token_is_read_as_cms),
        cmocka_unit_test(a_wrong_answer_is_named),
        cmocka_unit_test(verify_takes_many_files_and_folders),
    };
    return cmocka_run_group_tests(tests, set_up, teardown);
}
