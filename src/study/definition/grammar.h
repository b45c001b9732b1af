/* The elements and attributes of standard.xml. Its reader and its XSD both come from one table. */
#pragma once

#include "study/inventory/node.h"

Schema grammar_schema(Arena *arena);
/* The descriptions are as those of XsdNotes. */
const char *grammar_xsd(Arena *arena, Map descriptions);
/* Checks the shape of the whole tree, and converts its attributes. False after adding each fault. */
bool grammar_check(Context *cx, Node *root);

/* A bit for each word of the attribute, by its place among the space-separated `known`. Reports any other word. */
unsigned grammar_bits(Context *cx, const Node *node, const char *attribute, const char *known);
/* The place of a choice that has been checked among the space-separated `known`; 0 where none is given. */
unsigned grammar_index(Arena *arena, const Node *node, const char *attribute, const char *known);
/* Reports an attribute that is not small letters, digits and hyphens, beginning with a letter. */
bool grammar_is_name(Context *cx, const Node *node, const char *attribute);
bool grammar_text_is_name(Context *cx, Place place, const char *name);

/* In the order of ValueType, Flow, UpstreamPolicy, EmissionBase, MassBase and Verdict. */
#define GRAMMAR_TYPES "text code choice flag date month number count ratio quantity measure rate factor"
#define GRAMMAR_FLOWS                                                                                              \
    "material component electricity heat energy combustion upstream resource emission waste transport "            \
    "replacement recycling removal"
#define GRAMMAR_UPSTREAM "required if-given never"
#define GRAMMAR_EMISSION_BASES "to-gate total own-stage"
#define GRAMMAR_MASS_BASES "product materials"
#define GRAMMAR_VERDICTS "met not-met not-applicable undecided by-method by-person"
