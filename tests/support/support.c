#include "support/support.h"

#include <math.h>
#include <sys/wait.h>

static struct {
    Arena *arena;
    Catalogue *catalogue;
    const Library *library;
    const HouseStyle *house_style;
    const Fonts *fonts;
    const char *folder;
} shared;

Context *fresh(void)
{
    if (!shared.arena) {
        shared.arena = arena_new();
        shared.catalogue = catalogue_builtin(shared.arena);
    }
    Context *cx = NEW(shared.arena, Context);
    *cx = (Context){.arena = shared.arena, .catalogue = shared.catalogue};
    return cx;
}

const Library *library(void)
{
    Context *cx = fresh();
    shared.library = shared.library ? shared.library : library_load(cx, (Strings){0});
    EXPECT(shared.library, "%s", said(cx));
    return shared.library;
}

const HouseStyle *house_style(void)
{
    Context *cx = fresh();
    shared.house_style = shared.house_style ? shared.house_style : house_style_load(cx, NULL, shared.catalogue);
    EXPECT(shared.house_style, "%s", said(cx));
    return shared.house_style;
}

const Fonts *fonts(void)
{
    Context *cx = fresh();
    shared.fonts = shared.fonts ? shared.fonts : fonts_load(cx, &(FontChoice){0});
    EXPECT(shared.fonts, "%s", said(cx));
    return shared.fonts;
}

int teardown(void **state)
{
    const int status = shared.folder ? system(format("rm -rf '%s'", shared.folder)) : 0;
    if (shared.arena)
        arena_free(shared.arena);
    memset(&shared, 0, sizeof shared);
    return status;
}

__attribute__((format(printf, 1, 0))) static const char *format_list(const char *pattern, va_list args)
{
    va_list again;
    va_copy(again, args);
    const size_t size = (size_t)vsnprintf(NULL, 0, pattern, args) + 1;
    char *text = NEW_ARRAY(fresh()->arena, char, size);
    vsnprintf(text, size, pattern, again);
    va_end(again);
    return text;
}

#define FORMATTED(text, pattern)                                                                                   \
    va_list args;                                                                                                  \
    va_start(args, pattern);                                                                                       \
    const char *text = format_list(pattern, args);                                                                 \
    va_end(args)

const char *format(const char *pattern, ...)
{
    FORMATTED(text, pattern);
    return text;
}

void stop(const char *pattern, ...)
{
    FORMATTED(text, pattern);
    fprintf(stderr, "%.6000s\n", text);
    fail();
    abort();
}

void expect_close(double got, double wanted, const char *what)
{
    EXPECT(fabs(got - wanted) <= 1e-9 * fabs(wanted) + 1e-13, "%s: %.12g, not %.12g", what, got, wanted);
}

void expect_holds(const char *text, const char *part)
{
    EXPECT(text && strstr(text, part), "\"%s\" is not in:\n%s", part, text ? text : "(nothing)");
}

void expect_lacks(const char *text, const char *part)
{
    EXPECT(text && !strstr(text, part), "\"%s\" is in:\n%s", part, text ? text : "(nothing)");
}

const char *inventory(const char *standard, const char *product, const char *scope, const char *body)
{
    const char *inner = strchr(product, '>');
    const char *category = text_equal(standard, "special-equipment") && !strstr(product, "category")
                               ? "category='固定式压力容器'"
                               : "";
    return format(
        "<inventory version='1' standard='%s'><report number='T-1' date='2026-03-18' client='c' issuer='i'/>"
        "<producer name='p' factory='f'/><product name='n' model='m' function='f' %s %s%s<spec name='s' value='v'/></product>"
        "<goal>g</goal><scope %s %s/>\n%s\n</inventory>",
        standard, category, product, inner ? "" : ">",
        strstr(scope, "from=") ? "" : "from='2025-01-01' to='2025-12-31'", scope, body);
}

const Assessment *assess_with(Context *cx, const char *xml, const Library *factors)
{
    const Inventory *read = inventory_parse(cx, "test.xml", (Bytes){xml, strlen(xml)}, standards_dialects());
    const Ledger *ledger = read ? ledger_compute(cx, read, standard_of(read->dialect), factors) : NULL;
    return ledger ? assessment_make(cx, ledger) : NULL;
}

const Assessment *assess(Context *cx, const char *xml)
{
    return assess_with(cx, xml, library());
}

const Assessment *assessed(const char *xml)
{
    Context *cx = fresh();
    const Assessment *assessment = assess(cx, xml);
    EXPECT(assessment, "%s\nin %s", said(cx), xml);
    return assessment;
}

const char *said(const Context *cx)
{
    Buffer out = {.arena = cx->arena};
    EACH(const Diagnostic, one, cx->diagnostics)
        buffer_format(&out, "%zu: %s (%s)\n", one->place.line, one->message.text.in[LANG_EN],
                      phrase_or(one->message.hint, plain("no hint")).in[LANG_EN]);
    return buffer_text(&out);
}

const char *read_text(const char *path)
{
    Context *cx = fresh();
    Bytes bytes;
    EXPECT(file_read(cx, path, (Place){path, 0}, &bytes), "%s", said(cx));
    return bytes.data;
}

Strings example_paths(void)
{
    Context *cx = fresh();
    Strings all = {0}, examples = {0};
    file_list(cx, "examples", &all);
    EACH(const char *, path, all)
        if (text_ends(*path, ".xml"))
            PUSH(cx->arena, examples, *path);
    EXPECT(examples.count >= 5, "the examples are missing");
    return examples;
}

const char *scratch(const char *name)
{
    if (!shared.folder) {
        char pattern[] = "/tmp/cfpress-test-XXXXXX";
        EXPECT(mkdtemp(pattern), "no temporary folder");
        shared.folder = format("%s", pattern);
    }
    return format("%s/%s", shared.folder, name);
}

const char *write_scratch(const char *name, const char *text)
{
    Context *cx = fresh();
    const char *path = scratch(name);
    EXPECT(file_make_folder(cx, path_folder(cx->arena, path)) && file_write(cx, path, (Bytes){text, strlen(text)}),
           "%s", said(cx));
    return path;
}

Outcome shell(const char *pattern, ...)
{
    FORMATTED(command, pattern);
    const char *out = scratch(".out"), *err = scratch(".err");
    const int status =
        system(format("export LC_ALL=C; T='%s'; (%s) </dev/null >'%s' 2>'%s'", scratch("."), command, out, err));
    const Outcome outcome = {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_text(out), read_text(err)};
    /* A sanitizer exits with 1, which the program does too. */
    EXPECT(!strstr(outcome.err, "Sanitizer") && !strstr(outcome.err, "runtime error"), "%s\n%s", command,
           outcome.err);
    return outcome;
}

const char *succeed(const char *pattern, ...)
{
    FORMATTED(command, pattern);
    const Outcome outcome = shell("%s", command);
    EXPECT(outcome.status == 0, "%s\nexited with %d:\n%s%s", command, outcome.status, outcome.err, outcome.out);
    return outcome.out;
}

uint32_t random_below(uint64_t *state, uint32_t bound)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*state >> 33) % bound;
}
