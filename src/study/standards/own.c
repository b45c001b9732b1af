#include "study/standards/own.h"

#include "base/digest.h"
#include "base/path.h"
#include "base/resource.h"
#include "study/definition/parts.h"
#include "study/standards/functions.h"
#include "study/standards/own_rows.h"
#include "study/standards/own_words.h"
#include "study/standards/standards.h"

#include <string.h>

struct OwnStandards {
    LIST(const Dialect *) dialects; /* the built-in ones too */
    LIST(const Definition *) definitions;
};

Dialects standards_known(const Catalogue *catalogue)
{
    const struct OwnStandards *own = catalogue->standards;
    return own ? (Dialects){own->dialects.items, own->dialects.count} : standards_dialects();
}

const Definition *own_standard(const Catalogue *catalogue, const char *id)
{
    if (!catalogue->standards)
        return NULL;
    EACH(const Definition *const, definition, catalogue->standards->definitions)
        if (text_equal((*definition)->standard.dialect.id, id))
            return *definition;
    return NULL;
}

const Standard *standard_known(const Catalogue *catalogue, const char *id)
{
    const Definition *own = own_standard(catalogue, id);
    return own ? &own->standard : standard_named(id);
}

Bundle own_deciding_files(Arena *arena, Bundle files)
{
    Bundle deciding = {0};
    EACH(const Member, file, files)
        if (!text_equal(file->name, OWN_SHEETS) && !text_starts(file->name, "starter."))
            PUSH(arena, deciding, *file);
    return deciding;
}

/* Templates are left out, since they change neither a figure nor a requirement. */
static const char *edition_of(Arena *arena, Bundle files)
{
    const Bundle deciding = own_deciding_files(arena, files);
    Strings hashes = {0};
    EACH(const Member, file, deciding)
        if (!text_starts(file->name, OWN_TEMPLATES))
            PUSH(arena, hashes,
                 text_format(arena, "%s %s", file->name, digest_hex(arena, digest_sha256(file->bytes))));
    text_sort(&hashes);
    Buffer all = {.arena = arena};
    EACH(const char *, hash, hashes)
        buffer_format(&all, "%s\n", *hash);
    return digest_hex(arena, digest_sha256(buffer_bytes(&all)));
}

static const Member *template_among(Arena *arena, const Bundle *files, Lang lang, const char *part)
{
    const Member *file = bundle_find(files, text_format(arena, OWN_TEMPLATES "%s/%s.md", lang_code(lang), part));
    return file ? file : bundle_find(files, text_format(arena, OWN_TEMPLATES "%s.md", part));
}

Member own_template(Arena *arena, const Catalogue *catalogue, Lang lang, const char *name)
{
    const size_t size = strcspn(name, "/");
    const Definition *own = catalogue->standards ? own_standard(catalogue, text_copy(arena, name, size)) : NULL;
    const Member *file =
        own ? template_among(arena, &own->files, lang, name[size] ? name + size + 1 : OWN_REPORT) : NULL;
    return file ? (Member){path_join(arena, own->folder, file->name), file->bytes} : (Member){0};
}

bool template_is_particular(const char *name)
{
    if (text_starts(name, "parts/"))
        return text_starts(name, "parts/appliance-") || text_starts(name, "parts/cutoff-");
    return text_starts(name, "formulas/") || text_starts(name, "symbols/") || standard_named(name);
}

/* A standard's name is also that of a template, of a folder of templates, of a folder of tables and of a set of
 * GWPs. */
bool own_name_is_free(Context *cx, Place place, const char *name)
{
    const bool taken =
        text_among(name, "parts formulas symbols charts text zh en gases names annex ar2 ar4 ar5 ar6 non-ipcc") ||
        resource_find(text_format(cx->arena, "templates/zh/%s.md", name));
    if (taken)
        FAIL(cx, place, "own-standard.name-built-in", plain(name));
    return !taken;
}

static bool keeps_element(const Schema *schema, const ElementSpec *spec)
{
    const Element *element = schema_element(schema, spec->tag);
    bool kept = element &&
                (!*spec->parents || (text_equal(element->spec.parents, spec->parents) &&
                                     element->spec.traits == spec->traits && element->spec.stages == spec->stages));
    for (const AttributeSpec *wanted = spec->attributes; kept && wanted->name; wanted++) {
        const AttributeSpec *given = schema_attribute(element, wanted->name);
        kept = given && given->type == wanted->type && given->traits == wanted->traits &&
               text_equal(given->detail, wanted->detail);
    }
    return kept;
}

static bool has_line(const Definition *definition, const char *tag)
{
    EACH(const ElementSteps, line, definition->lines)
        if (text_equal(line->element, tag))
            return true;
    return false;
}

/* Functions in C rely on the elements and the default life of the standard that they were written for, and post no
 * other elements. */
static void check_functions(Context *cx, const Definition *definition)
{
    const Standard *model = standard_named(definition->functions->name), *own = &definition->standard;
    const Schema schema = schema_of(cx->arena, &own->dialect), models = schema_of(cx->arena, &model->dialect);
    const Place place = definition->root->place;
    for (const ElementSpec *spec = model->dialect.elements; spec->tag; spec++)
        if (!keeps_element(&schema, spec))
            FAIL(cx, place, "own-standard.element-changed", plain(spec->tag), plain(model->dialect.id));
    for (const ElementSpec *spec = own->dialect.elements; spec->tag; spec++)
        if (element_is_posted(spec) && !schema_element(&models, spec->tag) && !has_line(definition, spec->tag))
            FAIL(cx, place, "definition.steps-needed", plain(spec->tag));
    if (model->default_life_years > 0 && own->default_life_years <= 0)
        context_fail(cx, place, "definition.life-needed");
}

static void check_default(Context *cx, Place place, const Library *library, const char *id)
{
    const Factor *factor = id ? library_builtin(cx->arena, library, id) : NULL;
    if (id && (!factor || !dimension_fits(cx->arena, factor->value->unit.dimension, "kgCO2e/kWh")))
        FAIL(cx, place, "own-standard.default-unknown", plain(id));
}

static void add_tables(Context *cx, Definition *definition)
{
    Standard *standard = &definition->standard;
    const char *name = standard->dialect.id;
    EACH(const Member, file, definition->files)
        if (text_starts(file->name, OWN_TABLES))
            PUSH(cx->arena, standard->tables,
                 (Member){text_format(cx->arena, "factors/%s/%s", name, path_name(file->name)), file->bytes});
    const Library *builtin = library_load(cx, (Strings){0});
    const Library *library = builtin ? library_for_standard(cx, builtin, name, standard->tables) : NULL;
    const Node *defaults = node_child(definition->root, "defaults");
    if (!library || !defaults)
        return;
    check_default(cx, defaults->place, library, standard->default_electricity);
    check_default(cx, defaults->place, library, standard->default_heat);
    if (standard->plain_methane && !gases_find(cx->arena, &library->gases, standard->plain_methane))
        FAIL(cx, defaults->place, "definition.not-among", plain(standard->plain_methane), plain("CH4-fugitive"));
    if (text_equal(standard->default_gwp, "annex"))
        key_check(&(NameScope){.cx = cx, .standard = name, .checks_words = true}, defaults->place, "gwp-annex");
}

static void enter(Arena *arena, Catalogue *catalogue, const Definition *definition)
{
    struct OwnStandards *own = NEW(arena, struct OwnStandards);
    const Dialects known = standards_known(catalogue);
    for (size_t i = 0; i < known.count; i++) {
        PUSH(arena, own->dialects, known.items[i]);
        if (own_standard(catalogue, known.items[i]->id))
            PUSH(arena, own->definitions, own_standard(catalogue, known.items[i]->id));
    }
    PUSH(arena, own->dialects, &definition->standard.dialect);
    PUSH(arena, own->definitions, definition);
    catalogue->standards = own;
}

const Definition *own_standard_add(Context *cx, Catalogue *catalogue, const char *folder, Bundle files)
{
    const size_t errors = cx->errors;
    const Member *file = bundle_find(&files, DEFINITION_FILE);
    if (!file) {
        context_fail(cx, (Place){folder, 0}, "own-standard.none");
        return NULL;
    }
    Definition *definition = definition_open(cx, path_join(cx->arena, folder, DEFINITION_FILE), file->bytes);
    if (!definition || !own_name_is_free(cx, definition->root->place, definition->standard.dialect.id))
        return NULL;
    const Definition *twin = own_standard(catalogue, definition->standard.dialect.id);
    if (twin) {
        FAIL(cx, definition->root->place, "own-standard.name-twice", plain(twin->standard.dialect.id),
             plain(twin->folder));
        return NULL;
    }
    definition->folder = folder;
    definition->files = files;
    if (!own_words_add(cx, catalogue, definition) ||
        !definition_complete(cx, definition, (DefinitionSetting){NAMED_FUNCTIONS, true}))
        return NULL;
    if (definition->functions)
        check_functions(cx, definition);
    own_rows_check(cx, definition);
    add_tables(cx, definition);
    if (cx->errors > errors)
        return NULL;
    definition->standard.edition = edition_of(cx->arena, files);
    own_words_complete(cx, catalogue, definition);
    enter(cx->arena, catalogue, definition);
    return definition;
}
