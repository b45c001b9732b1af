/* The ZIP package of an Office file, and the XML parts in it. */
#pragma once

#include "base/context.h"

enum { PACKAGE_MOST_MEGABYTES = 256 };

typedef struct Package Package;
typedef struct PartTag PartTag;

/* Names come without their prefixes. Either function may be NULL, and returns false to stop after an error. */
typedef struct {
    bool (*open)(void *data, const char *name, const PartTag *tag);
    /* `text` is what stood since the last tag, and lasts for the call alone. */
    bool (*close)(void *data, const char *name, const char *text);
    void *data;
} PartVisitor;

/* It lives in the context's arena. NULL after an error. */
Package *package_open(Context *cx, const char *path, Bytes bytes);
bool package_has(const Package *package, const char *part);
/* False after an error. Unpacking counts against the limit, whatever size the package claims. */
bool package_walk(Package *package, const char *part, PartVisitor visitor);
/* Reports that the part is not as its format demands, and returns false. */
bool package_damaged(Package *package, const char *part);
/* NULL when there is none. It lasts until the next call. */
const char *tag_attribute(const PartTag *tag, const char *name);
