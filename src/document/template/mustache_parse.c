#include "document/template/mustache_parse.h"

#include <string.h>

typedef struct {
    Context *cx;
    const char *start, *at;
    const char *open, *close;
    Place place; /* of `counted` */
    const char *counted;
} Parser;

typedef struct {
    char sigil; /* 0 for a plain variable */
    const char *name, *indent;
    Place place;
} Token;

static Place place_of(Parser *p, const char *at)
{
    for (; p->counted < at; p->counted++)
        p->place.line += *p->counted == '\n';
    return p->place;
}

static void add_text(Parser *p, Tags *tags, const char *end)
{
    if (end > p->at)
        PUSH(p->cx->arena, *tags,
             (Tag){.kind = TAG_TEXT, .text = text_copy(p->cx->arena, p->at, (size_t)(end - p->at))});
}

/* A tag other than a variable that has its line to itself takes the whole line with it. */
static bool take_standalone(const Parser *p, const char **begin, const char **end)
{
    const char *before = *begin, *after = *end + strspn(*end, " \t");
    while (before > p->at && (before[-1] == ' ' || before[-1] == '\t'))
        before--;
    after += text_starts(after, "\r\n");
    if ((before != p->start && before[-1] != '\n') || (*after && *after != '\n'))
        return false;
    *begin = before;
    *end = after + (*after == '\n');
    return true;
}

/* Adds the text before the tag at `begin`, and steps over both. */
static bool read_token(Parser *p, Tags *tags, const char *begin, Token *token)
{
    Arena *arena = p->cx->arena;
    const char *inside = begin + strlen(p->open), *tag_start = begin;
    inside += strspn(inside, " ");
    *token =
        (Token){.sigil = (char)(*inside && strchr("#^/>!=&{", *inside) ? *inside : 0), .place = place_of(p, begin)};
    inside += token->sigil != 0;
    const char *closer = text_format(arena, "%s%s",
                                     token->sigil == '{'   ? "}"
                                     : token->sigil == '=' ? "="
                                                           : "",
                                     p->close);
    const char *stop = strstr(inside, closer);
    token->name = stop ? text_trim(arena, inside, (size_t)(stop - inside)) : "";
    const bool is_name = token->sigil != '!' && token->sigil != '=';
    if (!stop || (is_name && (!*token->name || token->name[strcspn(token->name, " \t\n{}")]))) {
        FAIL(p->cx, token->place, "template-tag", plain(text_copy(arena, begin, strcspn(begin, "\n"))),
             plain(closer));
        return false;
    }
    const char *end = stop + strlen(closer);
    if (token->sigil && token->sigil != '&' && token->sigil != '{' && take_standalone(p, &begin, &end))
        token->indent = text_copy(arena, begin, (size_t)(tag_start - begin));
    add_text(p, tags, begin);
    p->at = end;
    return true;
}

static bool set_delimiters(Parser *p, const Token *token)
{
    const size_t size = strcspn(token->name, " \t");
    const char *open = text_copy(p->cx->arena, token->name, size),
               *close = token->name + size + strspn(token->name + size, " \t");
    if (!*open || !*close || close[strcspn(close, " \t")]) {
        FAIL(p->cx, token->place, "template-tag", plain(token->name), plain(p->close));
        return false;
    }
    p->open = open;
    p->close = close;
    return true;
}

static Tag tag_of(Arena *arena, const Token *token)
{
    const char sigil = token->sigil;
    const TagKind kind = !sigil         ? TAG_ESCAPED
                         : sigil == '#' ? TAG_SECTION
                         : sigil == '^' ? TAG_INVERTED
                         : sigil == '>' ? TAG_PARTIAL
                                        : TAG_RAW;
    return (Tag){.kind = kind,
                 .place = token->place,
                 .text = token->name,
                 .indent = token->indent,
                 .path = text_equal(token->name, ".") ? (Strings){0} : text_split(arena, token->name, '.')};
}

/* Up to the tag that closes `section`, or to the end when that is NULL. */
static bool read_tags(Parser *p, Tags *tags, const Tag *section, size_t depth)
{
    for (const char *begin; (begin = strstr(p->at, p->open));) {
        Token token;
        if (!read_token(p, tags, begin, &token) || (token.sigil == '=' && !set_delimiters(p, &token)))
            return false;
        if (token.sigil == '/') {
            const bool matches = section && text_equal(section->text, token.name);
            if (!matches)
                FAIL(p->cx, token.place, "template-unopened", plain(token.name),
                     section ? plain(section->text) : word(p->cx, "none"));
            return matches;
        }
        if (token.sigil == '!' || token.sigil == '=')
            continue;
        Tag tag = tag_of(p->cx->arena, &token);
        if (depth == MUSTACHE_MOST_LEVELS) {
            context_fail(p->cx, token.place, "template-too-deep");
            return false;
        }
        if ((tag.kind == TAG_SECTION || tag.kind == TAG_INVERTED) && !read_tags(p, &tag.children, &tag, depth + 1))
            return false;
        PUSH(p->cx->arena, *tags, tag);
    }
    add_text(p, tags, p->at + strlen(p->at));
    if (section)
        FAIL(p->cx, section->place, "template-unclosed", plain(section->text));
    return !section;
}

bool mustache_parse(Context *cx, TemplateSource source, const char *indent, Tags *tags)
{
    Buffer text = {.arena = cx->arena};
    for (const char *line = source.text; *line;) {
        size_t size = strcspn(line, "\n");
        size += line[size] == '\n';
        buffer_add(&text, indent);
        buffer_append(&text, line, size);
        line += size;
    }
    const char *start = buffer_text(&text);
    Parser parser = {.cx = cx,
                     .start = start,
                     .at = start,
                     .open = "{{",
                     .close = "}}",
                     .place = {source.file, 1},
                     .counted = start};
    return read_tags(&parser, tags, NULL, 0);
}
