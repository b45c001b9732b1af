#include "trust/pdfread/xmp.h"

#include <libxml/parser.h>
#include <stdlib.h>
#include <string.h>

#define RDF "http://www.w3.org/1999/02/22-rdf-syntax-ns#"

static bool tells_of_saving(const char *name)
{
    return text_starts(name, "http://ns.adobe.com/xap/1.0/mm/") ||
           text_among(name, "http://ns.adobe.com/pdf/1.3/Producer http://ns.adobe.com/xap/1.0/ModifyDate "
                            "http://ns.adobe.com/xap/1.0/MetadataDate http://purl.org/dc/elements/1.1/format "
                            "http://ns.adobe.com/pdf/1.3/PDFVersion " RDF "about");
}

static const char *full_name(Arena *arena, const xmlNs *space, const xmlChar *name)
{
    return text_format(arena, "%s%s", space && space->href ? (const char *)space->href : "", (const char *)name);
}

/* Adds the texts among the nodes and below them, one a line. One that is part of an earlier one says nothing new:
 * iText lists the author "A Co., Ltd." again as "A Co." and "Ltd.". */
static void add_texts(const xmlNode *nodes, Buffer *texts)
{
    for (const xmlNode *node = nodes; node; node = node->next) {
        if (node->type == XML_ELEMENT_NODE)
            add_texts(node->children, texts);
        if ((node->type != XML_TEXT_NODE && node->type != XML_CDATA_SECTION_NODE) || !node->content)
            continue;
        const char *text =
            text_trim(texts->arena, (const char *)node->content, strlen((const char *)node->content));
        if (!strstr(buffer_text(texts), text))
            buffer_format(texts, "%s\n", text);
    }
}

/* A property may be written as an attribute or as an element. */
static void add_property(Arena *arena, Strings *properties, const char *name, const xmlNode *value)
{
    Buffer texts = {.arena = arena};
    add_texts(value, &texts);
    const char *text = buffer_text(&texts);
    if (text_ends(name, "Date") && text_ends(text, "+00:00\n"))
        text = text_format(arena, "%.*sZ\n", (int)(texts.size - strlen("+00:00\n")), text);
    if (*text && !tells_of_saving(name))
        PUSH(arena, *properties, text_format(arena, "%s=%s", name, text));
}

/* libxml2 limits the depth. */
static void collect(Arena *arena, const xmlNode *node, Strings *properties)
{
    const bool description = text_equal(full_name(arena, node->ns, node->name), RDF "Description");
    for (const xmlAttr *attribute = node->properties; description && attribute; attribute = attribute->next)
        add_property(arena, properties, full_name(arena, attribute->ns, attribute->name), attribute->children);
    for (const xmlNode *child = node->children; child; child = child->next)
        if (child->type == XML_ELEMENT_NODE && description)
            add_property(arena, properties, full_name(arena, child->ns, child->name), child->children);
        else if (child->type == XML_ELEMENT_NODE)
            collect(arena, child, properties);
}

static int by_text(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* Sorted. False if it is no XML, or has a DOCTYPE. */
static bool read_properties(Arena *arena, Bytes xmp, Strings *properties)
{
    xmlDoc *document =
        strstr(xmp.data, "<!DOCTYPE") || strlen(xmp.data) != xmp.size
            ? NULL
            : xmlReadMemory(xmp.data, (int)xmp.size, NULL, "UTF-8",
                            XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING | XML_PARSE_IGNORE_ENC);
    const xmlNode *root = document && !document->intSubset ? xmlDocGetRootElement(document) : NULL;
    const bool good = root != NULL;
    if (good)
        collect(arena, root, properties);
    xmlFreeDoc(document);
    if (properties->count)
        qsort(properties->items, properties->count, sizeof *properties->items, by_text);
    return good;
}

bool xmp_says_the_same(Arena *arena, Bytes earlier, Bytes later)
{
    Strings a = {0}, b = {0};
    bool same = read_properties(arena, earlier, &a) && read_properties(arena, later, &b) && a.count == b.count;
    for (size_t i = 0; same && i < a.count; i++)
        same = text_equal(a.items[i], b.items[i]);
    return same;
}
