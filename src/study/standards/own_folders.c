/* Finds the users' standards in folders, and reads their files. */
#include "base/encoding.h"
#include "base/file.h"
#include "study/standards/own.h"
#include "study/standards/own_words.h"

#include <string.h>

static void add_file(Context *cx, Bundle *files, const char *folder, const char *name)
{
    const char *path = path_join(cx->arena, folder, name);
    const char *text = file_exists(path) ? encoding_read_file(cx, path) : NULL;
    if (text)
        PUSH(cx->arena, *files, (Member){name, bytes_of(text)});
}

/* `within` ends in a slash. */
static void add_files(Context *cx, Bundle *files, const char *folder, const char *within, const char *ending)
{
    const char *inner = path_join(cx->arena, folder, within);
    Strings paths = {0};
    if (file_is_folder(inner))
        file_list(cx, inner, &paths);
    EACH(const char *, path, paths)
        if (text_ends(*path, ending))
            add_file(cx, files, folder, text_format(cx->arena, "%s%s", within, path_name(*path)));
}

/* The report would give another standard's clauses and formulas as this one's. */
static void check_includes(Context *cx, const char *path, const char *text)
{
    static const char OPENING[] = "{{>";
    size_t line = 1;
    for (const char *at = text; *at; at++) {
        line += *at == '\n';
        if (!text_starts(at, OPENING))
            continue;
        const char *name = text_trim(cx->arena, at + strlen(OPENING), strcspn(at + strlen(OPENING), "}\n"));
        if (template_is_particular(name))
            FAIL(cx, ((Place){path, line}), "own-standard.template-foreign", plain(name));
    }
}

static void check_templates(Context *cx, const Definition *definition)
{
    EACH(const Member, file, definition->files)
        if (text_starts(file->name, OWN_TEMPLATES))
            check_includes(cx, path_join(cx->arena, definition->folder, file->name), file->bytes.data);
    const char *name = definition->standard.dialect.id;
    const bool chinese = own_template(cx->arena, cx->catalogue, LANG_ZH, name).name,
               english = own_template(cx->arena, cx->catalogue, LANG_EN, name).name;
    if (chinese != english)
        FAIL(cx, ((Place){definition->folder, 0}), "own-standard.template-needed",
             plain(lang_code(chinese ? LANG_EN : LANG_ZH)));
}

static void load_one(Context *cx, Catalogue *catalogue, const char *folder)
{
    const size_t errors = cx->errors;
    Bundle files = {0};
    add_file(cx, &files, folder, DEFINITION_FILE);
    add_file(cx, &files, folder, OWN_WORDS);
    add_file(cx, &files, folder, OWN_SHEETS);
    add_files(cx, &files, folder, OWN_TABLES, ".csv");
    add_files(cx, &files, folder, OWN_TEMPLATES, ".md");
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        add_file(cx, &files, folder, text_format(cx->arena, "starter.%s.xml", lang_code(lang)));
        add_files(cx, &files, folder, text_format(cx->arena, OWN_TEMPLATES "%s/", lang_code(lang)), ".md");
    }
    const Definition *definition = cx->errors == errors ? own_standard_add(cx, catalogue, folder, files) : NULL;
    if (!definition)
        return;
    own_words_check(cx, definition);
    check_templates(cx, definition);
}

static bool holds_standard(Arena *arena, const char *folder)
{
    return file_exists(path_join(arena, folder, DEFINITION_FILE));
}

static void load_within(Context *cx, Catalogue *catalogue, const char *folder)
{
    Strings paths = {0};
    if (!file_list(cx, folder, &paths))
        return;
    size_t found = 0;
    EACH(const char *, path, paths)
        if (holds_standard(cx->arena, *path)) {
            load_one(cx, catalogue, *path);
            found++;
        }
    if (!found)
        context_fail(cx, (Place){folder, 0}, "own-standard.none");
}

bool own_standards_load(Context *cx, Catalogue *catalogue, Strings folders)
{
    const size_t errors = cx->errors;
    EACH(const char *, folder, folders)
        (holds_standard(cx->arena, *folder) ? load_one : load_within)(cx, catalogue, *folder);
    return cx->errors == errors;
}
