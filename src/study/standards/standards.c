/* A run needs the elements of every standard, but mostly the formulas and rows of only one. So each definition is
 * first read up to the end of its <elements>, and whole when it is asked for. Nothing changes after that. */
#include "study/standards/standards.h"

#include "base/resource.h"
#include "study/standards/functions.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#define END_OF_HEAD "</elements>"

static const char *const NAMES[] = {"microwave",         "fan",    "compressor", "refrigeration",
                                    "special-equipment", "general"};

const NamedFunctions *const NAMED_FUNCTIONS[] = {&REFRIGERATION_FUNCTIONS, &SPECIAL_EQUIPMENT_FUNCTIONS, NULL};

static struct {
    pthread_mutex_t lock;
    Arena *arena; /* for as long as the program runs */
    const Dialect *dialects[COUNT_OF(NAMES)];
    const Definition *whole[COUNT_OF(NAMES)];
} builtin = {.lock = PTHREAD_MUTEX_INITIALIZER};

/* A fault is the program's own. tests/standards/test_definitions.c reads each with the catalogue, and shows it. */
static const Definition *read_builtin(const char *name, bool whole)
{
    static const Catalogue NO_WORDS = {0};
    Context cx = {.arena = builtin.arena, .catalogue = &NO_WORDS};
    const Resource *file = resource_find(text_format(cx.arena, "standards/%s/" DEFINITION_FILE, name));
    const int head = (int)(strstr(file->data, END_OF_HEAD) - file->data);
    const char *text =
        whole ? file->data : text_format(cx.arena, "%.*s" END_OF_HEAD "</standard>", head, file->data);
    Definition *definition = definition_open(&cx, file->path, bytes_of(text));
    if (!definition ||
        (whole && !definition_complete(&cx, definition, (DefinitionSetting){NAMED_FUNCTIONS, false})))
        abort();
    return definition;
}

Dialects standards_dialects(void)
{
    pthread_mutex_lock(&builtin.lock);
    if (!builtin.arena) {
        builtin.arena = arena_new();
        for (size_t i = 0; i < COUNT_OF(NAMES); i++)
            builtin.dialects[i] = &read_builtin(NAMES[i], false)->standard.dialect;
    }
    pthread_mutex_unlock(&builtin.lock);
    return (Dialects){builtin.dialects, COUNT_OF(NAMES)};
}

const Standard *standard_named(const char *id)
{
    size_t place = 0;
    while (place < COUNT_OF(NAMES) && !text_equal(NAMES[place], id))
        place++;
    if (place == COUNT_OF(NAMES))
        return NULL;
    standards_dialects();
    pthread_mutex_lock(&builtin.lock);
    if (!builtin.whole[place])
        builtin.whole[place] = read_builtin(id, true);
    pthread_mutex_unlock(&builtin.lock);
    return &builtin.whole[place]->standard;
}

const Standard *standard_of(const Dialect *dialect)
{
    _Static_assert(offsetof(Standard, dialect) == 0, "a standard begins with its dialect");
    const Standard *standard = standard_named(dialect->id);
    return standard ? standard : (const Standard *)dialect;
}
