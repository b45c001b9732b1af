/* PDF's syntax, read strictly. libqpdf forgives faults as it sees fit and does not tell where an object lies, so it
 * cannot say whether another reader would find the same objects. This parser accepts only what all readers agree
 * on. */
#pragma once

#include "base/text.h"

typedef enum {
    SYNTAX_NULL,
    SYNTAX_BOOLEAN,
    SYNTAX_NUMBER,
    SYNTAX_STRING,
    SYNTAX_NAME,
    SYNTAX_ARRAY,
    SYNTAX_DICTIONARY,
    SYNTAX_STREAM,
    SYNTAX_REFERENCE,
} SyntaxKind;

typedef struct PdfValue PdfValue;

typedef struct {
    const PdfValue *key; /* NULL in an array */
    const PdfValue *value;
} PdfEntry;

struct PdfValue {
    SyntaxKind kind;
    int generation; /* of a reference */
    double number;  /* also a boolean's 0 or 1, and the number of the object that a reference names */
    Bytes source;   /* as it is written, with no NUL after it */
    Bytes data;     /* a string, or a name with its slash, without escapes; a stream's stored bytes, with no NUL */
    LIST(PdfEntry) entries; /* of an array; or of a dictionary or stream, sorted by key and without null values */
};

typedef LIST(const PdfValue *) PdfValues;

typedef struct {
    Arena *arena;
    Bytes bytes;
    size_t at;
    size_t *budget;       /* how many more values may be read; parsers of one file share it */
    PdfValues references; /* all that have been read */
} PdfParser;

/* What stands for a value that is not there. */
extern const PdfValue PDF_NULL;

bool syntax_is_space(char c);
/* Steps over white space and comments. It stops at %%EOF, and at a comment that could be taken for structure. */
void syntax_skip(PdfParser *parser);
/* Each of these skips first, and then steps over what it names if that comes next. */
bool syntax_keyword(PdfParser *parser, const char *keyword);
bool syntax_count(PdfParser *parser, size_t *count);
/* NULL for a fault, such as a key that is given twice. */
PdfValue *syntax_value(PdfParser *parser);

/* The value under a key such as "/Type", as it is written: a reference is not followed. */
const PdfValue *value_at_key(const PdfValue *dictionary, const char *key);
bool value_is_name(const PdfValue *value, const char *name);
/* Whether it is a whole number that is not negative, which `count` then gets. */
bool value_count(const PdfValue *value, size_t *count);
/* Whether each key of the dictionary is among the space-separated `keys`. */
bool value_has_only(const PdfValue *dictionary, const char *keys);
/* A text string in UTF-8, fit for a terminal. NULL for any other value. */
const char *value_text(Arena *arena, const PdfValue *value);
