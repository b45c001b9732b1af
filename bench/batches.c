/* Folders of reports: on two cores, signed and verified. The sides of a ratio take turns, so that a change in the
 * machine's load meets both. */
#include "bench.h"

#include <unistd.h>

enum { BATCH = 200, SIGNED_BATCH = 100, BATCH_ROUNDS = 3 };

void measure_cores(Bench *b)
{
    const char *inventories = bench_variants(b, "inventories", BATCH);
    double one[BATCH_ROUNDS], two[BATCH_ROUNDS];
    for (size_t i = 0; i < BATCH_ROUNDS; i++) {
        one[i] = bench_make(b, ONE_CORE, "report\n%s\n-j\n1", inventories).seconds;
        two[i] = bench_make(b, "", "report\n%s\n-j\n2", inventories).seconds;
    }
    const double slow = timing_median(one, BATCH_ROUNDS), fast = timing_median(two, BATCH_ROUNDS);
    bench_row("200 reports on two cores", "%.2f s | One core, %.2f s | %.2f | 1.8 or more", fast, slow,
              slow / fast);
}

/* Makes an RSA key under an authority, and returns the options that sign with it. */
static const char *make_key(const Bench *b, const char *authority)
{
#define NEW_CERTIFICATE "openssl\nreq\n-x509\n-nodes\n-newkey\nrsa:2048\n-subj\n/CN=%s\n-keyout\n%s\n-out\n%s"
    const char *authority_key = bench_path(b, "authority.key"), *key = bench_path(b, "signer.key"),
               *certificate = bench_path(b, "signer.pem");
    bench_run(b, NEW_CERTIFICATE, "Authority", authority_key, authority);
    bench_run(b, NEW_CERTIFICATE "\n-utf8\n-CA\n%s\n-CAkey\n%s\n-addext\nbasicConstraints=CA:FALSE", "示例认证机构",
              key, certificate, authority, authority_key);
    return text_format(b->cx.arena, "--key\n%s\n--cert\n%s\n--cert\n%s\n--role\nseal", key, certificate, authority);
}

void measure_signing(Bench *b)
{
    enum { MAKING, SIGNING, VERIFYING, BOTH_AT_ONCE, SIDES };
    static const char *const ROWS[SIDES][2] = {
        [SIGNING] = {"`sign` over 100 reports on two cores", "At most 1"},
        [VERIFYING] = {"`verify` over them, signed", "At most 1"},
        [BOTH_AT_ONCE] = {"`report --key`, making and signing them in one run", "At most 1.3"},
    };
    const char *inventories = bench_variants(b, "inventories", SIGNED_BATCH),
               *authority = bench_path(b, "authority.pem"), *key = make_key(b, authority),
               *plain = bench_path(b, "unsigned"), *sealed = bench_path(b, "signed");
    bench_run(b, "%s\nreport\n%s\n-o\n%s", b->program, inventories, plain);
    bench_run(b, "%s\nreport\n%s\n-o\n%s\n%s", b->program, inventories, sealed, key);
    double seconds[SIDES][BATCH_ROUNDS];
    for (size_t i = 0; i < BATCH_ROUNDS; i++) {
        seconds[MAKING][i] = bench_make(b, "", "report\n%s\n-j\n2", inventories).seconds;
        seconds[SIGNING][i] = bench_make(b, "", "sign\n%s\n-j\n2\n%s", plain, key).seconds;
        seconds[VERIFYING][i] =
            bench_run(b, "%s\nverify\n%s\n-j\n2\n--strict\n--trust\n%s", b->program, sealed, authority).seconds;
        seconds[BOTH_AT_ONCE][i] = bench_make(b, "", "report\n%s\n-j\n2\n%s", inventories, key).seconds;
    }
    const double making = timing_median(seconds[MAKING], BATCH_ROUNDS);
    for (size_t side = SIGNING; side < SIDES; side++) {
        const double taken = timing_median(seconds[side], BATCH_ROUNDS);
        bench_row(ROWS[side][0], "%.2f s | Making them, %.2f s | %.2f | %s", taken, making, taken / making,
                  ROWS[side][1]);
    }
}

/* One program's reports, unsigned and signed, and the times that it took for each job. */
typedef enum { JOB_REPORT, JOB_SIGN, JOB_VERIFY, JOB_COUNT } TimedJob;

typedef struct {
    Bench bench;
    const char *plain, *sealed;
    double seconds[JOB_COUNT][BATCH_ROUNDS];
} Contender;

static Contender contender_of(const Bench *b, const char *program, const char *name, const char *inventories,
                              const char *key)
{
    Contender c = {.bench = *b,
                   .plain = bench_path(b, text_format(b->cx.arena, "%s-unsigned", name)),
                   .sealed = bench_path(b, text_format(b->cx.arena, "%s-signed", name))};
    c.bench.program = program;
    bench_run(b, "%s\nreport\n%s\n-o\n%s", program, inventories, c.plain);
    bench_run(b, "%s\nreport\n%s\n-o\n%s\n%s", program, inventories, c.sealed, key);
    return c;
}

/* Each program signs and verifies the reports that it made itself, from the same inventories. */
void measure_release(Bench *b)
{
    static const char *const COMMANDS[JOB_COUNT] = {"report", "sign", "verify"};
    if (access(b->released, X_OK) != 0) {
        bench_row("Against " RELEASED_COMMIT, "Not measured: that commit could not be built | | |");
        return;
    }
    const char *inventories = bench_variants_of(b, b->released_example, "inventories", SIGNED_BATCH),
               *authority = bench_path(b, "authority.pem"), *key = make_key(b, authority);
    Contender sides[] = {contender_of(b, b->program, "now", inventories, key),
                         contender_of(b, b->released, "released", inventories, key)};
    for (size_t i = 0; i < BATCH_ROUNDS; i++)
        for (Contender *c = sides; c < sides + COUNT_OF(sides); c++) {
            c->seconds[JOB_REPORT][i] = bench_make(&c->bench, "", "report\n%s\n-j\n2", inventories).seconds;
            c->seconds[JOB_SIGN][i] = bench_make(&c->bench, "", "sign\n%s\n-j\n2\n%s", c->plain, key).seconds;
            c->seconds[JOB_VERIFY][i] =
                bench_run(b, "%s\nverify\n%s\n-j\n2\n--strict\n--trust\n%s", c->bench.program, c->sealed, authority)
                    .seconds;
        }
    for (TimedJob job = 0; job < JOB_COUNT; job++) {
        const double now = timing_median(sides[0].seconds[job], BATCH_ROUNDS),
                     then = timing_median(sides[1].seconds[job], BATCH_ROUNDS);
        bench_row(text_format(b->cx.arena, "`%s` over 100 reports, against the last release", COMMANDS[job]),
                  "%.2f s | " RELEASED_COMMIT ", %.2f s | %.2f | At most 0.5", now, then, now / then);
    }
}
