#include "base/message.h"

#include <string.h>

static bool is_wide(uint32_t code_point)
{
    return code_point >= 0x2E80 && code_point <= 0xFF60;
}

/* A Chinese pattern has spaces round its arguments, for those that are Latin. Between two hanzi they go. */
static void add_piece(Buffer *out, const char *piece, size_t size)
{
    const bool before = out->size && out->data[out->size - 1] == ' ', after = size && *piece == ' ';
    if (before != after && out->size >= 3U + before) {
        const char *last = out->data + out->size - before - 3, *first = piece + after; /* a hanzi has three bytes */
        if (is_wide(text_next(&last)) && is_wide(text_next(&first))) {
            out->size -= before;
            piece += after;
            size -= after;
        }
    }
    buffer_append(out, piece, size);
}

/* Adds a pattern that has no marks, with its arguments put in. */
static void add_filled(const Context *cx, Buffer *out, const char *pattern, Arguments arguments, Lang lang)
{
    for (const char *at = pattern; *at;) {
        const bool slot = at[0] == '{' && at[1] >= '0' && (size_t)(at[1] - '0') < arguments.count && at[2] == '}';
        const size_t size = slot ? 3 : 1 + strcspn(at + 1, "{");
        if (slot) {
            const Phrase given = arguments.items[at[1] - '0'];
            const char *text = (phrase_given(given) ? given : word(cx, "not-provided")).in[lang];
            add_piece(out, text, strlen(text));
        } else {
            add_piece(out, at, size);
        }
        at += size;
    }
}

static Phrase fill(const Context *cx, Phrase pattern, const PhraseSource *source)
{
    if (!source->count || !phrase_given(pattern))
        return pattern;
    Phrase filled = {0};
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        Buffer out = {.arena = cx->arena};
        add_filled(cx, &out, pattern.in[lang], (Arguments){source->arguments, source->count}, lang);
        filled.in[lang] = buffer_text(&out);
    }
    if (pattern.source || phrases_have_source(source->arguments, source->count))
        filled.source = phrase_source_copy(cx->arena, source);
    return filled;
}

Message message_of(const Context *cx, const char *key)
{
    const Wording *wording = catalogue_find(cx->catalogue, key);
    return wording ? (Message){wording->text, wording->hint}
                   : (Message){.text = plain(text_format(cx->arena, "[%s]", key))};
}

Message message_make(const Context *cx, const char *key, const Phrase *args, size_t count)
{
    const Message pattern = message_of(cx, key);
    return (Message){fill(cx, pattern.text, &(PhraseSource){key, false, args, count}),
                     fill(cx, pattern.hint, &(PhraseSource){key, true, args, count})};
}

Phrase element_phrase(const Context *cx, const char *tag)
{
    return SAY(cx, "term.element", plain(tag));
}

Phrase attribute_phrase(const Context *cx, const char *name)
{
    return SAY(cx, "term.attribute", plain(name));
}

Phrase choice_phrase(const Context *cx, const char *attribute, const char *code)
{
    return SAY(cx, "term.choice", plain(attribute), plain(code));
}

/* One message being shown, in one language. */
typedef struct {
    const Context *cx;
    const Vocabulary *vocabulary;
    Lang lang;
    Buffer out;
    bool after_name; /* the last thing added was a term in the vocabulary's words */
} Showing;

static void show_phrase(Showing *showing, Phrase phrase);

/* Chinese has spaces only round Latin words, so a term that has become Chinese loses them. */
static void show_name(Showing *showing, const char *name)
{
    showing->out.size -= showing->lang == LANG_ZH && text_ends(buffer_text(&showing->out), " ");
    buffer_add(&showing->out, name);
    showing->after_name = true;
}

/* A part of a pattern, with any terms in it as XML has them. */
static void show_words(Showing *showing, const char *start, const char *end, Arguments arguments)
{
    Arena *arena = showing->cx->arena;
    if (start == end)
        return;
    start += showing->after_name && showing->lang == LANG_ZH && *start == ' ';
    showing->after_name = false;
    add_filled(showing->cx, &showing->out,
               term_marks_removed(arena, text_copy(arena, start, (size_t)(end - start))), arguments, showing->lang);
}

/* The argument whose slot begins here, if it has a source of its own. */
static const Phrase *argument_with_source(const char *at, Arguments arguments)
{
    const bool slot = at[0] == '{' && at[1] >= '0' && (size_t)(at[1] - '0') < arguments.count && at[2] == '}';
    return slot && arguments.items[at[1] - '0'].source ? &arguments.items[at[1] - '0'] : NULL;
}

static void show_pattern(Showing *showing, const char *pattern, Arguments arguments)
{
    const Vocabulary *vocabulary = showing->vocabulary;
    const char *at = pattern, *shown_to = pattern;
    while (*at) {
        MessageTerm term;
        const size_t size =
            vocabulary ? term_read(showing->cx->arena, pattern, at, arguments, showing->lang, &term) : 0;
        const Phrase name = size ? vocabulary->name(vocabulary->state, &term) : plain(NULL);
        const Phrase *argument = size ? NULL : argument_with_source(at, arguments);
        if (!phrase_given(name) && !argument) {
            at += size ? size : 1;
            continue;
        }
        show_words(showing, shown_to, at, arguments);
        if (argument)
            show_phrase(showing, *argument);
        else
            show_name(showing, name.in[showing->lang]);
        shown_to = at += argument ? 3 : size;
    }
    show_words(showing, shown_to, at, arguments);
}

static void show_joined(Showing *showing, const PhraseSource *source)
{
    const Phrase separator = source->arguments[0];
    for (size_t i = 1; i < source->count; i++) {
        if (i > 1 && phrase_given(separator))
            buffer_add(&showing->out, separator.in[showing->lang]);
        show_phrase(showing, source->arguments[i]);
    }
}

static void show_phrase(Showing *showing, Phrase phrase)
{
    const PhraseSource *source = phrase.source;
    const char *pattern = source && source->key
                              ? catalogue_pattern(showing->cx->catalogue, source->key, source->hint, showing->lang)
                              : NULL;
    showing->after_name = false;
    if (pattern)
        show_pattern(showing, pattern, (Arguments){source->arguments, source->count});
    else if (source && !source->key)
        show_joined(showing, source);
    else
        buffer_add(&showing->out, phrase.in[showing->lang]);
}

static const char *shown_in(const Context *cx, Phrase phrase, const Vocabulary *vocabulary, Lang lang)
{
    if (!phrase.source)
        return phrase.in[lang];
    Showing showing = {cx, vocabulary, lang, {.arena = cx->arena}, false};
    show_phrase(&showing, phrase);
    return buffer_text(&showing.out);
}

Phrase message_shown(const Context *cx, Phrase phrase, const Vocabulary *vocabulary)
{
    if (!vocabulary && !cx->catalogue->for_page)
        return phrase;
    Phrase shown = {0};
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        shown.in[lang] = shown_in(cx, phrase, vocabulary, lang);
    return shown;
}

typedef struct {
    Arena *arena;
    MessageTerms *terms;
} Collector;

static Phrase collect(const void *state, const MessageTerm *term)
{
    const Collector *collector = state;
    PUSH(collector->arena, *collector->terms, *term);
    return plain(NULL);
}

void message_collect_terms(const Context *cx, Phrase phrase, MessageTerms *terms)
{
    shown_in(cx, phrase, &(Vocabulary){collect, &(Collector){cx->arena, terms}}, LANG_EN);
}
