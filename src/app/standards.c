#include "app/standards.h"

#include "app/standard_xsd.h"
#include "base/file.h"
#include "base/resource.h"
#include "exchange/workbook/form.h"
#include "study/definition/grammar.h"
#include "study/inventory/xml.h"
#include "study/standards/own.h"
#include "study/standards/standards.h"

#include <string.h>

/* Their faults would otherwise show only when a workbook is made. */
static void check_workbook_files(Context *cx, const Definition *definition)
{
    const Dialect *dialect = &definition->standard.dialect;
    forms_load(cx, dialect);
    EACH(const Member, file, definition->files) {
        const char *path = path_join(cx->arena, definition->folder, file->name);
        const Node *root = text_starts(file->name, "starter.") ? xml_parse(cx, path, file->bytes) : NULL;
        if (root && !node_equals(root, "standard", dialect->id))
            FAIL(cx, root->place, "own-standard.starter-foreign", plain(dialect->id));
    }
}

bool app_load_standards(Context *cx, Catalogue *catalogue, Strings folders)
{
    if (!folders.count)
        return true;
    if (!own_standards_load(cx, catalogue, folders))
        return false;
    const Dialects known = standards_known(catalogue);
    for (size_t i = standards_dialects().count; i < known.count; i++)
        check_workbook_files(cx, own_standard(catalogue, known.items[i]->id));
    return !cx->errors;
}

/* One built-in standard on its way into a folder. */
typedef struct {
    Context *cx;
    const char *name, *new_name;
    Bundle files;
} Copy;

static void add(Copy *copy, const char *path, const char *text)
{
    PUSH(copy->cx->arena, copy->files, (Member){path, bytes_of(text)});
}

/* The built-in file, with the new name where `attribute` first has the old. */
static const char *renamed(const Copy *copy, const char *path, const char *attribute)
{
    Arena *arena = copy->cx->arena;
    const char *text = resource_find(path)->data, *old = text_format(arena, " %s=\"%s\"", attribute, copy->name);
    const char *at = strstr(text, old);
    return text_format(arena, "%.*s %s=\"%s\"%s", (int)(at - text), text, attribute, copy->new_name,
                       at + strlen(old));
}

/* Each entry whose key ends in the standard's name, up to the next entry, remark or empty line. */
static const char *words_of(const Copy *copy)
{
    Arena *arena = copy->cx->arena;
    const char *ending = text_format(arena, ".%s]", copy->name);
    const Bundle files = bundle_builtin(arena, CATALOGUE_FOLDER);
    Buffer words = {.arena = arena};
    EACH(const Member, file, files) {
        bool inside = false;
        for (const char *at = file->bytes.data; *at; at += *at == '\n') {
            const char *line = text_copy(arena, at, strcspn(at, "\n"));
            at += strlen(line);
            inside = *line == '[' ? text_ends(line, ending) : inside && *line && *line != '#';
            if (inside && *line == '[')
                buffer_format(&words, "%.*s.%s]\n", (int)(strlen(line) - strlen(ending)), line, copy->new_name);
            else if (inside)
                buffer_format(&words, "%s\n", line);
        }
    }
    return buffer_text(&words);
}

/* What a built-in part is called in the folder. */
static const char *part_name(Arena *arena, const char *name)
{
    return text_format(arena, "%s%s", path_name(name), text_starts(name, "symbols/") ? "-symbols" : "");
}

/* The templates that hold a standard's formulas and clauses are copied, and the others stay shared. The cut-off is
 * printed from the definition. */
static void add_template(Copy *copy, Lang lang, const char *name, const char *new_part)
{
    static const char OPENING[] = "{{> ";
    Arena *arena = copy->cx->arena;
    const Resource *worded = resource_find(text_format(arena, "templates/%s/%s.md", lang_code(lang), name));
    const char *path = worded ? text_format(arena, OWN_TEMPLATES "%s/%s.md", lang_code(lang), new_part)
                              : text_format(arena, OWN_TEMPLATES "%s.md", new_part);
    const char *at = (worded ? worded : resource_find(text_format(arena, "templates/%s.md", name)))->data;
    Buffer text = {.arena = arena};
    for (const char *tag; (tag = strstr(at, OPENING));) {
        tag += strlen(OPENING);
        const char *part = text_copy(arena, tag, strcspn(tag, "}"));
        buffer_append(&text, at, (size_t)(tag - at));
        at = tag + strlen(part);
        if (text_starts(part, "parts/cutoff-")) {
            buffer_add(&text, "parts/neutral-cutoff");
        } else if (template_is_particular(part)) {
            add_template(copy, lang, part, part_name(arena, part));
            buffer_format(&text, "%s/%s", copy->new_name, part_name(arena, part));
        } else {
            buffer_add(&text, part);
        }
    }
    buffer_add(&text, at);
    if (!bundle_find(&copy->files, path))
        add(copy, path, buffer_text(&text));
}

static void gather(Copy *copy)
{
    Arena *arena = copy->cx->arena;
    const char *name = copy->name;
    add(copy, DEFINITION_FILE, renamed(copy, text_format(arena, "standards/%s/" DEFINITION_FILE, name), "name"));
    add(copy, "standard.xsd", app_standard_xsd(copy->cx));
    add(copy, OWN_WORDS, words_of(copy));
    add(copy, OWN_SHEETS, resource_find(text_format(arena, FORMS_FOLDER "%s.csv", name))->data);
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        add(copy, text_format(arena, "starter.%s.xml", lang_code(lang)),
            renamed(copy, text_format(arena, FORMS_FOLDER "%s.%s.xml", name, lang_code(lang)), "standard"));
        add_template(copy, lang, name, OWN_REPORT);
    }
    /* factors/general/ holds the rows that no standard prints. */
    const Bundle tables =
        text_equal(name, "general") ? (Bundle){0} : bundle_builtin(arena, text_format(arena, "factors/%s/", name));
    EACH(const Member, table, tables)
        add(copy, text_format(arena, OWN_TABLES "%s", path_name(table->name)), table->bytes.data);
}

bool app_copy_standard(Context *cx, const char *name, const char *new_name, const char *folder, bool force)
{
    const Dialect *dialect = inventory_dialect(cx, (Place){0}, "STANDARD", name, standards_dialects());
    if (!dialect || !grammar_text_is_name(cx, (Place){0}, new_name) || !own_name_is_free(cx, (Place){0}, new_name))
        return false;
    Copy copy = {cx, dialect->id, new_name, {0}};
    gather(&copy);
    EACH(Member, file, copy.files) {
        Bytes there;
        file->name = path_join(cx->arena, folder, file->name);
        if (!force && file_exists(file->name) && file_read(cx, file->name, (Place){file->name, 0}, &there) &&
            !bytes_equal(there, file->bytes))
            context_fail(cx, (Place){file->name, 0}, "template-changed");
    }
    EACH(const Member, file, copy.files)
        if (!cx->errors && file_make_folder(cx, path_folder(cx->arena, file->name)))
            file_write(cx, file->name, file->bytes);
    return !cx->errors;
}
