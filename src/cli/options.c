#include "cli/cli.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>

typedef enum { TAKES_NOTHING, TAKES_TEXT, TAKES_TEXTS, TAKES_NUMBER, TAKES_DATE, TAKES_LANG } Takes;

typedef struct {
    const char *name;
    Takes takes;
    char letter;            /* of its short form, or 0 */
    size_t offset;          /* of its field in Options */
    size_t least, most;     /* for a number */
    const char *bare_after; /* the command, or its last word, in which it takes no value; or NULL */
} Option;

/* A row whose field has another type does not compile. */
// NOLINTNEXTLINE(bugprone-macro-parentheses): a type cannot stand in them
#define FIELD(what, Type, field)                                                                                   \
    .takes = (what), .offset = _Generic(((Options *)0)->field, Type : offsetof(Options, field))
#define FLAG(field) FIELD(TAKES_NOTHING, bool, field)
#define TEXT(field) FIELD(TAKES_TEXT, const char *, field)
#define TEXTS(field) FIELD(TAKES_TEXTS, Strings, field)
#define NUMBER(field) FIELD(TAKES_NUMBER, size_t, field)
#define DATE(field) FIELD(TAKES_DATE, Date, field)
#define LANG(field) FIELD(TAKES_LANG, Lang, field)

/* An option is a row here, a field of Options, and the catalogue's entry `option.NAME`. The table of commands says
 * which commands take it. */
static const Option OPTIONS[] = {
    {"output", TEXT(output), .letter = 'o'},
    {"lang", LANG(document_lang)},
    {"templates", TEXT(templates)},
    {"factors", TEXTS(factor_folders)},
    {"factor-map", TEXTS(factor_maps)},
    {"standards", TEXTS(standard_folders)},
    {"as", TEXT(new_name)},
    {"fonts", TEXT(fonts)},
    {"json", FLAG(json)},
    {"csv", FLAG(csv)},
    {"markdown", FLAG(markdown)},
    {"docx", FLAG(docx)},
    {"empty", FLAG(empty)},
    {"force", FLAG(force)},
    {"track", FLAG(track)},
    {"samples", NUMBER(samples), .least = LEAST_SAMPLES, .most = MOST_SAMPLES},
    {"seed", NUMBER(seed), .least = 0, .most = UINT32_MAX},
    {"no-attach", FLAG(detached)},
    {"key", TEXT(key)},
    {"cert", TEXTS(certificates)},
    {"role", TEXT(role)},
    {"image", TEXT(image)},
    {"tsa", TEXT(tsa)},
    {"gbt35275", FLAG(gbt35275)},
    {"password-file", TEXT(password_file)},
    {"trust", TEXTS(trust)},
    {"crl", TEXTS(crls)},
    {"at", DATE(at)},
    {"allow-unsigned", FLAG(allow_unsigned)},
    {"strict", FLAG(strict)},
    {"db", TEXT(db)},
    {"reason", TEXT(reason)},
    {"head", TEXT(head)},
    {"kind", TEXT(kind)},
    {"producer", TEXT(producer)},
    {"model", TEXT(model)},
    {"standard", TEXT(standard)},
    {"status", TEXT(status)},
    {"from", TEXT(from)}, /* a date for the archive and `renew`, and a record for `review` */
    {"to", DATE(to)},
    {"revision", NUMBER(revision), .least = 1, .most = 1000000},
    {"supersede", FLAG(supersede)},
    {"public-reason", FLAG(public_reason)},
    {"due", NUMBER(due), .least = 0, .most = 36500},
    {"review", TEXT(review)},
    {"evidence", TEXTS(evidence), .bare_after = "get"},
    {"into", TEXT(into)},
    {"map", TEXTS(maps)},
    {"sheet", TEXT(sheet)},
    {"accept", FLAG(accept)},
    {"pick", TEXTS(picks)},
    {"drop-missing", FLAG(drop_missing)},
    {"drop", TEXTS(drops)},
    {"keep", TEXTS(keeps)},
    {"further", FLAG(further)},
    {"choices", TEXT(choices)},
    {"number", TEXT(number)},
    {"confirm", TEXTS(confirm)},
    {"listen", TEXT(listen)},
    {"token-file", TEXT(token_file)},
    {"public", FLAG(is_public)},
    {"host", TEXTS(hosts)},
    {"max-upload", NUMBER(max_upload), .least = 1, .most = 64},
    {"max-connections", NUMBER(max_connections), .least = 1, .most = 10000},
    {"max-queue", NUMBER(max_queue), .least = 1, .most = 10000},
    {"job-timeout", NUMBER(job_timeout), .least = 1, .most = 120},
    {"client-timeout", NUMBER(client_timeout), .least = 1, .most = 3600},
    {"jobs", NUMBER(workers), .letter = 'j', .least = 1, .most = 256},
    {"quiet", FLAG(quiet), .letter = 'q'},
    {"help", FLAG(help), .letter = 'h'},
    {"version", FLAG(version)},
};

/* What getopt_long() returns for an operand, and for the first row that has no short form. */
enum { OPERAND = 1, FIRST_ROW = 256 };

/* The locale is only read, never set: no number or date may depend on it. */
static Lang locale_lang(void)
{
    static const char *const VARIABLES[] = {"LC_ALL", "LC_MESSAGES", "LANG"};
    for (size_t i = 0; i < COUNT_OF(VARIABLES); i++) {
        const char *value = getenv(VARIABLES[i]);
        if (value && *value)
            return text_starts(value, "zh") ? LANG_ZH : LANG_EN;
    }
    return LANG_EN;
}

static void set_lang(Context *cx, Options *options, const char *code)
{
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        if (text_equal(code, lang_code(lang))) {
            options->message_lang = options->document_lang = lang;
            options->lang_given = true;
            return;
        }
    FAIL(cx, (Place){0}, "choice-unknown", plain("--lang"), plain(code), plain("zh, en"));
}

static size_t whole_number(Context *cx, const Option *option, const char *text)
{
    const size_t digits = strspn(text, "0123456789"), number = strtoul(text, NULL, 10);
    if (!digits || digits > 10 || text[digits] || number < option->least || number > option->most)
        FAIL(cx, (Place){0}, "setting-range",
             plain(option->letter ? text_format(cx->arena, "-%c", option->letter)
                                  : text_format(cx->arena, "--%s", option->name)),
             plain(text), plain(text_format(cx->arena, "%zu–%zu", option->least, option->most)));
    return number;
}

static void store(Context *cx, Options *options, const Option *option, const char *text)
{
    void *field = (char *)options + option->offset;
    switch (option->takes) {
    case TAKES_NOTHING: *(bool *)field = true; break;
    case TAKES_TEXT: *(const char **)field = text; break;
    case TAKES_TEXTS: PUSH(cx->arena, *(Strings *)field, text); break;
    case TAKES_NUMBER: *(size_t *)field = whole_number(cx, option, text); break;
    case TAKES_LANG: set_lang(cx, options, text); break;
    case TAKES_DATE:
        if (!date_parse(cx->arena, text, field))
            FAIL(cx, (Place){0}, "option-not-date", plain(text));
        break;
    }
}

static int code_of(const Option *option)
{
    return option->letter ? option->letter : FIRST_ROW + (int)(option - OPTIONS);
}

static const Option *option_with_code(int code)
{
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++)
        if (code_of(&OPTIONS[i]) == code)
            return &OPTIONS[i];
    return NULL;
}

/* The table in the two forms that getopt_long() reads. Returns the short forms. */
static const char *describe_for_getopt(Arena *arena, struct option *long_forms)
{
    Buffer letters = {.arena = arena};
    buffer_add(&letters, "-:");
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++) {
        const Option *option = &OPTIONS[i];
        const bool valued = option->takes != TAKES_NOTHING;
        long_forms[i] = (struct option){option->name,
                                        option->bare_after ? optional_argument
                                        : valued           ? required_argument
                                                           : no_argument,
                                        NULL, code_of(option)};
        if (option->letter)
            buffer_format(&letters, "%c%s", option->letter, valued ? ":" : "");
    }
    return buffer_text(&letters);
}

/* getopt_long() knows no commands, so this takes the value of an option that has one only in some. */
static void store_by_command(Context *cx, Options *options, const Option *option, int argc, char **argv)
{
    bool bare = false;
    for (size_t i = 0; i < options->operands.count && i < 2; i++)
        bare = bare || text_equal(options->operands.items[i], option->bare_after);
    if (bare && optarg)
        FAIL(cx, (Place){0}, "option-unknown", plain(argv[optind - 1]));
    else if (!bare && !optarg && optind == argc)
        FAIL(cx, (Place){0}, "option-valueless", plain(argv[optind - 1]));
    else
        store(cx, options, option, bare ? "" : optarg ? optarg : argv[optind++]);
}

void options_parse(Context *cx, int argc, char **argv, Options *options, Strings *given)
{
    const Sampling sampling = DEFAULT_SAMPLING;
    *options = (Options){.message_lang = locale_lang(),
                         .document_lang = LANG_ZH,
                         .samples = sampling.samples,
                         .seed = sampling.seed};
    struct option long_forms[COUNT_OF(OPTIONS) + 1] = {0};
    const char *letters = describe_for_getopt(cx->arena, long_forms);
    for (int code, at = optind; (code = getopt_long(argc, argv, letters, long_forms, NULL)) != -1; at = optind) {
        const Option *option = option_with_code(code);
        if (code == OPERAND)
            PUSH(cx->arena, options->operands, optarg);
        else if (!option)
            FAIL(cx, (Place){0}, code == ':' ? "option-valueless" : "option-unknown", plain(argv[at]));
        /* getopt_long() takes --password for --password-file, and the password would be shown as a missing file. */
        else if (option->offset == offsetof(Options, password_file) && !text_starts(argv[at], "--password-file"))
            context_fail(cx, (Place){0}, "password-in-arguments");
        else if (option->bare_after)
            store_by_command(cx, options, option, argc, argv);
        else
            store(cx, options, option, optarg);
        if (option)
            PUSH(cx->arena, *given, option->name);
    }
    for (int i = optind; i < argc; i++) /* those after "--" */
        PUSH(cx->arena, options->operands, argv[i]);
    EACH(const char *, name, *given)
        options->due_given = options->due_given || text_equal(*name, "due");
    options->sampling = (Sampling){.samples = options->samples, .seed = (uint32_t)options->seed};
}

bool option_has_value(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++)
        if (text_equal(OPTIONS[i].name, name))
            return OPTIONS[i].takes != TAKES_NOTHING;
    return false;
}
