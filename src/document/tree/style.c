#include "document/tree/style.h"

static TextFormat body_format(const Theme *theme)
{
    const double apart = theme->indent ? 0.2 : 0.55;
    return (TextFormat){.style = {.role = ROLE_SERIF, .size = theme->text_size, .colour = theme->ink},
                        .leading = theme->indent ? 1.72 : 1.5,
                        .before = apart,
                        .after = apart,
                        .indent = theme->indent ? 2 : 0,
                        .align = theme->indent ? ALIGN_JUSTIFY : ALIGN_LEFT,
                        .panel = NO_COLOUR};
}

static TextFormat list_format(const Theme *theme)
{
    TextFormat format = body_format(theme);
    format.indent = 0;
    format.before = format.after = 0.12;
    return format;
}

TextFormat style_of_text(const Theme *theme, TextKind kind)
{
    if (kind == TEXT_BODY || kind == TEXT_LIST_ITEM)
        return kind == TEXT_BODY ? body_format(theme) : list_format(theme);
    const struct {
        FontRole role;
        Colour colour;
        double scale; /* of the body's size */
        double before, after;
        Align align;
    } kinds[TEXT_KIND_COUNT] = {
        [TEXT_TITLE] = {ROLE_BOLD, theme->accent, 2.6, 0.3, 0.4, ALIGN_CENTER},
        [TEXT_CHAPTER] = {ROLE_BOLD, theme->accent, 1.42, 1.3, 0.5, ALIGN_LEFT},
        [TEXT_SECTION] = {ROLE_BOLD, theme->ink, 1.14, 1.05, 0.35, ALIGN_LEFT},
        [TEXT_SUBSECTION] = {ROLE_BOLD, theme->ink, 1, 0.8, 0.25, ALIGN_LEFT},
        [TEXT_MINOR_HEADING] = {ROLE_BOLD, theme->ink, 1, 0.6, 0.2, ALIGN_LEFT},
        [TEXT_CAPTION] = {ROLE_BOLD, theme->ink, 0.9, 0.3, 1, ALIGN_CENTER},
        [TEXT_NOTE] = {ROLE_SERIF, theme->muted, 0.84, 0, 0.7, body_format(theme).align},
        [TEXT_LEAD] = {ROLE_SANS, theme->muted, 1.3, 0, 0.3, ALIGN_CENTER},
        [TEXT_RESULT] = {ROLE_BOLD, theme->accent, 2, 0.35, 0.35, ALIGN_CENTER},
        [TEXT_WARNING] = {ROLE_SANS, theme->alert, 0.92, 0.7, 0.7, ALIGN_LEFT},
        [TEXT_CODE] = {ROLE_SANS, theme->ink, 0.85, 0, 0, ALIGN_LEFT},
    };
    return (TextFormat){.style = {.role = kinds[kind].role,
                                  .size = theme->text_size * kinds[kind].scale,
                                  .colour = kinds[kind].colour},
                        .leading = kind == TEXT_CAPTION ? 1.6 : 1.5,
                        .before = kinds[kind].before,
                        .after = kinds[kind].after,
                        .align = kinds[kind].align,
                        .keep = kind <= TEXT_MINOR_HEADING,
                        .panel = kind == TEXT_RESULT    ? style_shade(theme)
                                 : kind == TEXT_WARNING ? colour_tint(theme->alert, 0.08)
                                                        : NO_COLOUR};
}

TextFormat style_of_table_caption(const Theme *theme)
{
    TextFormat format = style_of_text(theme, TEXT_CAPTION);
    format.keep = true;
    format.before = 1;
    format.after = 0.4;
    return format;
}

Style style_of_contents(const Theme *theme, int level)
{
    return (Style){.role = level == 1 ? ROLE_BOLD : ROLE_SERIF, .size = theme->text_size, .colour = theme->ink};
}

Style style_of_running_text(const Theme *theme)
{
    return (Style){.role = ROLE_SANS, .size = theme->table_size, .colour = theme->muted};
}

Style style_of_draft_mark(const Theme *theme)
{
    return (Style){.role = ROLE_BOLD, .size = theme->table_size, .colour = theme->alert};
}

Style style_of_watermark(const Theme *theme)
{
    return (Style){.role = ROLE_BOLD, .size = 100, .colour = colour_tint(theme->alert, 0.13)};
}

Colour style_shade(const Theme *theme)
{
    return colour_tint(theme->accent, 0.1);
}

const char *spans_text(Arena *arena, Spans spans)
{
    if (spans.count == 1)
        return spans.items[0].text;
    Buffer out = {.arena = arena};
    EACH(const Span, span, spans)
        buffer_add(&out, span->text);
    return buffer_text(&out);
}

const char *pattern_fill(Arena *arena, const char *pattern, const char *first, const char *second)
{
    Buffer out = {.arena = arena};
    for (; *pattern; pattern++) {
        if (text_starts(pattern, "{0}") || text_starts(pattern, "{1}")) {
            buffer_add(&out, pattern[1] == '0' ? first : second);
            pattern += 2;
        } else {
            buffer_add_char(&out, *pattern);
        }
    }
    return buffer_text(&out);
}
