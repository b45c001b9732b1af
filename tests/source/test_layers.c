/* Each folder of src/ uses only those below it, the command line decides nothing, and nothing below it prints. */
#include "support/support.h"

/* From the bottom up. A file may include the headers of its own folder, and of those that stand before it. */
static const char *const FOLDERS[] = {
    "base",
    "base/process",
    "base/spreadsheet",

    "document/template",
    "document/tree",
    "document/typeset",
    "document/chart",
    "document/layout",
    "document/pdf",
    "document/docx",

    "study/inventory",
    "study/factors",
    "study/footprint",
    "study/analysis",
    "study/rules",
    "study/doubts",
    "study/definition",
    "study/standards",
    "study/compare",
    "study/review",

    "exchange/suppliers",
    "exchange/results",
    "exchange/pact",
    "exchange/workbook",
    "exchange/bill",
    "exchange/request",
    "exchange/record",
    "exchange/messages",

    "report/style",
    "report/view",
    "report/render",
    "report/attachments",
    "report/compose",

    "trust/pdfread",
    "trust/sign",
    "trust/verify",
    "trust/archive",

    "app",
    "present",
    "web",
    "cli",
};

/* The folder's place in the order, or COUNT_OF(FOLDERS) where it has none. `path` is a file's, within src/. */
static size_t layer_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    const char *folder = slash ? format("%.*s", (int)(slash - path), path) : "";
    size_t layer = 0;
    while (layer < COUNT_OF(FOLDERS) && !text_equal(FOLDERS[layer], folder))
        layer++;
    return layer;
}

static bool may_include(const char *path, const char *header)
{
    if (layer_of(header) > layer_of(path))
        return false;
    /* The types that the command line prints come with the headers of app/. */
    if (text_starts(path, "cli/"))
        return text_starts(header, "base/") || text_starts(header, "exchange/messages/") ||
               layer_of(header) >= layer_of("app/");
    /* What makes a document knows nothing of carbon, and what computes a study nothing of pages. */
    return !(text_starts(path, "study/") && text_starts(header, "document/"));
}

/* The project's headers that the source includes, but for those that the file `path` may. */
static const char *misplaced_includes(const char *path, const char *source)
{
    Buffer faults = {.arena = fresh()->arena};
    static const char START[] = "#include \"";
    for (const char *at = source; (at = strstr(at, START));) {
        at += strlen(START);
        const char *header = text_copy(faults.arena, at, strcspn(at, "\""));
        if (!may_include(path, header))
            buffer_format(&faults, "<%s>", header);
    }
    return buffer_text(&faults);
}

static void includes_point_down(void **state)
{
    const Strings paths = text_split(fresh()->arena, succeed("cd src && find * -type f"), '\n');
    assert_true(paths.count > COUNT_OF(FOLDERS));
    EACH(const char *, path, paths) {
        if (!**path)
            continue;
        EXPECT(layer_of(*path) < COUNT_OF(FOLDERS), "the folder of src/%s has no place in the order", *path);
        const char *faults = misplaced_includes(*path, read_text(format("src/%s", *path)));
        EXPECT(!*faults, "src/%s must not include %s", *path, faults);
    }
}

static void an_include_that_points_up_is_noticed(void **state)
{
    static const char SAMPLE[] = "#include \"app/sign.h\"\n#include \"base/file.h\"\n#include \"cli/cli.h\"\n"
                                 "#include \"document/pdf/pdf.h\"\n#include \"study/rules/assessment.h\"\n";
    assert_string_equal(misplaced_includes("cli/sign.c", SAMPLE), "<document/pdf/pdf.h><study/rules/assessment.h>");
    assert_string_equal(misplaced_includes("app/sign.c", SAMPLE), "<cli/cli.h>");
    assert_string_equal(misplaced_includes("trust/sign/key.c", SAMPLE), "<app/sign.h><cli/cli.h>");
    assert_string_equal(misplaced_includes("study/footprint/ledger.c", SAMPLE),
                        "<app/sign.h><cli/cli.h><document/pdf/pdf.h><study/rules/assessment.h>");
}

static void every_folder_of_the_order_exists(void **state)
{
    for (size_t i = 0; i < COUNT_OF(FOLDERS); i++)
        succeed("ls src/%s/*.c", FOLDERS[i]);
}

#define PRINTING "'\\b(stdout|stderr|(v?printf|puts|putchar|perror)\\()'"

static void app_never_prints(void **state)
{
    const Outcome found = shell("grep -rnE " PRINTING " src/app");
    EXPECT(found.status == 1, "%s%s", found.out, found.err);
    succeed("grep -rqE " PRINTING " src/cli");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(includes_point_down),
        cmocka_unit_test(an_include_that_points_up_is_noticed),
        cmocka_unit_test(every_folder_of_the_order_exists),
        cmocka_unit_test(app_never_prints),
    };
    return RUN(tests);
}
