/* Messages are written in the terms of the XML. For a workbook they are put in those of its sheets and columns. */
#include "exchange/workbook/glossary.h"

#include <string.h>

typedef struct {
    Gloss *gloss;
    Arena *arena;
    Lang lang;
    Strings terms; /* the bare words that may still be replaced */
    Buffer out;
    const char *attribute; /* the last that was named, whose codes may follow */
} Rewording;

static bool is_latin(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '-' || c == '_';
}

/* The name that begins here, or NULL. */
static const char *name_at(Arena *arena, const char *text, const char *at)
{
    const size_t size = strspn(at, NAME_LETTERS);
    return size && *at != '-' && !is_latin(at[size]) && (at == text || !is_latin(at[-1]))
               ? text_copy(arena, at, size)
               : NULL;
}

/* The element whose tag opens or closes here, or NULL. */
static const char *tag_at(const Gloss *g, const char *at)
{
    const char *tag = *at == '<' ? name_at(g->cx->arena, at, at + 1 + (at[1] == '/')) : NULL;
    return tag && strchr(at, '>') && gloss_knows_element(g, tag) ? tag : NULL;
}

/* Steps over `name="value"`, and returns the value. NULL where the name has none. */
static const char *take_value(Arena *arena, const char **at, const char *name)
{
    const char *rest = *at + strlen(name), *end = text_starts(rest, "=\"") ? strchr(rest + 2, '"') : NULL;
    if (!end)
        return NULL;
    *at = end + 1;
    return text_copy(arena, rest + 2, (size_t)(end - rest - 2));
}

/* In Chinese, a small Latin word that stands by itself is a term. In English it looks like any other word, so the
 * Chinese twin says which words are meant. A quoted word, or one beside other Latin words, is the user's. */
static Strings bare_terms(const Gloss *g, const char *chinese)
{
    Strings terms = {0};
    bool quoted = false;
    for (const char *at = chinese; *at; at++) {
        quoted = *at == '"' ? !quoted : text_starts(at, "“") || (quoted && !text_starts(at, "”"));
        const char *name = quoted ? NULL : name_at(g->cx->arena, chinese, at);
        if (!name)
            continue;
        const char *end = at + strlen(name);
        const bool joined = (at > chinese && strchr("<[./", at[-1])) || (*end && strchr("=./", *end)) ||
                            (at > chinese + 1 && at[-1] == ' ' && is_latin(at[-2])) ||
                            (*end == ' ' && is_latin(end[1]));
        if (!joined)
            PUSH(g->cx->arena, terms, name);
    }
    return terms;
}

static bool is_term(const Rewording *r, const char *name)
{
    EACH(const char *const, term, r->terms)
        if (text_equal(*term, name))
            return true;
    return false;
}

static bool take_term(Rewording *r, const char *name)
{
    static const char *const ARTICLES[] = {" a ", " an ", " the ", " no ", " its ", " this ", " \"", "[", "<"};
    for (size_t i = 0; i < COUNT_OF(ARTICLES); i++)
        if (text_ends(text_format(r->arena, " %s", buffer_text(&r->out)), ARTICLES[i]))
            return false;
    EACH(const char *, term, r->terms)
        if (text_equal(*term, name)) {
            *term = NULL;
            return true;
        }
    return false;
}

/* Steps over a tag with its attributes. A closing tag says nothing. */
static Phrase take_element(const Rewording *r, const char **at, const char *tag)
{
    const Context *cx = r->gloss->cx;
    const char *start = *at;
    Phrases fields = {0};
    for (*at += strspn(start, "</") + strlen(tag); **at && **at != '>';) {
        const char *name = name_at(r->arena, start, *at), *value = name ? take_value(r->arena, at, name) : NULL;
        if (value)
            PUSH(r->arena, fields, gloss_attribute(r->gloss, tag, name, value));
        else
            ++*at;
    }
    *at += **at == '>';
    if (text_starts(*at, "…</"))
        *at += strlen("…");
    const Phrase element = start[1] == '/' ? plain(NULL) : gloss_element(r->gloss, tag);
    return fields.count ? SAY(cx, "gloss.with", element, word_list(cx, fields)) : element;
}

/* Steps over the term that begins here, and says what the workbook calls it. It stays where none begins. */
static Phrase take_any(Rewording *r, const char *text, const char **at)
{
    const char *tag = tag_at(r->gloss, *at), *name = name_at(r->arena, text, *at);
    if (tag)
        return take_element(r, at, tag);
    if (text_starts(*at, "<!-- … -->")) {
        *at += strlen("<!-- … -->");
        return gloss_remarks(r->gloss);
    }
    const char *value = name ? take_value(r->arena, at, name) : NULL;
    const Phrase choice =
        name && !value && is_term(r, name) ? gloss_choice(r->gloss, r->attribute, name) : plain(NULL);
    if (name && phrase_given(choice) && take_term(r, name)) {
        *at += strlen(name);
        return choice;
    }
    if (!value && !(name && is_term(r, name) && gloss_knows_attribute(r->gloss, name) && take_term(r, name)))
        return plain(NULL);
    r->attribute = name;
    *at += value ? 0 : strlen(name);
    return gloss_attribute(r->gloss, NULL, name, value);
}

static const char *reword_text(Rewording *r, const char *text)
{
    for (const char *at = text; *at;) {
        const char *start = at;
        const Phrase said = take_any(r, text, &at);
        if (at == start) {
            buffer_add_char(&r->out, *at++);
        } else if (phrase_given(said)) {
            /* Chinese has spaces only round Latin words. */
            r->out.size -= r->lang == LANG_ZH && text_ends(buffer_text(&r->out), " ");
            at += r->lang == LANG_ZH && *at == ' ';
            buffer_add(&r->out, said.in[r->lang]);
        }
    }
    return buffer_text(&r->out);
}

static Phrase reword_phrase(Gloss *g, Phrase phrase)
{
    Phrase reworded = phrase;
    for (Lang lang = 0; phrase_given(phrase) && lang < LANG_COUNT; lang++) {
        Rewording r = {g, g->cx->arena, lang, bare_terms(g, phrase.in[LANG_ZH]), {.arena = g->cx->arena}, NULL};
        reworded.in[lang] = reword_text(&r, phrase.in[lang]);
    }
    return reworded;
}

Message glossary_explain(const Context *cx, const Diagnostic *diagnostic)
{
    const Message message = diagnostic->message;
    if (!cx->cells || !text_equal(diagnostic->place.file, cx->cells->file))
        return message;
    Gloss g = gloss_at(cx, diagnostic->place);
    const char *const parts[] = {message.text.in[LANG_ZH], message.hint.in[LANG_ZH]};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        for (const char *at = parts[i] ? strchr(parts[i], '<') : NULL; at; at = strchr(at + 1, '<'))
            if (tag_at(&g, at))
                PUSH(cx->arena, g.named, tag_at(&g, at));
    return (Message){reword_phrase(&g, message.text), reword_phrase(&g, message.hint)};
}
