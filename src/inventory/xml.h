/* XML to a tree of unchecked nodes. Nothing is ever fetched, and a DOCTYPE is refused. */
#pragma once

#include "inventory/node.h"

enum { XML_MOST_LEVELS = 32 };

/* NULL after reporting why the bytes are not well-formed XML. */
Node *xml_parse(Context *cx, const char *path, Bytes bytes);
