#include "study/inventory/xml.h"

#include "base/encoding.h"
#include "base/sniff.h"

#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <string.h>

typedef struct {
    Node *node, *last_child;
    Buffer text;
} Level;

typedef struct {
    Context *cx;
    const char *path;
    xmlParserCtxt *parser;
    size_t lines_before; /* those that stood before the text that libxml2 sees */
    Level levels[XML_MOST_LEVELS];
    size_t depth;
    size_t lines, elements;
    Buffer comment; /* that waits for its element */
    Node *root;
    bool failed;
} InventoryReader;

static const char *chars(const xmlChar *text)
{
    return (const char *)text;
}

/* libxml2 reports an element where its start tag ends. People look for the line where it begins. */
static Place tag_place(const InventoryReader *reader)
{
    const xmlParserInput *input = reader->parser->input;
    size_t line = (size_t)input->line;
    for (const xmlChar *at = input->cur; at > input->base && at[-1] != '<'; at--)
        line -= at[-1] == '\n';
    return (Place){reader->path, line + reader->lines_before};
}

static void refuse(InventoryReader *reader, Message message)
{
    context_report(reader->cx, SEVERITY_ERROR, tag_place(reader), message);
    reader->failed = true;
    xmlStopParser(reader->parser);
}

static void on_doctype(void *data, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
    (void)name, (void)public_id, (void)system_id;
    InventoryReader *reader = data;
    refuse(reader, message_of(reader->cx, "xml-doctype"));
}

static const char *qualified(Arena *arena, const xmlChar *prefix, const xmlChar *name)
{
    return prefix ? text_format(arena, "%s:%s", chars(prefix), chars(name))
                  : text_copy(arena, chars(name), strlen(chars(name)));
}

static void add_attributes(Arena *arena, Node *node, const xmlChar **fields, size_t count)
{
    node->attributes.items = NEW_ARRAY(arena, Attribute, count);
    node->attributes.capacity = count;
    for (const xmlChar **field = fields; count--; field += 5) { /* name, prefix, namespace, value, its end */
        if (text_equal(chars(field[2]), "http://www.w3.org/2001/XMLSchema-instance"))
            continue;
        const char *text = text_trim(arena, chars(field[3]), (size_t)(field[4] - field[3]));
        PUSH(arena, node->attributes, (Attribute){.name = qualified(arena, field[1], field[0]), .text = text});
    }
}

/* Line breaks are the user's; the indentation around them is the file's. */
const char *xml_text(Arena *arena, const char *text)
{
    text = *text ? text_trim(arena, text, strlen(text)) : text;
    if (!*text)
        return NULL;
    Buffer out = {.arena = arena};
    const Strings lines = text_split(arena, text, '\n');
    EACH(const char *, line, lines)
        buffer_format(&out, "%s%s", out.size ? "\n" : "", *line);
    return buffer_text(&out);
}

static void on_comment(void *data, const xmlChar *text)
{
    InventoryReader *reader = data;
    const char *tidy = xml_text(reader->cx->arena, chars(text));
    if (tidy)
        buffer_format(&reader->comment, "%s%s", reader->comment.size ? "\n" : "", tidy);
}

static void take_comment(InventoryReader *reader, Node *node)
{
    Arena *arena = reader->cx->arena;
    if (reader->comment.size)
        node->comment = node->comment ? text_format(arena, "%s\n%s", node->comment, reader->comment.data)
                                      : reader->comment.data;
    reader->comment = (Buffer){.arena = arena};
}

/* A line is what stands directly in a stage, a process or a component, but for a line's suppliers and legs. */
static bool is_within_limits(InventoryReader *reader, const char *tag)
{
    const char *above = reader->depth ? reader->levels[reader->depth - 1].node->tag : "";
    reader->lines += text_equal(above, "component")
                         ? !text_among(tag, "supplier transport process")
                         : text_among(above, STAGE_TAGS " process") && !text_among(tag, "allocation process");
    const char *key = reader->depth == XML_MOST_LEVELS         ? "xml-too-deep"
                      : reader->lines > XML_MOST_LINES         ? "too-many-lines"
                      : ++reader->elements > XML_MOST_ELEMENTS ? "too-many-elements"
                                                               : NULL;
    const size_t most = reader->depth == XML_MOST_LEVELS ? XML_MOST_LEVELS
                        : reader->lines > XML_MOST_LINES ? XML_MOST_LINES
                                                         : XML_MOST_ELEMENTS;
    if (key)
        refuse(reader, MESSAGE(reader->cx, key, count_phrase(reader->cx->arena, most)));
    return !key;
}

/* Gives the text that has been read to its element. What stands after a figure is that figure's text, and so keeps
 * its place between this figure and the next. */
static void take_text(Arena *arena, Level *level)
{
    Node *owner = node_is(level->last_child, "figure") ? level->last_child : level->node;
    const char *text = xml_text(arena, buffer_text(&level->text));
    if (text)
        owner->text = owner->text ? text_format(arena, "%s\n%s", owner->text, text) : text;
    level->text = (Buffer){.arena = arena};
}

static void on_start(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int attribute_count, int defaulted,
                     const xmlChar **attributes)
{
    (void)uri, (void)namespace_count, (void)namespaces, (void)defaulted;
    InventoryReader *reader = data;
    Arena *arena = reader->cx->arena;
    Node *node = NEW(arena, Node);
    node->tag = qualified(arena, prefix, name);
    if (!is_within_limits(reader, node->tag))
        return;
    take_comment(reader, node);
    node->place = tag_place(reader);
    add_attributes(arena, node, attributes, (size_t)attribute_count);
    if (reader->depth) {
        Level *above = &reader->levels[reader->depth - 1];
        if (node_is(node, "figure"))
            take_text(arena, above);
        node->parent = above->node;
        *(above->last_child ? &above->last_child->next : &above->node->first_child) = node;
        above->last_child = node;
    } else {
        reader->root = node;
    }
    reader->levels[reader->depth++] = (Level){.node = node, .text = {.arena = arena}};
}

static void on_text(void *data, const xmlChar *text, int size)
{
    InventoryReader *reader = data;
    if (reader->depth)
        buffer_append(&reader->levels[reader->depth - 1].text, text, (size_t)size);
}

static void on_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    (void)name, (void)prefix, (void)uri;
    InventoryReader *reader = data;
    if (!reader->depth)
        return;
    Level *level = &reader->levels[--reader->depth];
    take_text(reader->cx->arena, level);
    take_comment(reader, level->node);
}

static Message explain(const InventoryReader *reader, const xmlError *error)
{
    const Context *cx = reader->cx;
    const Node *open = reader->depth ? reader->levels[reader->depth - 1].node : NULL;
    if (open && (error->code == XML_ERR_TAG_NAME_MISMATCH || error->code == XML_ERR_TAG_NOT_FINISHED))
        return MESSAGE(cx, "xml-unclosed", plain(open->tag), count_phrase(cx->arena, open->place.line));
    if (error->code == XML_ERR_DOCUMENT_EMPTY)
        return message_of(cx, "xml-none");
    const char *said = error->message ? error->message : "";
    return MESSAGE(cx, "xml-malformed", plain(text_trim(cx->arena, said, strcspn(said, "\n"))));
}

/* libxml2 2.12 made the error const. */
#if LIBXML_VERSION >= 21200
typedef const xmlError ParserError;
#else
typedef xmlError ParserError;
#endif

/* Only the first: after it the parser is lost, and its further complaints mislead. */
static void on_error(void *data, ParserError *error)
{
    InventoryReader *reader = data;
    if (reader->failed || error->level < XML_ERR_ERROR)
        return;
    reader->failed = true;
    context_report(reader->cx, SEVERITY_ERROR, (Place){reader->path, (size_t)error->line + reader->lines_before},
                   explain(reader, error));
}

static const char *declared_encoding(Arena *arena, Bytes bytes)
{
    const char *start = bytes.data + strspn(bytes.data, " \t\r\n");
    const char *declaration = text_starts(start, "<?xml") ? text_copy(arena, start, strcspn(start, ">")) : "";
    const char *name = strstr(declaration, "encoding");
    if (!name)
        return NULL;
    name += strcspn(name, "\"'");
    name += *name != '\0';
    return text_copy(arena, name, strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"));
}

Node *xml_parse(Context *cx, const char *path, Bytes bytes)
{
    const char *text = sniff_expect_text(cx, path, bytes)
                           ? encoding_decode(cx, path, bytes, declared_encoding(cx->arena, bytes))
                           : NULL;
    if (!text || !sniff_expect_markup(cx, path, text))
        return NULL;
    InventoryReader reader = {.cx = cx, .path = path, .comment = {.arena = cx->arena}};
    for (; *text == '\n' || *text == ' ' || *text == '\t'; text++)
        reader.lines_before += *text == '\n';
    reader.parser = *text == '<' ? xmlCreateMemoryParserCtxt(text, (int)strlen(text)) : NULL;
    if (!reader.parser) {
        context_fail(cx, (Place){path, reader.lines_before + 1}, "xml-none");
        return NULL;
    }
    /* NOENT only turns &amp; into "&" here: with no DOCTYPE there are no entities to load or expand. */
    xmlCtxtUseOptions(reader.parser, XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC | XML_PARSE_HUGE);
    *reader.parser->sax = (xmlSAXHandler){.initialized = XML_SAX2_MAGIC,
                                          .internalSubset = on_doctype,
                                          .startElementNs = on_start,
                                          .endElementNs = on_end,
                                          .characters = on_text,
                                          .ignorableWhitespace = on_text,
                                          .cdataBlock = on_text,
                                          .comment = on_comment,
                                          .serror = on_error};
    reader.parser->userData = &reader;
    if (xmlParseDocument(reader.parser) != 0 && !reader.failed) {
        context_fail(cx, (Place){path, 0}, "xml-none");
        reader.failed = true;
    }
    xmlFreeParserCtxt(reader.parser);
    if (reader.root)
        take_comment(&reader, reader.root);
    return reader.failed ? NULL : reader.root;
}
