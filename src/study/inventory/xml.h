/* XML to a tree of unchecked nodes. Nothing is ever fetched, and a DOCTYPE is refused. */
#pragma once

#include "study/inventory/node.h"

enum { XML_MOST_LEVELS = 32, XML_MOST_LINES = 100000, XML_MOST_ELEMENTS = 1000000 };

/* NULL after reporting why the bytes are not well-formed XML. */
Node *xml_parse(Context *cx, const char *path, Bytes bytes);
/* An element's text or a comment as it is kept: each line trimmed. NULL when nothing is left. */
const char *xml_text(Arena *arena, const char *text);
