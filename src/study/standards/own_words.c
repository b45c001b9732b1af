#include "study/standards/own_words.h"

#include "base/path.h"
#include "base/suggest.h"
#include "study/inventory/labels.h"
#include "study/standards/own.h"
#include "study/standards/standards.h"

#include <string.h>

/* These mean the same in every element, so they need no label. */
#define COMMON_ATTRIBUTES "name amount factor factor-source"

/* These cite a built-in standard's annex or formula. The catalogue has each without that, as neutral.KEY. */
#define CITING_KEYS                                                                                                \
    "finding.use-model finding.scheme-stage finding.scheme-allocation note.upstream-not-counted note.scheme note.scheme-life note.scheme-unit"

typedef struct {
    const char *written; /* as the file has it */
    const char *key;     /* without the standard's name; NULL where it should end in that and does not */
    size_t line;
} WordsEntry;

typedef struct {
    const char *path, *standard;
    const char *source; /* in which every key ends in the standard's name */
    LIST(WordsEntry) entries;
} WordsFile;

/* A label is known by its first word and its number of parts, so it may go without the standard's name. */
static bool is_label(Arena *arena, const char *key)
{
    const Strings parts = text_split(arena, key, '.');
    const char *kind = parts.items[0];
    return (parts.count == 2 && text_among(kind, "element indicator")) ||
           (parts.count == 3 && text_equal(kind, "field")) || (parts.count == 4 && text_equal(kind, "choice"));
}

static const char *key_without_name(Arena *arena, const char *written, const char *standard)
{
    const char *ending = text_format(arena, ".%s", standard);
    if (is_label(arena, written))
        return written;
    return text_ends(written, ending) ? text_copy(arena, written, strlen(written) - strlen(ending)) : NULL;
}

/* The key between the brackets that begin a line, be they plain or those of a Chinese keyboard. Else NULL. */
static const char *key_in(Arena *arena, const char *line)
{
    static const char *const BRACKETS[][2] = {{"[", "]"}, {"【", "】"}, {"［", "］"}};
    for (size_t i = 0; i < COUNT_OF(BRACKETS); i++) {
        const char *end = text_starts(line, BRACKETS[i][0]) ? strstr(line, BRACKETS[i][1]) : NULL;
        if (!end)
            continue;
        const char *start = line + strlen(BRACKETS[i][0]);
        return text_key(arena, text_copy(arena, start, (size_t)(end - start)));
    }
    return NULL;
}

/* A tab or a full-width space may follow the language, or indent a hint. */
static const char *with_plain_spaces(Arena *arena, const char *line)
{
    const size_t language = text_starts(line, "zh") || text_starts(line, "en") ? strlen("zh") : 0;
    const size_t gap = text_indent(line + language);
    return gap ? text_format(arena, "%.*s %s", (int)language, line, line + language + gap) : line;
}

static WordsFile words_read(Arena *arena, const Definition *definition)
{
    const Member *member = bundle_find(&definition->files, OWN_WORDS);
    WordsFile file = {.path = path_join(arena, definition->folder, OWN_WORDS),
                      .standard = definition->standard.dialect.id};
    Buffer source = {.arena = arena};
    size_t number = 1;
    for (const char *at = member ? member->bytes.data : ""; *at; at += *at == '\n', number++) {
        const char *line = text_copy(arena, at, strcspn(at, "\n")), *written = key_in(arena, line);
        at += strlen(line);
        if (!written) {
            buffer_format(&source, "%s\n", with_plain_spaces(arena, line));
            continue;
        }
        const WordsEntry entry = {written, key_without_name(arena, written, file.standard), number};
        buffer_format(&source, "[%s.%s]\n", entry.key ? entry.key : written, file.standard);
        PUSH(arena, file.entries, entry);
    }
    file.source = buffer_text(&source);
    return file;
}

static const char *full_key(Arena *arena, const WordsFile *file, const char *key)
{
    return text_format(arena, "%s.%s", key, file->standard);
}

/* A standard's words may change nothing that another standard prints. */
static void check_key(Context *cx, const WordsFile *file, const WordsEntry *entry, const Catalogue *words,
                      Map *seen)
{
    const Place place = {file->path, entry->line};
    const char *key = entry->key ? full_key(cx->arena, file, entry->key) : NULL;
    if (!key)
        FAIL(cx, place, "own-standard.key-foreign", plain(entry->written), plain(file->standard));
    else if (!catalogue_find(words, key))
        FAIL(cx, place, "own-standard.key-empty", plain(entry->written));
    else if (!map_add(cx->arena, seen, key))
        FAIL(cx, place, "own-standard.key-twice", plain(entry->written));
    else if (catalogue_find(cx->catalogue, key))
        FAIL(cx, place, "own-standard.key-taken", plain(entry->written));
}

bool own_words_add(Context *cx, Catalogue *catalogue, const Definition *definition)
{
    const size_t errors = cx->errors;
    const WordsFile file = words_read(cx->arena, definition);
    if (!bundle_find(&definition->files, OWN_WORDS)) {
        FAIL(cx, ((Place){definition->folder, 0}), "own-standard.words-missing", plain(file.standard));
        return false;
    }
    Catalogue words = {0};
    const size_t broken = catalogue_add(cx->arena, &words, file.source);
    if (broken)
        FAIL(cx, ((Place){file.path, broken}), "own-standard.words-broken", plain(file.standard));
    Map seen = {0};
    EACH(const WordsEntry, entry, file.entries)
        if (cx->errors == errors)
            check_key(cx, &file, entry, &words, &seen);
    if (cx->errors == errors)
        catalogue_add(cx->arena, catalogue, file.source);
    return cx->errors == errors;
}

/* ---- Labels ---- */

bool own_words_are_built_in(const char *tag, const char *attribute)
{
    const Dialects built_in = standards_dialects();
    for (size_t i = 0; i < built_in.count; i++)
        for (const ElementSpec *spec = built_in.items[i]->elements; spec->tag; spec++) {
            if (!text_equal(spec->tag, tag))
                continue;
            const AttributeSpec *known = spec->attributes;
            while (attribute && known->name && !text_equal(known->name, attribute))
                known++;
            if (!attribute || known->name)
                return true;
        }
    return false;
}

typedef struct {
    const char *key;
    const char *name; /* what it goes by without a label; NULL for one that needs none */
    Place place;
} OwnLabel;
typedef LIST(OwnLabel) OwnLabels;

static void list_attribute(Arena *arena, const char *tag, const Node *node, OwnLabels *labels)
{
    const char *name = node_code(node, "name");
    const bool worded = text_among(name, COMMON_ATTRIBUTES) || own_words_are_built_in(tag, name);
    PUSH(arena, *labels,
         ((OwnLabel){text_format(arena, "field.%s.%s", tag, name), worded ? NULL : name, node->place}));
    const Strings choices =
        node_has(node, "choices") ? text_split(arena, node_code(node, "choices"), ' ') : (Strings){0};
    EACH(const char *, choice, choices)
        PUSH(arena, *labels, (OwnLabel){.key = text_format(arena, "choice.%s.%s.%s", tag, name, *choice)});
}

/* All that the definition's elements can have. */
static OwnLabels labels_of(Arena *arena, const Definition *definition)
{
    OwnLabels labels = {0};
    EACH_CHILD(element, node_child(definition->root, "elements")) {
        const char *tag = node_code(element, "tag");
        if (node_has(element, "in"))
            PUSH(arena, labels,
                 ((OwnLabel){text_format(arena, "element.%s", tag), own_words_are_built_in(tag, NULL) ? NULL : tag,
                             element->place}));
        EACH_CHILD(attribute, element)
            list_attribute(arena, tag, attribute, &labels);
    }
    return labels;
}

void own_words_complete(Context *cx, Catalogue *catalogue, const Definition *definition)
{
    const char *standard = definition->standard.dialect.id;
    const OwnLabels labels = labels_of(cx->arena, definition);
    EACH(const OwnLabel, label, labels)
        if (label->name && !phrase_given(label_in_standard(cx, standard, label->key)))
            catalogue_add(cx->arena, catalogue,
                          text_format(cx->arena, "[%s.%s]\nen %s", label->key, standard, label->name));
    const Strings citing = text_split(cx->arena, CITING_KEYS, ' ');
    EACH(const char *, key, citing)
        if (!phrase_given(label_in_standard(cx, standard, *key)))
            map_put(cx->arena, &catalogue->wordings, text_format(cx->arena, "%s.%s", *key, standard),
                    map_get(&catalogue->wordings, text_format(cx->arena, "neutral.%s", *key)));
}

/* ---- What its author is told ---- */

static bool has_entry(const WordsFile *file, const char *key)
{
    EACH(const WordsEntry, entry, file->entries)
        if (text_equal(entry->key, key))
            return true;
    return false;
}

/* The keys that the node and those within it name, or may be worded by. */
static void list_keys(Arena *arena, const Node *node, Strings *keys)
{
    static const char *const GROUPS[][2] = {{"say", ""},           {"reason", ""},         {"id", "requirement."},
                                            {"clause", "clause."}, {"key", "indicator."},  {"factor", "detail."},
                                            {"name", "stated."},   {"reads", "statement."}};
    static const char CALL[] = "word('";
    for (size_t i = 0; i < COUNT_OF(GROUPS); i++)
        if (node_has(node, GROUPS[i][0]))
            PUSH(arena, *keys, text_format(arena, "%s%s", GROUPS[i][1], node_code(node, GROUPS[i][0])));
    const Strings described =
        node_has(node, "described") ? text_split(arena, node_code(node, "described"), ' ') : (Strings){0};
    EACH(const char *, name, described)
        PUSH(arena, *keys, text_format(arena, "field.product.%s", *name));
    EACH(const Attribute, attribute, node->attributes)
        for (const char *at = text_key(arena, attribute->text); (at = strstr(at, CALL));) {
            at += strlen(CALL);
            PUSH(arena, *keys, text_copy(arena, at, strcspn(at, "'")));
        }
    EACH_CHILD(child, node)
        list_keys(arena, child, keys);
}

/* Whether the program asks for that entry standard by standard. */
static bool replaces_built_in(const Context *cx, const char *key)
{
    const Dialects built_in = standards_dialects();
    for (size_t i = 0; i < built_in.count; i++)
        if (phrase_given(label_in_standard(cx, built_in.items[i]->id, key)))
            return true;
    return text_among(key, CITING_KEYS);
}

static void check_use(Context *cx, const WordsFile *file, const WordsEntry *entry, Strings used)
{
    Strings lacking = {0};
    EACH(const char *, key, used) {
        if (text_equal(*key, entry->key))
            return;
        if (!has_entry(file, *key))
            PUSH(cx->arena, lacking, *key);
    }
    if (replaces_built_in(cx, entry->key))
        return;
    const Strings near = suggest_near(cx->arena, entry->key, lacking, 1);
    const Phrase hint =
        !near.count ? word(cx, "own-standard.key-unused-advice")
                    : SAY(cx, "did-you-mean",
                          plain(is_label(cx->arena, near.items[0]) ? near.items[0]
                                                                   : full_key(cx->arena, file, near.items[0])));
    WARN(cx, ((Place){file->path, entry->line}), "own-standard.key-unused", plain(entry->written), hint);
}

/* The catalogue gives a language that an entry lacks the very text of the other. */
static bool has_one_language(const Context *cx, const WordsFile *file, const WordsEntry *entry)
{
    const Phrase text = label_in_standard(cx, file->standard, entry->key);
    return text.in[LANG_ZH] == text.in[LANG_EN];
}

/* A file that is all in one language is meant so. */
static void check_languages(Context *cx, const WordsFile *file)
{
    size_t single = 0;
    EACH(const WordsEntry, entry, file->entries)
        single += has_one_language(cx, file, entry);
    EACH(const WordsEntry, entry, file->entries)
        if (2 * single <= file->entries.count && has_one_language(cx, file, entry))
            WARN(cx, ((Place){file->path, entry->line}), "own-standard.key-one-language", plain(entry->written));
}

/* How many arguments a wording needs: 2 for "{1}". */
static size_t arguments_of(const Wording *wording)
{
    size_t count = 0;
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const char *const texts[] = {wording->text.in[lang], wording->hint.in[lang]};
        for (size_t i = 0; i < COUNT_OF(texts); i++)
            for (const char *at = texts[i]; at && (at = strchr(at, '{')); at++)
                if (at[1] >= '0' && at[1] <= '9' && at[2] == '}' && (size_t)(at[1] - '0') >= count)
                    count = (size_t)(at[1] - '0') + 1;
    }
    return count;
}

static void check_arguments(Context *cx, const WordsFile *file, const Node *node)
{
    EACH_CHILD(child, node)
        check_arguments(cx, file, child);
    if (!node_has(node, "say") || text_among(node->tag, "unit output-unit"))
        return;
    const char *key = own_key(cx, file->standard, node_code(node, "say"));
    const size_t with = node_has(node, "with") ? text_split(cx->arena, node_code(node, "with"), ';').count : 0;
    const size_t given = with + node_is(node, "range"), needed = arguments_of(catalogue_find(cx->catalogue, key));
    if (needed > given)
        FAIL(cx, node->place, "own-standard.argument-missing", plain(key), count_phrase(cx->arena, needed),
             count_phrase(cx->arena, given));
}

void own_words_check(Context *cx, const Definition *definition)
{
    const WordsFile file = words_read(cx->arena, definition);
    const OwnLabels labels = labels_of(cx->arena, definition);
    Strings used = {0};
    EACH(const OwnLabel, label, labels) {
        PUSH(cx->arena, used, label->key);
        if (label->name && !has_entry(&file, label->key))
            WARN(cx, label->place, "own-standard.label-missing", plain(label->name), plain(label->key));
    }
    list_keys(cx->arena, definition->root, &used);
    EACH(const WordsEntry, entry, file.entries)
        check_use(cx, &file, entry, used);
    check_languages(cx, &file);
    check_arguments(cx, &file, definition->root);
}
