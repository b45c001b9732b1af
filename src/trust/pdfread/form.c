#include "trust/pdfread/form.h"

#include <string.h>

enum { MOST_FIELDS = 200, MOST_WIDGETS = 1000, MOST_LEVELS = 8, MOST_PAGE_NODES = 200000 };

/* Left out are the keys that run an action, or that show and hide a field by a condition. */
#define FIELD_KEYS                                                                                                 \
    "/Type /Subtype /FT /T /TU /TM /Ff /V /Lock /SV /Kids /Parent /P /Rect /F /AP /AS /MK /DA /DR /Q /H /BS "      \
    "/Border /C /M /NM /Contents /StructParent /CA /ca"

/* As any other kind of annotation, it would be drawn by other rules. */
static bool is_field_or_widget(const Revision *revision, const PdfValue *dictionary)
{
    const PdfValue *kind = revision_get(revision, dictionary, "/Subtype");
    return value_has_only(dictionary, FIELD_KEYS) && (kind == &PDF_NULL || value_is_name(kind, "/Widget"));
}

/* `kind` is the field's /FT, or that of the nearest group that has one. */
static bool read_field(Arena *arena, const Revision *revision, FormField *field, const PdfValue *kind)
{
    const PdfValue *dictionary = field->dictionary;
    field->signature = revision_get(revision, dictionary, "/V");
    field->widgets = revision_items(arena, revision, revision_get(revision, dictionary, "/Kids"));
    bool good = is_field_or_widget(revision, dictionary) && value_is_name(kind, "/Sig") &&
                (field->signature == &PDF_NULL || field->signature->kind == SYNTAX_DICTIONARY) &&
                field->widgets.count <= MOST_WIDGETS;
    EACH(const PdfValue *const, kid, field->widgets)
        good = good && is_field_or_widget(revision, *kid) &&
               revision_get(revision, *kid, "/Parent") == dictionary && value_at_key(*kid, "/T") == &PDF_NULL &&
               value_at_key(*kid, "/Kids") == &PDF_NULL && value_at_key(*kid, "/V") == &PDF_NULL &&
               value_at_key(*kid, "/FT") == &PDF_NULL;
    if (!field->widgets.count)
        PUSH(arena, field->widgets, dictionary);
    return good;
}

/* The group that is being read. The form's own list has neither a name nor a dictionary. */
typedef struct {
    const char *name;
    const PdfValue *dictionary, *kind;
    int level;
} Parent;

static bool is_group(const Revision *revision, const PdfValue *dictionary)
{
    const PdfValue *kids = revision_get(revision, dictionary, "/Kids");
    return kids->entries.count &&
           revision_get(revision, revision_resolve(revision, kids->entries.items[0].value), "/T") != &PDF_NULL;
}

static void read_fields(Arena *arena, const Revision *revision, const PdfValue *list, Parent parent, Form *form)
{
    form->sound = form->sound && list->entries.count <= MOST_FIELDS;
    for (size_t i = 0; i < list->entries.count && i < MOST_FIELDS; i++) {
        FormField field = {.reference = list->entries.items[i].value};
        const PdfValue *dictionary = field.dictionary = revision_resolve(revision, field.reference);
        const PdfValue *kind = revision_get(revision, dictionary, "/FT");
        const char *name = value_text(arena, revision_get(revision, dictionary, "/T"));
        field.name = name && parent.name ? text_format(arena, "%s.%s", parent.name, name) : name;
        kind = kind == &PDF_NULL ? parent.kind : kind;
        const bool good = name && field.reference->kind == SYNTAX_REFERENCE &&
                          revision_get(revision, dictionary, "/Parent") == parent.dictionary &&
                          form->fields.count + form->groups.count < MOST_FIELDS &&
                          !form_field_named(form, field.name) && !form_group_named(form, field.name);
        if (good && is_group(revision, dictionary) && *name && parent.level < MOST_LEVELS &&
            value_has_only(dictionary, "/T /TU /TM /FT /Ff /DA /Kids /Parent")) {
            PUSH(arena, form->groups, field);
            read_fields(arena, revision, revision_get(revision, dictionary, "/Kids"),
                        (Parent){field.name, dictionary, kind, parent.level + 1}, form);
        } else if (good && read_field(arena, revision, &field, kind)) {
            PUSH(arena, form->fields, field);
        } else {
            form->sound = false;
        }
    }
}

/* In their order. False for a tree that never ends. */
static bool read_pages(Arena *arena, const Revision *revision, PdfValues *pages)
{
    PdfValues waiting = {0};
    PUSH(arena, waiting, revision_get(revision, revision_catalog(revision), "/Pages"));
    for (size_t met = 0; waiting.count;) {
        const PdfValue *node = waiting.items[--waiting.count];
        const PdfValues kids = revision_items(arena, revision, revision_get(revision, node, "/Kids"));
        if ((met += kids.count) > MOST_PAGE_NODES)
            return false;
        if (!kids.count)
            PUSH(arena, *pages, node);
        for (size_t i = kids.count; i; i--)
            PUSH(arena, waiting, kids.items[i - 1]);
    }
    return true;
}

Form form_read(Arena *arena, const Revision *revision)
{
    Form form = {.dictionary = revision_get(revision, revision_catalog(revision), "/AcroForm")};
    const PdfValue *fields = revision_get(revision, form.dictionary, "/Fields");
    form.sound = read_pages(arena, revision, &form.pages) &&
                 value_has_only(form.dictionary, "/Fields /SigFlags /DA /DR /Q /NeedAppearances") &&
                 revision_get(revision, form.dictionary, "/NeedAppearances")->number == 0;
    read_fields(arena, revision, fields, (Parent){NULL, &PDF_NULL, &PDF_NULL, 0}, &form);
    return form;
}

const FormField *form_field_named(const Form *form, const char *name)
{
    EACH(const FormField, field, form->fields)
        if (text_equal(field->name, name))
            return field;
    return NULL;
}

const FormField *form_group_named(const Form *form, const char *name)
{
    EACH(const FormField, group, form->groups)
        if (text_equal(group->name, name))
            return group;
    return NULL;
}

const FormField *form_field_of_widget(const Form *form, const PdfValue *widget)
{
    EACH(const FormField, field, form->fields)
        EACH(const PdfValue *const, one, field->widgets)
            if (*one == widget)
                return field;
    return NULL;
}

bool form_field_is_timestamp(const Revision *revision, const FormField *field)
{
    return value_is_name(revision_get(revision, field->signature, "/SubFilter"), "/ETSI.RFC3161");
}

bool form_is_closed(Arena *arena, const Revision *revision, const Form *form)
{
    enum { NO_CHANGES = 1 };
    EACH(const FormField, field, form->fields) {
        if (field->signature != &PDF_NULL &&
            revision_get(revision, field->dictionary, "/Lock/P")->number == NO_CHANGES)
            return true;
        const PdfValues rules =
            revision_items(arena, revision, revision_get(revision, field->signature, "/Reference"));
        EACH(const PdfValue *const, rule, rules)
            if (revision_get(revision, *rule, "/TransformParams/P")->number == NO_CHANGES)
                return true;
    }
    return false;
}

/* Whether the list of names holds the field, or a group that it is in. */
static bool names_field(Arena *arena, const Revision *revision, const PdfValue *list, const char *name)
{
    const PdfValues names = revision_items(arena, revision, list);
    EACH(const PdfValue *const, one, names) {
        const char *listed = value_text(arena, *one);
        if (listed && text_starts(name, listed) && (!name[strlen(listed)] || name[strlen(listed)] == '.'))
            return true;
    }
    return false;
}

/* `lock` is a field's /Lock, or the parameters of a signature's FieldMDP. Both have these two keys. */
static bool lock_covers(Arena *arena, const Revision *revision, const PdfValue *lock, const char *name, bool exists)
{
    const PdfValue *action = revision_get(revision, lock, "/Action");
    const bool named = names_field(arena, revision, revision_get(revision, lock, "/Fields"), name);
    return value_is_name(action, "/Include")
               ? named
               : exists && (value_is_name(action, "/All") || (value_is_name(action, "/Exclude") && !named));
}

bool form_locks_field(Arena *arena, const Revision *revision, const Form *form, const char *name)
{
    const bool exists = form_field_named(form, name) != NULL;
    EACH(const FormField, field, form->fields) {
        if (field->signature == &PDF_NULL)
            continue;
        if (lock_covers(arena, revision, revision_get(revision, field->dictionary, "/Lock"), name, exists))
            return true;
        const PdfValues rules =
            revision_items(arena, revision, revision_get(revision, field->signature, "/Reference"));
        EACH(const PdfValue *const, rule, rules)
            if (value_is_name(revision_get(revision, *rule, "/TransformMethod"), "/FieldMDP") &&
                lock_covers(arena, revision, revision_get(revision, *rule, "/TransformParams"), name, exists))
                return true;
    }
    return false;
}

bool form_field_certifies(Arena *arena, const Revision *revision, const FormField *field)
{
    const PdfValues rules = revision_items(arena, revision, revision_get(revision, field->signature, "/Reference"));
    EACH(const PdfValue *const, rule, rules)
        if (value_is_name(revision_get(revision, *rule, "/TransformMethod"), "/DocMDP"))
            return true;
    return field->signature != &PDF_NULL &&
           revision_get(revision, revision_catalog(revision), "/Perms/DocMDP") == field->signature;
}
