/* How an entry of the catalogue names a part of an inventory. Each mark reads in XML's terms as on the right:
 *
 *   <transport mode="road">   an element, with any of its attributes    as it is written
 *   mass="45 g"               an attribute with a value                 as it is written
 *   <!-- … -->                a remark                                  as it is written
 *   {@<transport>}            an element                                transport
 *   {@mass}                   an attribute                              mass
 *   {@product.mass}           an attribute of that element              mass
 *   {@mode=road}              a choice of that attribute                road
 *   {line line {1}}           the place whose line is that argument     line {1}
 *   {=value}                  a word that only looks like a term        value
 *   {at factor footprint}     the cell at fault, in the English text    nothing
 *
 * The cell at fault is that of the first of those attributes that the element has. An argument may stand for any
 * name or value: <{0}>, {0}="{1}", {@{0}}. */
#pragma once

#include "base/phrase.h"

typedef enum { TERM_ELEMENT, TERM_ATTRIBUTE, TERM_CHOICE, TERM_REMARK, TERM_LINE, TERM_AT } TermKind;

typedef struct MessageTerm MessageTerm;
typedef LIST(MessageTerm) MessageTerms;

struct MessageTerm {
    TermKind kind;
    const char *element, *attribute; /* NULL where the mark names none */
    const char
        *value; /* of an attribute, if it has one; a choice's code; a line's number; the attributes of TERM_AT */
    MessageTerms attributes; /* of an element */
};

typedef struct {
    const Phrase *items;
    size_t count;
} Arguments;

/* False if the pattern surely has no mark. */
bool term_may_be_in(const char *pattern);
/* The pattern as it reads for XML, with its arguments still to be put in. It is the pattern itself if they are the
 * same. */
const char *term_marks_removed(Arena *arena, const char *pattern);
/* Reads the term that begins at `at` within the pattern, and returns its size there. 0 where none begins. */
size_t term_read(Arena *arena, const char *pattern, const char *at, Arguments arguments, Lang lang,
                 MessageTerm *term);
