#include "trust/pdfread/xmp.h"

#include "base/date.h"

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

/* Steps over `before` and that many digits, and gives their value. Where they are not there it gives -1, and stays.
 */
static int take_number(const char **at, const char *before, size_t digits)
{
    if (!text_starts(*at, before))
        return -1;
    const char *start = *at + strlen(before);
    if (strspn(start, "0123456789") != digits)
        return -1;
    *at = start + digits;
    return (int)strtol(start, NULL, 10);
}

/* The seconds since 1970 of a date with a time and a zone, so that 08:00+08:00 is 00:00:00.000Z. Any other text
 * comes back as it is. */
static const char *as_instant(Arena *arena, const char *text)
{
    const char *at = text;
    const int year = take_number(&at, "", 4), month = take_number(&at, "-", 2), day = take_number(&at, "-", 2);
    const int hour = take_number(&at, "T", 2), minute = take_number(&at, ":", 2), second = take_number(&at, ":", 2);
    if (year < 1 || month < 1 || month > 12 || day < 1 || hour < 0 || minute < 0)
        return text;
    if (*at == '.')
        at += 1 + strspn(at + 1, "0");
    int ahead = 0; /* of UTC, in minutes */
    if (*at == '+' || *at == '-') {
        const int sign = *at++ == '+' ? 1 : -1;
        const int hours = take_number(&at, "", 2), minutes = take_number(&at, ":", 2);
        if (hours < 0 || minutes < 0)
            return text;
        ahead = sign * (hours * 60 + minutes);
    } else if (*at++ != 'Z') {
        return text;
    }
    const long long minutes = ((long long)date_serial((Date){year, month, day}) * 24 + hour) * 60 + minute - ahead;
    return text_equal(at, "\n") ? text_format(arena, "%lld s", minutes * 60 + (second > 0 ? second : 0)) : text;
}

/* A property may be written as an attribute or as an element. */
static void add_property(Arena *arena, Strings *properties, const char *name, const xmlNode *value)
{
    Buffer texts = {.arena = arena};
    add_texts(value, &texts);
    const char *text = buffer_text(&texts);
    if (text_ends(name, "Date"))
        text = as_instant(arena, text);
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
    text_sort(properties);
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
