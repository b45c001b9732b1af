/* Showing a message. Its phrases read in XML's terms, and keep their key and arguments where a workbook or the web
 * page has other words for them. */
#pragma once

#include "base/context.h"
#include "base/term.h"

/* What the reader calls a term. An absent phrase leaves it as XML has it. */
typedef struct {
    Phrase (*name)(const void *state, const MessageTerm *term);
    const void *state;
} Vocabulary;

/* A message's text or hint in the vocabulary's terms, which may be NULL for those of XML. Under the web page's
 * catalogue, the page's advice takes the place of hints that name commands. */
Phrase message_shown(const Context *cx, Phrase phrase, const Vocabulary *vocabulary);
/* Adds the terms that the phrase names, in their order. */
void message_collect_terms(const Context *cx, Phrase phrase, MessageTerms *terms);

/* Arguments that are terms, for a slot that may hold other things too, or for a list. */
Phrase element_phrase(const Context *cx, const char *tag);
Phrase attribute_phrase(const Context *cx, const char *name);
Phrase choice_phrase(const Context *cx, const char *attribute, const char *code);
