#include "base/spreadsheet/package.h"

#include <libxml/parser.h>
#include <string.h>
#include <zip.h>

struct Package {
    Context *cx;
    const char *path;
    zip_t *zip;
    size_t unpacked;
};

struct PartTag {
    const xmlChar **fields; /* five for each attribute: name, prefix, namespace, value, its end */
    size_t count;
    Buffer *value;
};

typedef struct {
    PartVisitor visitor;
    xmlParserCtxt *parser;
    Buffer text, value;
    size_t depth;
    bool stopped, broken;
} Walk;

enum { MOST_DEPTH = 64 };

static void close_zip(void *zip)
{
    zip_discard(zip);
}

bool package_damaged(Package *package, const char *part)
{
    FAIL(package->cx, ((Place){package->path, 0}), "workbook-damaged", plain(part));
    return false;
}

static bool too_large(Package *package)
{
    FAIL(package->cx, ((Place){package->path, 0}), "workbook-too-large",
         count_phrase(package->cx->arena, PACKAGE_MOST_MEGABYTES));
    return false;
}

Package *package_open(Context *cx, const char *path, Bytes bytes)
{
    Package *package = NEW(cx->arena, Package);
    zip_source_t *source = zip_source_buffer_create(bytes.data, bytes.size, 0, NULL);
    *package = (Package){cx, path, source ? zip_open_from_source(source, ZIP_RDONLY, NULL) : NULL, 0};
    if (!package->zip) {
        zip_source_free(source);
        package_damaged(package, "ZIP");
        return NULL;
    }
    arena_defer(cx->arena, close_zip, package->zip);
    return package;
}

/* The part's index in the ZIP file, or -1. Some exporters on Windows write its path with backslashes. */
static zip_int64_t locate(const Package *package, const char *part)
{
    const zip_int64_t index = zip_name_locate(package->zip, part, ZIP_FL_NOCASE);
    if (index >= 0)
        return index;
    Buffer other = {.arena = package->cx->arena};
    for (; *part; part++)
        buffer_add_char(&other, (char)(*part == '/' ? '\\' : *part));
    return zip_name_locate(package->zip, buffer_text(&other), ZIP_FL_NOCASE);
}

bool package_has(const Package *package, const char *part)
{
    return locate(package, part) >= 0;
}

const char *tag_attribute(const PartTag *tag, const char *name)
{
    for (const xmlChar **field = tag->fields; field && field < tag->fields + 5 * tag->count; field += 5)
        if (text_equal((const char *)field[0], name)) {
            tag->value->size = 0;
            buffer_append(tag->value, field[3], (size_t)(field[4] - field[3]));
            return tag->value->data;
        }
    return NULL;
}

static void stop(Walk *walk, bool broken)
{
    walk->stopped = true;
    walk->broken = broken;
    xmlStopParser(walk->parser);
}

static void on_doctype(void *data, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
    (void)name, (void)public_id, (void)system_id;
    stop(data, true);
}

static void on_start(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int attribute_count, int defaulted,
                     const xmlChar **attributes)
{
    (void)prefix, (void)uri, (void)namespace_count, (void)namespaces, (void)defaulted;
    Walk *walk = data;
    const PartTag tag = {attributes, (size_t)attribute_count, &walk->value};
    walk->text.size = 0;
    if (++walk->depth > MOST_DEPTH)
        stop(walk, true);
    else if (walk->visitor.open && !walk->visitor.open(walk->visitor.data, (const char *)name, &tag))
        stop(walk, false);
}

static void on_text(void *data, const xmlChar *text, int size)
{
    buffer_append(&((Walk *)data)->text, text, (size_t)size);
}

static void on_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    (void)prefix, (void)uri;
    Walk *walk = data;
    walk->depth--;
    if (!walk->stopped && walk->visitor.close &&
        !walk->visitor.close(walk->visitor.data, (const char *)name, walk->text.size ? walk->text.data : ""))
        stop(walk, false);
    walk->text.size = 0;
}

/* libxml2 would print its complaints; the parser's own state tells that there was one. */
static void on_error(void *data, const char *format, ...)
{
    (void)data, (void)format;
}

static bool feed(Package *package, zip_file_t *file, Walk *walk, const char *part)
{
    char block[1 << 15];
    for (zip_int64_t size = 1; size && !walk->stopped;) {
        size = zip_fread(file, block, sizeof block);
        if (size < 0)
            return package_damaged(package, part);
        package->unpacked += (size_t)size;
        if (package->unpacked > (size_t)PACKAGE_MOST_MEGABYTES << 20)
            return too_large(package);
        if (xmlParseChunk(walk->parser, block, (int)size, !size) != 0 && !walk->stopped)
            return package_damaged(package, part);
    }
    return walk->broken ? package_damaged(package, part) : !walk->stopped;
}

bool package_walk(Package *package, const char *part, PartVisitor visitor)
{
    zip_stat_t status;
    const zip_int64_t index = locate(package, part);
    if (index < 0)
        return package_damaged(package, part);
    if (zip_stat_index(package->zip, (zip_uint64_t)index, 0, &status) == 0 &&
        status.size > ((size_t)PACKAGE_MOST_MEGABYTES << 20) - package->unpacked)
        return too_large(package);
    zip_file_t *file = zip_fopen_index(package->zip, (zip_uint64_t)index, 0);
    if (!file)
        return package_damaged(package, part);
    xmlSAXHandler handler = {.initialized = XML_SAX2_MAGIC,
                             .internalSubset = on_doctype,
                             .startElementNs = on_start,
                             .endElementNs = on_end,
                             .characters = on_text,
                             .ignorableWhitespace = on_text,
                             .cdataBlock = on_text};
    Arena *scratch = arena_new();
    Walk walk = {.visitor = visitor, .text = {.arena = scratch}, .value = {.arena = scratch}};
    xmlSetGenericErrorFunc(NULL, on_error);
    walk.parser = xmlCreatePushParserCtxt(&handler, &walk, NULL, 0, NULL);
    /* NOENT only turns &amp; into "&" here: a DOCTYPE is refused, so there are no entities. */
    const bool good = walk.parser && xmlCtxtUseOptions(walk.parser, XML_PARSE_NONET | XML_PARSE_NOENT) == 0
                          ? feed(package, file, &walk, part)
                          : package_damaged(package, part);
    xmlFreeParserCtxt(walk.parser);
    zip_fclose(file);
    arena_free(scratch);
    return good;
}
