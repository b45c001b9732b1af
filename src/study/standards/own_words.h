/* The words.txt of a standard of the user's own. */
#pragma once

#include "study/definition/definition.h"

/* Enters each under a key that ends in the standard's name. False after adding the first problem. */
bool own_words_add(Context *cx, Catalogue *catalogue, const Definition *definition);
/* An element or an attribute that has no label goes by its name, and never by another's label. A message that
 * would cite another standard gets words that do not. */
void own_words_complete(Context *cx, Catalogue *catalogue, const Definition *definition);
/* For its author: reports labels that are missing, entries that nothing uses or that lack a language, and arguments
 * that a step does not give. */
void own_words_check(Context *cx, const Definition *definition);

/* Whether a built-in standard has that element, or that attribute unless it is NULL. It then has built-in words. */
bool own_words_are_built_in(const char *tag, const char *attribute);
