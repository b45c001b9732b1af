#include "cli/cli.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>

enum { OPERAND = 1, FIRST_LONG = 256 };
enum {
    LANG = FIRST_LONG,
    TEMPLATES,
    FACTORS,
    FONTS,
    JSON,
    CSV,
    MARKDOWN,
    FORCE,
    TRACK,
    SAMPLES,
    SEED,
    NO_ATTACH,
    KEY,
    CERT,
    ROLE,
    IMAGE,
    TSA,
    PASSWORD_FILE,
    TRUST,
    AT,
    ALLOW_UNSIGNED,
    DB,
    REASON,
    HEAD,
    KIND,
    PRODUCER,
    MODEL,
    STANDARD,
    STATUS,
    FROM,
    TO,
    REVISION,
    SUPERSEDE,
    INTO,
    MAP,
    SHEET,
    VERSION
};

static const struct option OPTIONS[] = {
    {"output", required_argument, NULL, 'o'},
    {"lang", required_argument, NULL, LANG},
    {"templates", required_argument, NULL, TEMPLATES},
    {"factors", required_argument, NULL, FACTORS},
    {"fonts", required_argument, NULL, FONTS},
    {"json", no_argument, NULL, JSON},
    {"csv", no_argument, NULL, CSV},
    {"markdown", no_argument, NULL, MARKDOWN},
    {"force", no_argument, NULL, FORCE},
    {"track", no_argument, NULL, TRACK},
    {"samples", required_argument, NULL, SAMPLES},
    {"seed", required_argument, NULL, SEED},
    {"no-attach", no_argument, NULL, NO_ATTACH},
    {"key", required_argument, NULL, KEY},
    {"cert", required_argument, NULL, CERT},
    {"role", required_argument, NULL, ROLE},
    {"image", required_argument, NULL, IMAGE},
    {"tsa", required_argument, NULL, TSA},
    {"password-file", required_argument, NULL, PASSWORD_FILE},
    {"trust", required_argument, NULL, TRUST},
    {"at", required_argument, NULL, AT},
    {"allow-unsigned", no_argument, NULL, ALLOW_UNSIGNED},
    {"db", required_argument, NULL, DB},
    {"reason", required_argument, NULL, REASON},
    {"head", required_argument, NULL, HEAD},
    {"kind", required_argument, NULL, KIND},
    {"producer", required_argument, NULL, PRODUCER},
    {"model", required_argument, NULL, MODEL},
    {"standard", required_argument, NULL, STANDARD},
    {"status", required_argument, NULL, STATUS},
    {"from", required_argument, NULL, FROM},
    {"to", required_argument, NULL, TO},
    {"revision", required_argument, NULL, REVISION},
    {"supersede", no_argument, NULL, SUPERSEDE},
    {"into", required_argument, NULL, INTO},
    {"map", required_argument, NULL, MAP},
    {"sheet", required_argument, NULL, SHEET},
    {"jobs", required_argument, NULL, 'j'},
    {"quiet", no_argument, NULL, 'q'},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, VERSION},
    {0},
};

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

static size_t whole_number(Context *cx, const char *name, size_t least, size_t most)
{
    const size_t digits = strspn(optarg, "0123456789"), number = strtoul(optarg, NULL, 10);
    if (!digits || digits > 10 || optarg[digits] || number < least || number > most)
        FAIL(cx, (Place){0}, "setting-range", plain(name), plain(optarg),
             plain(text_format(cx->arena, "%zu–%zu", least, most)));
    return number;
}

static void set_date(Context *cx, Date *date)
{
    if (!date_parse(cx->arena, optarg, date))
        FAIL(cx, (Place){0}, "option-not-date", plain(optarg));
}

static void take(Context *cx, Options *options, int code, const char *argument)
{
    switch (code) {
    case OPERAND: PUSH(cx->arena, options->operands, optarg); break;
    case 'o': options->output = optarg; break;
    case LANG: set_lang(cx, options, optarg); break;
    case TEMPLATES: options->templates = optarg; break;
    case FACTORS: PUSH(cx->arena, options->factor_folders, optarg); break;
    case FONTS: options->fonts = optarg; break;
    case JSON: options->json = true; break;
    case CSV: options->csv = true; break;
    case MARKDOWN: options->markdown = true; break;
    case FORCE: options->force = true; break;
    case TRACK: options->track = true; break;
    case SAMPLES: options->sampling.samples = whole_number(cx, "--samples", LEAST_SAMPLES, MOST_SAMPLES); break;
    case SEED: options->sampling.seed = (uint32_t)whole_number(cx, "--seed", 0, UINT32_MAX); break;
    case NO_ATTACH: options->detached = true; break;
    case KEY: options->key = optarg; break;
    case CERT: PUSH(cx->arena, options->certificates, optarg); break;
    case ROLE: options->role = optarg; break;
    case IMAGE: options->image = optarg; break;
    case TSA: options->tsa = optarg; break;
    case PASSWORD_FILE: options->password_file = optarg; break;
    case TRUST: PUSH(cx->arena, options->trust, optarg); break;
    case AT: set_date(cx, &options->at); break;
    case FROM: set_date(cx, &options->from); break;
    case TO: set_date(cx, &options->to); break;
    case DB: options->db = optarg; break;
    case REASON: options->reason = optarg; break;
    case HEAD: options->head = optarg; break;
    case KIND: options->kind = optarg; break;
    case PRODUCER: options->producer = optarg; break;
    case MODEL: options->model = optarg; break;
    case STANDARD: options->standard = optarg; break;
    case STATUS: options->status = optarg; break;
    case REVISION: options->revision = whole_number(cx, "--revision", 1, 1000000); break;
    case INTO: options->into = optarg; break;
    case MAP: PUSH(cx->arena, options->maps, optarg); break;
    case SHEET: options->sheet = optarg; break;
    case SUPERSEDE: options->supersede = true; break;
    case ALLOW_UNSIGNED: options->allow_unsigned = true; break;
    case 'j': options->workers = whole_number(cx, "-j", 1, 256); break;
    case 'q': options->quiet = true; break;
    case 'h': options->help = true; break;
    case VERSION: options->version = true; break;
    default: FAIL(cx, (Place){0}, code == ':' ? "option-valueless" : "option-unknown", plain(argument));
    }
}

void options_parse(Context *cx, int argc, char **argv, Options *options, Strings *given)
{
    *options = (Options){.message_lang = locale_lang(), .document_lang = LANG_ZH, .sampling = DEFAULT_SAMPLING};
    for (int code, at = optind; (code = getopt_long(argc, argv, "-:o:j:qh", OPTIONS, NULL)) != -1; at = optind) {
        /* getopt_long() would take it for --password-file, and the password would be shown as a missing file. */
        if (code == PASSWORD_FILE && !text_starts(argv[at], "--password-file"))
            context_fail(cx, (Place){0}, "password-in-arguments");
        else
            take(cx, options, code, argv[at]);
        for (const struct option *option = OPTIONS; option->name; option++)
            if (option->val == code)
                PUSH(cx->arena, *given, option->name);
    }
    for (int i = optind; i < argc; i++) /* those after "--" */
        PUSH(cx->arena, options->operands, argv[i]);
}

bool option_has_value(const char *name)
{
    const struct option *option = OPTIONS;
    while (option->name && !text_equal(option->name, name))
        option++;
    return option->has_arg == required_argument;
}
