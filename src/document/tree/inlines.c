/* cmark's inline nodes into spans. */
#include "document/tree/parser.h"

/* A span of this many bytes takes no more text, though the style stays the same. */
enum { FULL_SPAN_BYTES = 256 };

typedef struct {
    TreeParser *parser;
    Spans spans; /* the text of the last one is still in the parser's buffer */
    Style base;
    const char *directives;
    int bold, italic, script; /* script is -1 below the line and 1 above */
} Collector;

static void close_span(Collector *c)
{
    Buffer *text = &c->parser->span_text;
    if (c->spans.count)
        c->spans.items[c->spans.count - 1].text = text_copy(c->parser->arena, buffer_text(text), text->size);
    text->size = 0;
}

static void add_text(Collector *c, const char *text)
{
    Style style = c->base;
    style.role = c->bold > 0 ? ROLE_BOLD : style.role;
    style.slanted = style.slanted || c->italic > 0;
    style.rise = c->script * style.size * (c->script > 0 ? 0.36 : 0.16);
    style.size *= c->script ? TREE_SCRIPT_SCALE : 1;
    const Style *last = c->spans.count ? &c->spans.items[c->spans.count - 1].style : NULL;
    if (!last || last->role != style.role || last->slanted != style.slanted || last->rise != style.rise ||
        c->parser->span_text.size >= FULL_SPAN_BYTES) {
        close_span(c);
        PUSH(c->parser->arena, c->spans, (Span){"", style});
    }
    buffer_add(&c->parser->span_text, text);
}

static void add_html(Collector *c, cmark_node *node)
{
    const char *html = cmark_node_get_literal(node);
    const int step = html[1] == '/' ? -1 : 1;
    if (text_among(html, "<br> <br/>") || text_equal(html, "<br />")) {
        add_text(c, "\n");
    } else if (text_among(html, "<b> </b>")) {
        c->bold += step;
    } else if (text_among(html, "<i> </i>")) {
        c->italic += step;
    } else if (text_among(html, "<sub> </sub> <sup> </sup>")) {
        c->script = step < 0 ? 0 : html[3] == 'b' ? -1 : 1;
    } else {
        const char *directive = markdown_directive(c->parser->scratch, node);
        if (!directive || !text_among(directive, c->directives))
            parser_fail(c->parser, "markup-unknown", html);
    }
}

/* A line break in the source is a space between Latin words, and nothing beside a hanzi. */
static void add_soft_break(Collector *c, cmark_node *node)
{
    enum { FIRST_CJK = 0x2E80 };
    const char *before = c->parser->span_text.size ? buffer_text(&c->parser->span_text) : "";
    const char *after = cmark_node_next(node) ? cmark_node_get_literal(cmark_node_next(node)) : NULL;
    uint32_t last = 0;
    while (*before)
        last = text_next(&before);
    if (last < FIRST_CJK && !(after && text_next(&after) >= FIRST_CJK))
        add_text(c, " ");
}

/* By cmark's iterator, so that deep nesting cannot exhaust the stack. */
Spans parser_spans(TreeParser *parser, cmark_node *node, Style style, const char *directives)
{
    Collector c = {.parser = parser, .base = style, .directives = directives};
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
                parser_fail(parser, "markup-inline-image", cmark_node_get_url(child));
            break;
        default: break;
        }
    }
    cmark_iter_free(iterator);
    close_span(&c);
    return c.spans;
}

const char *parser_plain_text(TreeParser *parser, cmark_node *node)
{
    return spans_text(parser->arena, parser_spans(parser, node, (Style){0}, ""));
}
