#include "document/typeset/markdown.h"

#include <cmark-gfm-core-extensions.h>
#include <stdlib.h>
#include <string.h>

static void release_tree(void *tree)
{
    cmark_node_free(tree);
}

cmark_node *markdown_parse(Arena *arena, const char *text)
{
    cmark_gfm_core_extensions_ensure_registered();
    cmark_parser *parser = cmark_parser_new(CMARK_OPT_VALIDATE_UTF8);
    cmark_parser_attach_syntax_extension(parser, cmark_find_syntax_extension("table"));
    cmark_parser_feed(parser, text, strlen(text));
    cmark_node *tree = cmark_parser_finish(parser);
    cmark_parser_free(parser);
    arena_defer(arena, release_tree, tree);
    return tree;
}

bool markdown_is_table(cmark_node *node)
{
    return node && text_equal(cmark_node_get_type_string(node), "table");
}

const char *markdown_directive(Arena *arena, cmark_node *node)
{
    const cmark_node_type type = cmark_node_get_type(node);
    if (type != CMARK_NODE_HTML_BLOCK && type != CMARK_NODE_HTML_INLINE)
        return NULL;
    const char *literal = cmark_node_get_literal(node), *html = text_trim(arena, literal, strlen(literal));
    const size_t size = strlen(html);
    return size >= 7 && text_starts(html, "<!--") && strstr(html, "-->") == html + size - 3
               ? text_trim(arena, html + 4, size - 7)
               : NULL;
}

const char *directive_option(Arena *arena, const char *directive, const char *name, const char *otherwise)
{
    const char *prefix = text_format(arena, "%s=", name);
    const Strings words = text_split(arena, directive ? directive : "", ' ');
    EACH(const char *, one, words)
        if (text_starts(*one, prefix))
            return *one + strlen(prefix);
    return otherwise;
}

double directive_number(Galley *galley, const char *directive, const char *name, double otherwise, double least,
                        double most)
{
    const char *text = directive_option(galley->scratch, directive, name, NULL);
    if (!text)
        return otherwise;
    char *end = NULL;
    const double number = strtod(text, &end);
    if (end != text && !*end && number >= least && number <= most)
        return number;
    galley_fail(galley, "markup-unknown", directive);
    return otherwise;
}

typedef struct {
    Galley *galley;
    Spans spans;
    Style base;
    const char *directives;
    int bold, italic, script; /* script is -1 below the line and 1 above */
} Collector;

static void add_text(Collector *c, const char *text)
{
    Style style = c->base;
    style.role = c->bold > 0 ? ROLE_BOLD : style.role;
    style.slanted = style.slanted || c->italic > 0;
    style.rise = c->script * style.size * (c->script > 0 ? 0.36 : 0.16);
    style.size *= c->script ? 0.7 : 1;
    Span *last = c->spans.count ? &c->spans.items[c->spans.count - 1] : NULL;
    if (last && last->style.role == style.role && last->style.slanted == style.slanted &&
        last->style.rise == style.rise && strlen(last->text) < 256)
        last->text = text_format(c->galley->scratch, "%s%s", last->text, text);
    else
        PUSH(c->galley->scratch, c->spans, (Span){text, style});
}

static void add_html(Collector *c, cmark_node *node)
{
    const char *html = cmark_node_get_literal(node), *directive = markdown_directive(c->galley->scratch, node);
    const int step = html[1] == '/' ? -1 : 1;
    if (text_among(html, "<br> <br/>") || text_equal(html, "<br />"))
        add_text(c, "\n");
    else if (text_among(html, "<b> </b>"))
        c->bold += step;
    else if (text_among(html, "<i> </i>"))
        c->italic += step;
    else if (text_among(html, "<sub> </sub> <sup> </sup>"))
        c->script = step < 0 ? 0 : html[3] == 'b' ? -1 : 1;
    else if (!directive || !text_among(directive, c->directives))
        galley_fail(c->galley, "markup-unknown", html);
}

/* A line break in the source is a space between Latin words, and nothing beside a hanzi. */
static void add_soft_break(Collector *c, cmark_node *node)
{
    const char *before = c->spans.count ? c->spans.items[c->spans.count - 1].text : "";
    const char *after = cmark_node_next(node) ? cmark_node_get_literal(cmark_node_next(node)) : NULL;
    uint32_t last = 0;
    while (*before)
        last = text_next(&before);
    if (last < 0x2E80 && !(after && text_next(&after) >= 0x2E80))
        add_text(c, " ");
}

/* By cmark's iterator, so that deep nesting cannot exhaust the stack. */
Spans markdown_spans(Galley *galley, cmark_node *node, Style style, const char *directives)
{
    Collector c = {.galley = galley, .base = style, .directives = directives};
    cmark_iter *iterator = cmark_iter_new(node);
    for (cmark_event_type event; (event = cmark_iter_next(iterator)) != CMARK_EVENT_DONE;) {
        cmark_node *child = cmark_iter_get_node(iterator);
        const int step = event == CMARK_EVENT_ENTER ? 1 : -1;
        switch (cmark_node_get_type(child)) {
        case CMARK_NODE_TEXT:
        case CMARK_NODE_CODE: add_text(&c, cmark_node_get_literal(child)); break;
        case CMARK_NODE_SOFTBREAK: add_soft_break(&c, child); break;
        case CMARK_NODE_LINEBREAK: add_text(&c, "\n"); break;
        case CMARK_NODE_HTML_INLINE: add_html(&c, child); break;
        case CMARK_NODE_STRONG: c.bold += step; break;
        case CMARK_NODE_EMPH: c.italic += step; break;
        case CMARK_NODE_IMAGE:
            if (step > 0)
                galley_fail(galley, "markup-inline-image", cmark_node_get_url(child));
            break;
        default: break;
        }
    }
    cmark_iter_free(iterator);
    return c.spans;
}

const char *markdown_text(Galley *galley, cmark_node *node)
{
    Buffer out = {.arena = galley->arena};
    const Spans spans = markdown_spans(galley, node, (Style){0}, "");
    EACH(const Span, span, spans)
        buffer_add(&out, span->text);
    return buffer_text(&out);
}

bool markdown_has_html(cmark_node *node)
{
    EACH_NODE(child, node)
        if (cmark_node_get_type(child) == CMARK_NODE_HTML_INLINE)
            return true;
    return false;
}

bool markdown_has_directive(Galley *galley, cmark_node *node, const char *name)
{
    EACH_NODE(child, node)
        if (text_equal(markdown_directive(galley->scratch, child), name))
            return true;
    return false;
}
