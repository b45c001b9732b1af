/* --help, the man page and bash's completion, all from the table of commands and the catalogue. */
#include "app/builtin.h"
#include "app/convert.h"
#include "base/version.h"
#include "cli/cli.h"

static Strings options_of(Arena *arena, const Command *command)
{
    return text_split(arena, text_format(arena, "%s%slang", command->options, *command->options ? " " : ""), ' ');
}

/* Its text is the option as it is typed, and its hint what it does. */
static Message option_words(const Context *cx, const char *name)
{
    return message_of(cx, text_format(cx->arena, "option.%s", name));
}

/* Its hint is an example. */
static Message usage_of(const Context *cx, const Command *command)
{
    return message_of(cx, text_format(cx->arena, "usage.%s", command->name));
}

void help_print(Session *session, const Command *command, FILE *stream)
{
    enum { OPTION_COLUMNS = 22 };
    Context *cx = &session->cx;
    const Lang lang = session->options.message_lang;
    if (!command) {
        fprintf(stream, "%s\n\n", word(cx, "help.usage").in[lang]);
        for (command = COMMANDS; command->name; command++)
            fprintf(stream, "  %-17s %s\n", command->name, word_in(cx, "about", command->name).in[lang]);
        fprintf(stream, "\n%s\n%s\n", word(cx, "help.more").in[lang], word(cx, "help.status").in[lang]);
        return;
    }
    const Message usage = usage_of(cx, command);
    fprintf(stream, "%s\n%s\n\n", usage.text.in[lang], word_in(cx, "about", command->name).in[lang]);
    const Strings options = options_of(cx->arena, command);
    EACH(const char *, name, options) {
        const Message option = option_words(cx, *name);
        const size_t columns = text_columns(option.text.in[lang]);
        fprintf(stream, "  %s%*s %s\n", option.text.in[lang],
                columns < OPTION_COLUMNS ? (int)(OPTION_COLUMNS - columns) : 0, "", option.hint.in[lang]);
    }
    fprintf(stream, "\n%s\n", SAY(cx, "help.example", usage.hint).in[lang]);
}

/* One line of text, after the request that it belongs to. */
static void print_roff(const char *request, const char *text)
{
    printf("%s\n\\&", request);
    for (; *text; text++) {
        if (*text == '-' || *text == '\\')
            fputs(*text == '-' ? "\\-" : "\\e", stdout);
        else
            putchar(*text);
    }
    putchar('\n');
}

static void print_entry(const Message *entry, Lang lang)
{
    print_roff(".TP\n.B", entry->text.in[lang]);
    print_roff(".", entry->hint.in[lang]);
}

static void print_section(const Context *cx, const char *name, Lang lang)
{
    const Message section = message_of(cx, text_format(cx->arena, "manual.%s", name));
    printf(".SH \"%s\"\n", section.text.in[lang]);
    if (phrase_given(section.hint))
        print_roff(".", section.hint.in[lang]);
}

Status command_manual(Session *session)
{
    const Context *cx = &session->cx;
    const Lang lang = session->options.message_lang;
    printf(".\\\" -*- coding: UTF-8 -*-\n.TH CFPRESS 1 \"\" \"cfpress " CFPRESS_VERSION "\"\n.ad l\n.nh\n");
    print_section(cx, "name", lang);
    print_section(cx, "synopsis", lang);
    print_section(cx, "description", lang);
    print_section(cx, "commands", lang);
    for (const Command *command = COMMANDS; command->name; command++) {
        const Message usage = usage_of(cx, command);
        print_roff(".PP\n.B", usage.text.in[lang]);
        print_roff(".RS", word_in(cx, "about", command->name).in[lang]);
        const Strings options = options_of(cx->arena, command);
        for (size_t i = 0; i + 1 < options.count; i++) {
            const Message option = option_words(cx, options.items[i]);
            print_entry(&option, lang);
        }
        print_roff(".PP", SAY(cx, "help.example", usage.hint).in[lang]);
        puts(".RE");
    }
    print_section(cx, "options", lang);
    const Message language = option_words(cx, "lang");
    print_entry(&language, lang);
    print_section(cx, "status", lang);
    print_section(cx, "environment", lang);
    const Strings variables =
        text_split(cx->arena, "LANG NO_COLOR SOURCE_DATE_EPOCH CFPRESS_PASSWORD XDG_DATA_HOME", ' ');
    EACH(const char *, name, variables)
        print_entry(&(Message){plain(*name), word_in(cx, "variable", *name)}, lang);
    print_section(cx, "more", lang);
    return STATUS_DONE;
}

Status command_completion(Session *session)
{
    Arena *arena = session->cx.arena;
    Buffer valued = {.arena = arena};
    Map seen = {0};
    puts("declare -gA _cfpress_options=(");
    for (const Command *command = COMMANDS; command->name; command++) {
        printf("    ['%s']='--help", command->name);
        const Strings options = options_of(arena, command);
        EACH(const char *, name, options) {
            printf(" --%s", *name);
            if (option_has_value(*name) && map_add(arena, &seen, *name))
                buffer_format(&valued, " --%s", *name);
        }
        puts("'");
    }
    printf(")\n_cfpress_valued='-o -j%s'\n_cfpress_standards='", buffer_text(&valued));
    const Dialects dialects = app_standards(&session->cx);
    for (size_t i = 0; i < dialects.count; i++)
        printf("%s%s", i ? " " : "", dialects.items[i]->id);
    printf("'\n\n%s", app_completion_script());
    return STATUS_DONE;
}
