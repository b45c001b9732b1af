#include "base/term.h"

#include <string.h>

#define NAME_LETTERS "abcdefghijklmnopqrstuvwxyz-"
#define LINE_MARK "{line "
#define AT_MARK "{at "
#define REMARK_MARK "<!-- … -->"

typedef struct {
    Arena *arena;
    const char *at;
    Arguments arguments;
    Lang lang;
} TermReader;

static bool is_slot(const char *at)
{
    return at[0] == '{' && at[1] >= '0' && at[1] <= '9' && at[2] == '}';
}

/* The size of the mark in braces that begins here, or 0. It may hold slots, but no other mark. */
static size_t braces_size(const char *at)
{
    if (!text_starts(at, "{@") && !text_starts(at, "{=") && !text_starts(at, LINE_MARK) &&
        !text_starts(at, AT_MARK))
        return 0;
    const char *end = at + 1;
    while (*end && *end != '}' && (*end != '{' || is_slot(end)))
        end += *end == '{' ? 3 : 1;
    return *end == '}' ? (size_t)(end + 1 - at) : 0;
}

bool term_may_be_in(const char *pattern)
{
    for (const char *at = pattern; (at = strpbrk(at, "<={")); at++)
        if (*at == '<' || text_starts(at, "=\"") || braces_size(at))
            return true;
    return false;
}

static void add_as_xml(Buffer *out, const char *mark, size_t size)
{
    const char *start = mark + 2, *end = mark + size - 1;
    if (text_starts(mark, AT_MARK)) {
        start = end;
    } else if (text_starts(mark, LINE_MARK)) {
        start = mark + strlen(LINE_MARK);
    } else if (text_starts(mark, "{@<") && end[-1] == '>') {
        start++;
        end--;
    } else if (text_starts(mark, "{@")) {
        for (const char *at = start; at < end; at++)
            start = *at == '.' || *at == '=' ? at + 1 : start;
    }
    buffer_append(out, start, (size_t)(end - start));
}

const char *term_marks_removed(Arena *arena, const char *pattern)
{
    Buffer out = {.arena = arena};
    const char *done = pattern;
    for (const char *at = pattern; (at = strchr(at, '{')); at++) {
        const size_t size = braces_size(at);
        if (!size)
            continue;
        buffer_append(&out, done, (size_t)(at - done));
        add_as_xml(&out, at, size);
        done = at + size;
        at = done - 1;
    }
    if (done == pattern)
        return pattern;
    buffer_add(&out, done);
    return buffer_text(&out);
}

static bool take(TermReader *reader, const char *text)
{
    const bool there = text_starts(reader->at, text);
    reader->at += there ? strlen(text) : 0;
    return there;
}

/* NULL where the argument is absent. */
static const char *take_argument(TermReader *reader)
{
    const size_t index = (size_t)(reader->at[1] - '0');
    reader->at += 3;
    return index < reader->arguments.count ? reader->arguments.items[index].in[reader->lang] : NULL;
}

/* NULL where no name begins. */
static const char *take_name(TermReader *reader)
{
    if (is_slot(reader->at))
        return take_argument(reader);
    const char *start = reader->at;
    const size_t size = *start == '-' ? 0 : strspn(start, NAME_LETTERS);
    reader->at += size;
    return size ? text_copy(reader->arena, start, size) : NULL;
}

/* The text up to `end`, which it steps over, with the arguments put in. NULL where there is no `end`. */
static const char *take_value(TermReader *reader, const char *end)
{
    Buffer value = {.arena = reader->arena};
    while (!take(reader, end)) {
        if (!*reader->at)
            return NULL;
        if (!is_slot(reader->at)) {
            buffer_add_char(&value, *reader->at++);
            continue;
        }
        const char *argument = take_argument(reader);
        buffer_add(&value, argument ? argument : "");
    }
    return buffer_text(&value);
}

static bool read_attribute_with_value(TermReader *reader, MessageTerm *term)
{
    *term = (MessageTerm){.kind = TERM_ATTRIBUTE, .attribute = take_name(reader)};
    term->value = term->attribute && take(reader, "=\"") ? take_value(reader, "\"") : NULL;
    return term->value;
}

/* What follows "<". An element that is written <goal>…</goal> is one term. */
static bool read_tag(TermReader *reader, MessageTerm *term)
{
    *term = (MessageTerm){.kind = TERM_ELEMENT, .element = take_name(reader)};
    while (term->element && *reader->at && *reader->at != '>') {
        TermReader ahead = *reader;
        MessageTerm attribute;
        if (read_attribute_with_value(&ahead, &attribute)) {
            PUSH(reader->arena, term->attributes, attribute);
            *reader = ahead;
        } else {
            reader->at++;
        }
    }
    if (!term->element || !take(reader, ">"))
        return false;
    return !take(reader, "…</") || take_value(reader, ">");
}

/* What follows "{@". */
static bool read_bare_name(TermReader *reader, MessageTerm *term)
{
    if (take(reader, "<"))
        return read_tag(reader, term) && take(reader, "}");
    *term = (MessageTerm){.kind = TERM_ATTRIBUTE, .attribute = take_name(reader)};
    if (take(reader, ".")) {
        term->element = term->attribute;
        term->attribute = take_name(reader);
    }
    if (!take(reader, "="))
        return term->attribute && take(reader, "}");
    term->kind = TERM_CHOICE;
    term->value = take_value(reader, "}");
    return term->attribute && term->value;
}

static bool read_line(TermReader *reader, MessageTerm *term)
{
    reader->at += strcspn(reader->at, "{}");
    *term = (MessageTerm){.kind = TERM_LINE, .value = is_slot(reader->at) ? take_argument(reader) : NULL};
    return term->value && take_value(reader, "}");
}

static bool read_any(TermReader *reader, const char *pattern, MessageTerm *term)
{
    if (take(reader, REMARK_MARK)) {
        *term = (MessageTerm){.kind = TERM_REMARK};
        return true;
    }
    if (take(reader, "<"))
        return read_tag(reader, term);
    if (take(reader, "{@"))
        return read_bare_name(reader, term);
    if (take(reader, LINE_MARK))
        return read_line(reader, term);
    if (take(reader, AT_MARK)) {
        *term = (MessageTerm){.kind = TERM_AT, .value = take_value(reader, "}")};
        return term->value;
    }
    const bool within_word = reader->at > pattern && strchr(NAME_LETTERS, reader->at[-1]);
    return !within_word && read_attribute_with_value(reader, term);
}

size_t term_read(Arena *arena, const char *pattern, const char *at, Arguments arguments, Lang lang,
                 MessageTerm *term)
{
    TermReader reader = {arena, at, arguments, lang};
    return read_any(&reader, pattern, term) ? (size_t)(reader.at - at) : 0;
}
