/* What every step of one document's making needs: its memory, the words to speak in, and the problems found. */
#pragma once

#include "base/catalogue.h"
#include "base/cells.h"

typedef enum { SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

typedef struct {
    const char *file; /* NULL when no file is at fault */
    size_t line;      /* from 1; 0 for the whole file */
} Place;

typedef struct {
    Phrase text, hint;
} Message;

typedef struct {
    Severity severity;
    Place place;
    Message message;
    const char *attribute; /* the one at fault, or NULL */
} Diagnostic;

/* Where each line of one model's inventory stands in its family's file. A place in the model's inventory has this
 * very pointer as its `file`, which tells it from a place in the family's. */
typedef struct {
    const char *model, *file;
    LIST(Place) by_line; /* from line 1 */
} Origins;

typedef struct {
    Arena *arena;
    const Catalogue *catalogue;
    LIST(Diagnostic) diagnostics;
    size_t errors, warnings;
    const CellMap *cells;   /* where the document was read from a workbook */
    const Origins *origins; /* where it is one model of a family */
} Context;

/* "note", "warning" or "error". */
const char *severity_name(Severity severity);

/* The catalogue's entry with its arguments put in. An absent argument reads "not provided". base/term.h says how an
 * entry names an element or an attribute, and base/message.h shows it for a workbook or the web page. */
Message message_make(const Context *cx, const char *key, const Phrase *args, size_t count);
Message message_of(const Context *cx, const char *key);
Phrase word(const Context *cx, const char *key);
/* The entry "group.name"; absent when there is none, or when `name` is NULL. */
Phrase word_in(const Context *cx, const char *group, const char *name);
/* "a、b、c" and "a, b, c". */
Phrase word_list(const Context *cx, Phrases parts);

void context_report(Context *cx, Severity severity, Place place, Message message);

/* Names the attribute that the last report is about. */
void context_blame(Context *cx, const char *attribute);
/* The place in the file that the user wrote. */
Place context_origin(const Context *cx, Place place);
/* "oven.xml:42", or "oven.xlsx:Sheet!C7 (heading)". `attribute` may be NULL. */
const char *context_place_name(const Context *cx, Place place, const char *attribute);

#define MESSAGE(cx, key, ...) message_make(cx, key, PHRASES(__VA_ARGS__))
#define SAY(cx, key, ...) (MESSAGE(cx, key, __VA_ARGS__).text)
#define FAIL(cx, place, key, ...) context_report(cx, SEVERITY_ERROR, place, MESSAGE(cx, key, __VA_ARGS__))
#define WARN(cx, place, key, ...) context_report(cx, SEVERITY_WARNING, place, MESSAGE(cx, key, __VA_ARGS__))
/* For a message with no arguments. */
void context_fail(Context *cx, Place place, const char *key);
void context_warn(Context *cx, Place place, const char *key);
