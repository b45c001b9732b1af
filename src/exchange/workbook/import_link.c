/* Puts each row into the stage, process or component that it names. */
#include "base/suggest.h"
#include "exchange/workbook/importer.h"
#include "study/inventory/xml.h"

#include <stdlib.h>

enum { MOST_HINTS = 200 }; /* each compares one name with all the others */

typedef struct {
    void *found;
    bool twice;
} Named;

typedef struct {
    Importer *importer;
    Context *cx;
    Map containers, processes, metered; /* to a Named */
    Map unmeasured;                     /* likewise, those of the metered lines that have no amount */
    Map used;                           /* the processes that have a line */
    Strings scaled;                     /* the names of the processes that scale their lines */
    size_t hints;
} Linker;

static void name(Arena *arena, Map *map, const char *key, void *found)
{
    Named *named = map_get(map, key);
    if (named) {
        named->twice = named->twice || named->found != found;
        return;
    }
    named = NEW(arena, Named);
    named->found = found;
    map_put(arena, map, key, named);
}

static Place cell_of(const Loose *loose, Holds holds)
{
    return header_place(loose->header, loose->row, form_column(loose->header->form, 0, holds, NULL));
}

static Node *container_named(Linker *l, const Loose *loose)
{
    const Named *named = map_get(&l->containers, text_key(l->cx->arena, loose->within));
    if (named && !named->twice)
        return named->found;
    FAIL(l->cx, cell_of(loose, HOLDS_WITHIN), named ? "name-ambiguous" : "within-unknown", plain(loose->within));
    return NULL;
}

/* The name of the table whose rows are such elements, in the language of the sheet that `header` heads. Absent
 * where there is none. */
static Phrase sheet_for(const Header *header, const char *tag)
{
    const Forms *forms = header->forms;
    const Lang lang = text_equal(header->sheet->name, header->form->name.in[LANG_EN]) ? LANG_EN : LANG_ZH;
    EACH(Form *const, form, forms->all)
        if ((*form)->kind != FORM_UPRIGHT && form_slot(*form, tag) == 0)
            return plain((*form)->name.in[lang]);
    return plain(NULL);
}

static Node *only_container(Linker *l, const Loose *loose, const char *tag)
{
    Node *found = NULL;
    size_t count = 0;
    EACH(const Container, container, l->importer->containers)
        if (node_is(container->node, tag) && !count++)
            found = container->node;
    const Phrase sheet = sheet_for(loose->header, tag);
    if (!count && phrase_given(sheet))
        FAIL(l->cx, cell_of(loose, HOLDS_WITHIN), "within-absent", sheet);
    else if (count != 1)
        context_fail(l->cx, cell_of(loose, HOLDS_WITHIN), "within-missing");
    return count == 1 ? found : NULL;
}

/* The line that a reading belongs to, or the scenario that adds it. Of several lines of one name, it is the one
 * whose amount is left for its readings to give. NULL after an error. */
static Node *line_named(Linker *l, const Loose *reading)
{
    const char *key = reading->within ? text_key(l->cx->arena, reading->within) : "";
    const Named *adding = map_get(&l->containers, key);
    const Named *named = adding && node_is(adding->found, "add") ? adding : map_get(&l->metered, key);
    if (named && named->twice && named != adding && map_get(&l->unmeasured, key))
        named = map_get(&l->unmeasured, key);
    if (named && !named->twice)
        return named->found;
    FAIL(l->cx, cell_of(reading, HOLDS_WITHIN),
         named             ? "name-ambiguous"
         : reading->within ? "metered-unknown"
                           : "metered-missing",
         plain(reading->within));
    return NULL;
}

/* An empty cell under a component's name changes the figures if the product has several of that component. */
static void doubt_within(Linker *l, const Loose *loose)
{
    const Named *above = map_get(&l->containers, text_key(l->cx->arena, loose->within_above));
    const char *count = above ? node_code(above->found, "count") : NULL;
    if (count && !text_equal(count, "1"))
        FAIL(l->cx, cell_of(loose, HOLDS_WITHIN), "empty-unclear", plain(loose->within_above));
}

/* What the row stands in, but for any process. NULL after an error. */
static Node *base_of(Linker *l, const Loose *loose)
{
    const char *home = loose->stage ? loose->stage : loose->header->form->home;
    if (node_is(loose->node, "reading"))
        return line_named(l, loose);
    if (loose->within)
        return container_named(l, loose);
    if (loose->within_above)
        doubt_within(l, loose);
    if (node_is(l->importer->root, home))
        return l->importer->root;
    return forms_is_container(l->importer->forms, home)
               ? only_container(l, loose, home)
               : edit_child(l->cx->arena, l->importer->root, home, loose->node->place);
}

static const char *process_key(Arena *arena, const Node *base, const char *part, const char *process)
{
    return text_format(arena, "%s\n%s\n%s", map_key_of(arena, base), part ? text_key(arena, part) : "",
                       text_key(arena, process));
}

static bool scales(const Node *process)
{
    return node_has(process, "per") || node_child(process, "allocation");
}

static void declare_process(Linker *l, Loose *process)
{
    Arena *arena = l->cx->arena;
    const Node *node = process->node;
    const char *called = process->key ? process->key : node_code(node, "name");
    if (!called)
        return;
    name(arena, &l->processes, process_key(arena, node->parent, NULL, called), process);
    if (node_has(node, "part"))
        name(arena, &l->processes, process_key(arena, node->parent, node_code(node, "part"), called), process);
    if (scales(node))
        PUSH(arena, l->scaled, called);
}

/* A process that only its lines name. A slip of the pen here would lose an allocation. */
static Loose *imply_process(Linker *l, const Loose *line, Node *base)
{
    Arena *arena = l->cx->arena;
    const Strings near = l->scaled.count && l->hints++ < MOST_HINTS
                             ? suggest_near(arena, line->process, l->scaled, 1)
                             : (Strings){0};
    if (near.count)
        WARN(l->cx, cell_of(line, HOLDS_PROCESS),
             text_equal(near.items[0], line->process) ? "process-elsewhere" : "process-near", plain(line->process),
             plain(near.items[0]));
    Loose *process = NEW(arena, Loose);
    *process =
        (Loose){.node = edit_new(arena, "process", line->node->place), .header = line->header, .row = line->row};
    process->node->parent = base;
    edit_set(arena, process->node, "name", line->process);
    edit_set(arena, process->node, "part", line->part);
    declare_process(l, process);
    PUSH(arena, l->importer->loose, process);
    return process;
}

static Node *process_of(Linker *l, const Loose *line, Node *base)
{
    Arena *arena = l->cx->arena;
    const Named *named = map_get(&l->processes, process_key(arena, base, line->part, line->process));
    const Named *any = named ? NULL : map_get(&l->processes, process_key(arena, base, NULL, line->process));
    const Node *partless = any ? ((const Loose *)any->found)->node : NULL;
    if (partless && !node_has(partless, "part") && scales(partless)) /* one process may serve several parts */
        named = any;
    Loose *process = named ? named->found : imply_process(l, line, base);
    if (named && named->twice)
        FAIL(l->cx, cell_of(line, HOLDS_PROCESS), "name-ambiguous", plain(line->process));
    else if (line->process_carried && scales(process->node))
        FAIL(l->cx, cell_of(line, HOLDS_PROCESS), "empty-unclear", plain(line->process));
    if (map_add(arena, &l->used, map_key_of(arena, process)) &&
        !process->ordered) { /* it stands where its first line does */
        process->order = line->order;
        process->sequence = line->sequence;
    }
    return process->node;
}

static void check_place(Linker *l, const Loose *loose)
{
    const Node *top = loose->node;
    size_t depth = 2;
    for (; top->parent && top->parent != l->importer->root && depth <= XML_MOST_LEVELS; depth++)
        top = top->parent;
    if (depth > XML_MOST_LEVELS)
        FAIL(l->cx, cell_of(loose, HOLDS_WITHIN), "within-endless", count_phrase(l->cx->arena, XML_MOST_LEVELS));
    else if (loose->stage && stage_from_tag(top->tag) != STAGE_COUNT && !node_is(top, loose->stage))
        FAIL(l->cx, cell_of(loose, HOLDS_STAGE), "stage-of-component", plain(loose->within),
             forms_word(l->importer->forms, top->tag));
    else if (node_is(loose->node, "process") && scales(loose->node) && !loose->insisted &&
             !map_get(&l->used, map_key_of(l->cx->arena, loose)))
        FAIL(l->cx, cell_of(loose, HOLDS_ATTRIBUTE), "process-unused", node_text(loose->node, "name"));
}

static int last_first(const void *a, const void *b)
{
    const Loose *first = *(const Loose *const *)a, *second = *(const Loose *const *)b;
    if (first->order != second->order)
        return first->order > second->order ? -1 : 1;
    return first->sequence > second->sequence ? -1 : first->sequence < second->sequence;
}

void import_link(Importer *importer)
{
    Context *cx = importer->cx;
    Linker l = {.importer = importer, .cx = cx};
    const size_t errors = cx->errors, rows = importer->loose.count;
    EACH(const Container, container, importer->containers)
        if (container->key)
            name(cx->arena, &l.containers, text_key(cx->arena, container->key), container->node);
    EACH(const Container, line, importer->metered) {
        name(cx->arena, &l.metered, text_key(cx->arena, line->key), line->node);
        if (!node_has(line->node, "amount"))
            name(cx->arena, &l.unmeasured, text_key(cx->arena, line->key), line->node);
    }
    EACH(Loose *, loose, importer->loose) {
        (*loose)->node->parent = base_of(&l, *loose);
        if (node_is((*loose)->node, "process"))
            declare_process(&l, *loose);
    }
    for (size_t i = 0; i < rows; i++) {
        const Loose *line = importer->loose.items[i];
        if (line->process && line->node->parent)
            line->node->parent = process_of(&l, line, line->node->parent);
    }
    for (size_t i = 0; i < rows; i++)
        check_place(&l, importer->loose.items[i]);
    EACH(const Container, denied, importer->denied)
        if (node_child(importer->root, denied->key))
            FAIL(cx, importer_place(importer, denied->node), "stage-denied",
                 forms_word(importer->forms, denied->key));
    if (cx->errors > errors || !rows)
        return;
    qsort(importer->loose.items, importer->loose.count, sizeof *importer->loose.items, last_first);
    EACH(Loose *, loose, importer->loose)
        edit_put((*loose)->node->parent, NULL, (*loose)->node);
}
