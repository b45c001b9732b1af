/* The manual's commands work and print what it shows, and its links lead somewhere.
 *
 * Every block that is fenced as `console` is run, and so are the READMEs' `sh` blocks. The commands of one page run
 * in one shell, in a new folder that has examples/ and cfpress.
 * - A line that begins with "$ " must end with status 0, or as its comment says: "# ends with status 1".
 * - A line under a command must be among the lines that it printed. Spaces do not count, and "…" is any text.
 * - A line "<!-- by hand: SCRIPT ARGUMENTS -->" runs that script, in place of what a reader types into a workbook.
 *
 * The pictures in docs/guides/pictures/ are not tested. After a change to those pages, follow the guide and render
 * its PDFs with `pdftoppm -r 60 -png`. */
#include "support/support.h"

#include <ctype.h>
#include <unistd.h>

#define GAP "…"
#define BY_HAND "<!-- by hand: "

typedef struct {
    const char *command;
    size_t line;
    Strings shown;
} Example;

typedef LIST(Example) Examples;

/* What stands before a page's commands. The program is already built, so `make demo` only has to write its files,
 * which it does once for all pages. `make test` is what is running now. */
static const char PRELUDE[] =
    "unset LC_ALL LC_MESSAGES LANGUAGE; export LANG=C XDG_DATA_HOME=\"$PWD/data-home\"\n"
    "mkdir -p out/bin && ln -s \"$CFPRESS\" out/bin/cfpress && PATH=\"$PWD/out/bin:$PATH\"\n"
    "ln -s \"$ROOT/examples\" \"$ROOT/scripts\" .\n"
    "make() {\n"
    "    [ \"$*\" = test ] && return\n"
    "    [ \"$*\" = demo ] || return\n"
    "    [ -d ../demo ] || { mkdir ../demo && scripts/demo.sh \"$CFPRESS\" ../demo; } && cp -R ../demo/. out\n"
    "}\n";

static Strings lines_of(Arena *arena, const char *text)
{
    return text_split(arena, text, '\n');
}

static Strings pages(Arena *arena)
{
    const char *listed = succeed("echo README.md; find docs -name '*.md' | sort");
    return lines_of(arena, text_trim(arena, listed, strlen(listed)));
}

/* The commands of a page's `console` blocks. A README's `sh` blocks count too, which are there to be pasted. */
static Examples steps_of(Arena *arena, const char *page)
{
    const Strings lines = lines_of(arena, read_text(page));
    Examples steps = {0};
    const char *fence = NULL;
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i];
        if (text_starts(line, "```")) {
            fence = fence ? NULL : line;
        } else if (text_starts(line, BY_HAND)) {
            const char *command = text_copy(arena, line + strlen(BY_HAND), strlen(line) - strlen(BY_HAND "-->"));
            PUSH(arena, steps, (Example){format("\"$ROOT\"/%s", command), i + 1});
        } else if (text_equal(fence, "```sh") && strstr(page, "README")) {
            PUSH(arena, steps, (Example){line, i + 1});
        } else if (text_equal(fence, "```console") && text_starts(line, "$ ")) {
            PUSH(arena, steps, (Example){line + 2, i + 1});
        } else if (text_equal(fence, "```console") && *line) {
            EXPECT(steps.count, "%s:%zu: output before any command", page, i + 1);
            PUSH(arena, steps.items[steps.count - 1].shown, line);
        }
    }
    return steps;
}

/* A command must succeed, unless its comment ends with another status. */
static int status_of(const Example *step)
{
    const char last = step->command[strlen(step->command) - 1];
    return strstr(step->command, "  # ") && (last == '1' || last == '2') ? last - '0' : 0;
}

/* Whether `line` is what is `shown`, where spaces do not count and GAP stands for any text. */
static bool matches(const char *shown, const char *line)
{
    shown += strspn(shown, " ");
    line += strspn(line, " ");
    if (text_starts(shown, GAP))
        return matches(shown + strlen(GAP), line) || (*line && matches(shown, line + 1));
    return *shown == *line && (!*shown || matches(shown + 1, line + 1));
}

static bool is_among(const char *shown, Strings lines)
{
    EACH(const char *, line, lines)
        if (matches(shown, *line))
            return true;
    return false;
}

/* Runs the steps in one shell, in a folder of their own, and returns how many did not do as the page says. */
static size_t follow(Arena *arena, const char *page, Examples steps, const char *folder)
{
    Buffer script = {.arena = arena};
    buffer_add(&script, PRELUDE);
    EACH(const Example, step, steps)
        buffer_format(&script, "{ %s\n} >\"$LOG/%zu.out\" 2>&1; echo $? >\"$LOG/%zu.status\"\n", step->command,
                      step->line, step->line);
    write_scratch(format("%s/.steps", folder), buffer_text(&script));
    succeed("export ROOT=\"$PWD\" LOG=\"$T/%s\"; cd \"$LOG\" && sh .steps", folder);

    size_t faults = 0;
    EACH(const Example, step, steps) {
        const char *printed = read_text(scratch(format("%s/%zu.out", folder, step->line)));
        const long status = strtol(read_text(scratch(format("%s/%zu.status", folder, step->line))), NULL, 10);
        const char *fault = status == status_of(step) ? NULL : format("ended with status %ld", status);
        if (strstr(printed, "Sanitizer") || strstr(printed, "runtime error"))
            fault = "stopped a sanitizer";
        const Strings lines = lines_of(arena, printed);
        EACH(const char *, shown, step->shown)
            if (!fault && !is_among(*shown, lines))
                fault = format("did not print: %s", *shown);
        if (fault) {
            printf("%s:%zu: %s\n  %s\n  It printed:\n%.3000s\n", page, step->line, step->command, fault, printed);
            faults++;
        }
    }
    return faults;
}

static void shown_output_is_matched_by_whole_lines(void **state)
{
    assert_true(matches("Total  277.95", "Total      277.95"));
    assert_true(matches("…error: … of 5%…", "a.xlsx: error: beyond the threshold of 5%, so"));
    assert_false(matches("Total 277.9", "Total 277.95"));
    assert_false(matches("a.pdf is verified.", "a.pdf is NOT verified."));
    assert_false(matches("… passed", "Figures: FAILED"));
}

static void the_commands_print_what_the_pages_show(void **state)
{
    Arena *arena = fresh()->arena;
    const Strings all = pages(arena);
    size_t faults = 0;
    for (size_t i = 0; i < all.count; i++) {
        const char *page = all.items[i];
        const Examples steps = steps_of(arena, page);
        EXPECT(steps.count || !(strstr(page, "README") || strstr(page, "/guides/")), "%s has no command", page);
        if (steps.count)
            faults += follow(arena, page, steps, format("page-%zu", i));
    }
    EXPECT(!faults, "%zu commands did not do as the manual says", faults);
}

/* The lines of a page that are outside its blocks of code. */
static Strings prose_of(Arena *arena, const char *page)
{
    const Strings lines = lines_of(arena, read_text(page));
    Strings prose = {0};
    bool in_code = false;
    EACH(const char *, line, lines) {
        if (text_starts(*line, "```"))
            in_code = !in_code;
        else if (!in_code)
            PUSH(arena, prose, *line);
    }
    return prose;
}

/* A heading's anchor is its words in lower case, without punctuation, and with hyphens for spaces. */
static bool has_anchor(Arena *arena, const char *page, const char *anchor)
{
    const Strings prose = prose_of(arena, page);
    EACH(const char *, line, prose) {
        if (**line != '#')
            continue;
        Buffer made = {.arena = arena};
        for (const char *c = *line + strspn(*line, "# "); *c; c++) {
            const unsigned char byte = (unsigned char)*c;
            if (byte == ' ' || byte == '-')
                buffer_add_char(&made, '-');
            else if (isalnum(byte) || byte == '_' || byte >= 0x80)
                buffer_add_char(&made, (char)tolower(byte));
        }
        if (text_equal(buffer_text(&made), anchor))
            return true;
    }
    return false;
}

static bool leads_somewhere(Arena *arena, const char *page, const char *target)
{
    if (strstr(target, "://"))
        return true;
    const Strings parts = text_split(arena, target, '#');
    const char *path = *parts.items[0] ? format("%s/%s", path_folder(arena, page), parts.items[0]) : page;
    return access(path, R_OK) == 0 && (parts.count == 1 || has_anchor(arena, path, parts.items[1]));
}

/* The targets of a line's links and pictures, outside its `code`. */
static Strings targets_of(Arena *arena, const char *line)
{
    Strings targets = {0};
    bool in_code = false;
    for (const char *c = line; *c; c++) {
        in_code ^= *c == '`';
        const char *start = text_starts(c, "](") ? c + 2 : text_starts(c, "src=\"") ? c + 5 : NULL;
        if (start && !in_code)
            PUSH(arena, targets, text_copy(arena, start, strcspn(start, ")\"")));
    }
    return targets;
}

static void every_link_leads_somewhere(void **state)
{
    Arena *arena = fresh()->arena;
    assert_true(leads_somewhere(arena, "README.md", "docs/commands.md#calc---json"));
    assert_false(leads_somewhere(arena, "README.md", "docs/commands.md#no-such-heading"));
    assert_false(leads_somewhere(arena, "docs/commands.md", "no-such-page.md"));

    const Strings all = pages(arena);
    Buffer broken = {.arena = arena};
    EACH(const char *, page, all) {
        const Strings prose = prose_of(arena, *page);
        EACH(const char *, line, prose) {
            const Strings targets = targets_of(arena, *line);
            EACH(const char *, target, targets)
                if (!leads_somewhere(arena, *page, *target))
                    buffer_format(&broken, "\n%s: %s", *page, *target);
        }
    }
    EXPECT(!broken.size, "broken links:%s", buffer_text(&broken));
}

static void the_readme_lists_every_page(void **state)
{
    const Strings all = pages(fresh()->arena);
    const char *readme = read_text("README.md");
    EACH(const char *, page, all)
        EXPECT(text_equal(*page, "README.md") || strstr(readme, format("](%s)", *page)), "README.md lacks %s",
               *page);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shown_output_is_matched_by_whole_lines),
        cmocka_unit_test(the_commands_print_what_the_pages_show),
        cmocka_unit_test(every_link_leads_somewhere),
        cmocka_unit_test(the_readme_lists_every_page),
    };
    return RUN(tests);
}
