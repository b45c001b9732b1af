/* The plain blocks of a text: paragraphs, pictures, lists, quotes and rules. */
#include "document/typeset/text_block.h"

#include <math.h>

enum { DEEPEST_LIST = 6 };

static TextFormat paragraph_format(const Galley *galley, const char *directive)
{
    const Theme *theme = galley->theme;
    TextFormat format = body_format(galley);
    if (text_equal(directive, "note")) {
        format = display_format(galley, ROLE_SERIF, 0.84, theme->muted, format.align);
        format.after = 0.7;
    } else if (text_equal(directive, "lead")) {
        format = display_format(galley, ROLE_SANS, 1.3, theme->muted, ALIGN_CENTER);
        format.after = 0.3;
    } else if (text_equal(directive, "result")) {
        format = display_format(galley, ROLE_BOLD, 2, theme->accent, ALIGN_CENTER);
        format.panel = colour_tint(theme->accent, 0.1);
        format.before = format.after = 0.35;
    } else if (directive) {
        format.indent = 0;
        format.align = text_equal(directive, "center")  ? ALIGN_CENTER
                       : text_equal(directive, "right") ? ALIGN_RIGHT
                                                        : format.align;
    }
    return format;
}

static void set_image(Galley *galley, cmark_node *node)
{
    const char *name = cmark_node_get_url(node);
    const Image *image = NULL;
    EACH(const NamedImage, known, galley->setup->images)
        image = text_equal(known->name, name) ? known->image : image;
    if (!image) {
        galley_fail(galley, "markup-image", name);
        return;
    }
    const double most =
        directive_number(galley, cmark_node_get_title(node), "height", 170, 10, galley->height * 0.8);
    const double height = fmin(most, galley->width * 0.8 / image_aspect(image)),
                 width = height * image_aspect(image);
    galley_space(galley, galley->theme->text_size * 0.7);
    Strip *strip = galley_add(galley, height);
    PUSH(galley->arena, strip->marks,
         (Mark){.kind = MARK_IMAGE,
                .at = {(galley->width - width) / 2, 0},
                .area = {.size = {width, height}, .image = image}});
    galley_space(galley, galley->theme->text_size * 0.7);
}

void paragraph_block_set(Galley *galley, cmark_node *node, const char *directive)
{
    cmark_node *first = cmark_node_first_child(node);
    if (first && !cmark_node_next(first) && cmark_node_get_type(first) == CMARK_NODE_IMAGE) {
        set_image(galley, first);
        return;
    }
    const TextFormat format = paragraph_format(galley, directive);
    if (text_equal(directive, "note")) { /* it belongs to what stands above it */
        galley->space = fmin(galley->space, format.style.size * 0.45);
        galley_keep(galley);
    }
    const Prose prose = prose_shape(galley, markdown_spans(galley, node, format.style, ""));
    text_set_lines(galley, prose, &format);
    if (text_ends(prose.text, "：") || text_ends(prose.text, ":")) /* it leads into what follows */
        galley_keep(galley);
}

const char *list_marker(Arena *arena, cmark_node *list, int number)
{
    return cmark_node_get_list_type(list) == CMARK_ORDERED_LIST ? text_format(arena, "%d.", number) : "•";
}

static void set_list(Galley *galley, cmark_node *list, int depth)
{
    TextFormat format = body_format(galley);
    format.left = format.style.size * (1.6 * fmin(depth, DEEPEST_LIST) + (galley->theme->indent ? 1.6 : 0));
    format.indent = 0;
    format.before = format.after = 0.12;
    int number = cmark_node_get_list_start(list);
    EACH_NODE(item, list) {
        const char *marker = list_marker(galley->scratch, list, number++);
        EACH_NODE(block, item) {
            if (cmark_node_get_type(block) == CMARK_NODE_LIST && depth < MOST_LIST_LEVELS) {
                set_list(galley, block, depth + 1);
            } else if (cmark_node_get_type(block) != CMARK_NODE_PARAGRAPH) {
                galley_fail(galley, "markup-nested", cmark_node_get_type_string(block));
            } else {
                Strip *strip = text_set_node(galley, block, &format);
                const Paragraph mark = paragraph_make(galley, prose_plain(galley, marker, format.style),
                                                      format.style.size, strip->height, HUGE_VAL);
                const Marks text = strip->marks;
                strip->marks = (Marks){0}; /* the marker is drawn first, as it is read */
                paragraph_draw(galley, &strip->marks, &mark, (Point){0, 0}, format.left - format.style.size * 0.45,
                               ALIGN_RIGHT);
                marks_add_all(galley->arena, &strip->marks, &text, (Point){0, 0});
                marker = "";
            }
        }
    }
    galley_space(galley, format.style.size * body_format(galley).after);
}

void list_set(Galley *galley, cmark_node *list)
{
    set_list(galley, list, 1);
}

/* A block quote is a warning, on a tinted panel. */
void quote_set(Galley *galley, cmark_node *quote)
{
    TextFormat format = display_format(galley, ROLE_SANS, 0.92, galley->theme->alert, ALIGN_LEFT);
    format.panel = colour_tint(galley->theme->alert, 0.08);
    format.before = format.after = 0.7;
    EACH_NODE(block, quote) {
        if (cmark_node_get_type(block) == CMARK_NODE_PARAGRAPH)
            text_set_node(galley, block, &format);
        else
            galley_fail(galley, "markup-nested", cmark_node_get_type_string(block));
    }
}

void rule_set(Galley *galley)
{
    Strip *strip = galley_add(galley, galley->theme->text_size * 1.4);
    marks_add_line(galley->arena, &strip->marks, (Point){0, strip->height / 2},
                   (Point){galley->width, strip->height / 2}, paint_stroke(galley->theme->accent, 1.2));
}
