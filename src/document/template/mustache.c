#include "base/long_text.h"
#include "base/suggest.h"
#include "document/template/mustache_parse.h"

#include <string.h>

enum { MOST_OUTPUT_BYTES = 512 << 20 };

typedef struct Frame {
    const Data *data; /* NULL within a section that a witness replays and the data lacks */
    const struct Frame *outer;
} Frame;

typedef struct {
    Context *cx;
    const MustacheOptions *options;
    LongText out;
    Map partials; /* by indent and name */
    Map reported; /* a tag in a loop is reported once */
    size_t depth;
    bool stopped;
} Renderer;

static bool is_first_report(Renderer *r, const Tag *tag)
{
    return r->options->strict &&
           map_add(r->cx->arena, &r->reported,
                   text_format(r->cx->arena, "%s:%zu:%s", tag->place.file, tag->place.line, tag->text));
}

static bool is_replay(const Renderer *r)
{
    return r->options->witness && r->options->witness->replays;
}

static void report_unknown(Renderer *r, const Tag *tag, const char *name, const Frame *frames)
{
    if (is_replay(r) || !is_first_report(r, tag))
        return;
    Strings known = {0};
    for (const Frame *frame = frames; frame; frame = frame->outer)
        if (frame->data && frame->data->kind == DATA_MAP)
            EACH(const DataMember, member, frame->data->members)
                PUSH(r->cx->arena, known, member->key);
    const Strings near = suggest_near(r->cx->arena, name, known, 1);
    FAIL(r->cx, tag->place, "template-variable", plain(tag->text),
         near.count ? SAY(r->cx, "did-you-mean", plain(near.items[0])) : word(r->cx, "template-manual"));
}

/* The first part of a name is looked for from the innermost section outwards; the rest only within what it found.
 * A section without data could hold any plain name, so only a dotted one is looked for beyond it.
 */
static const Data *resolve(Renderer *r, const Tag *tag, const Frame *frames)
{
    if (!tag->path.count)
        return frames->data;
    const Data *data = NULL;
    for (const Frame *frame = frames; frame && !data && (frame->data || tag->path.count > 1); frame = frame->outer)
        data = frame->data ? data_get(frame->data, tag->path.items[0]) : NULL;
    if (!data)
        report_unknown(r, tag, tag->path.items[0], frames);
    for (size_t i = 1; data && i < tag->path.count; i++) {
        const Frame within = {data, NULL};
        data = data_get(data, tag->path.items[i]);
        if (!data)
            report_unknown(r, tag, tag->path.items[i], &within);
    }
    return data;
}

static void render_tags(Renderer *r, const Tags *tags, const Frame *frames);

static const char *text_of(Renderer *r, const Tag *tag, const Data *data)
{
    if (!data || (is_replay(r) && data->kind != DATA_TEXT))
        return NULL;
    if (data->kind != DATA_TEXT && is_first_report(r, tag))
        FAIL(r->cx, tag->place, "template-not-text", plain(tag->text));
    const char *text = data->kind == DATA_FLAG   ? (data->flag ? "true" : "false")
                       : data->kind != DATA_TEXT ? ""
                                                 : data->text.in[r->options->lang];
    return text ? text : r->options->absent;
}

static void render_value(Renderer *r, const Tag *tag, const Data *data)
{
    const MustacheWitness *witness = r->options->witness;
    const char *text = text_of(r, tag, data);
    text = witness ? witness->value(witness->state, tag->text, text) : text;
    if (text && tag->kind == TAG_RAW)
        buffer_add(long_text_end(&r->out), text);
    else if (text)
        r->options->escape(long_text_end(&r->out), text);
}

static void render_section(Renderer *r, const Tag *tag, const Data *data, const Frame *frames)
{
    const MustacheWitness *witness = r->options->witness;
    const bool list = data && data->kind == DATA_LIST;
    const size_t found = list ? data->members.count : data && data_is_true(data);
    const size_t count =
        witness ? witness->count(witness->state, tag->text, data ? found : MUSTACHE_UNKNOWN) : found;
    if (tag->kind == TAG_INVERTED && !count)
        render_tags(r, &tag->children, frames);
    for (size_t i = 0; tag->kind == TAG_SECTION && i < count; i++)
        render_tags(r, &tag->children,
                    &(Frame){i >= found ? NULL
                             : list     ? data->members.items[i].value
                                        : data,
                             frames});
}

static void render_partial(Renderer *r, const Tag *tag, const Frame *frames)
{
    const char *key = tag->indent ? text_format(r->cx->arena, "%s>%s", tag->indent, tag->text) : tag->text;
    Tags *tags = map_get(&r->partials, key);
    if (!tags) {
        tags = NEW(r->cx->arena, Tags);
        map_put(r->cx->arena, &r->partials, key, tags);
        TemplateSource source = r->options->find_partial(r->cx, r->options->templates, r->options->lang, tag->text);
        if (source.text && r->options->inline_partials && !tag->indent && text_ends(source.text, "\n"))
            source.text = text_copy(r->cx->arena, source.text, strlen(source.text) - 1);
        if (source.text &&
            !template_cache_parse(r->options->cache, r->cx, source, tag->indent ? tag->indent : "", tags))
            *tags = (Tags){0};
        if (!source.text && is_first_report(r, tag))
            FAIL(r->cx, tag->place, "template-missing", plain(tag->text));
    }
    render_tags(r, tags, frames);
}

static void render_tag(Renderer *r, const Tag *tag, const Frame *frames)
{
    if (tag->kind == TAG_TEXT) {
        buffer_add(long_text_end(&r->out), tag->text);
        return;
    }
    if (r->depth > 4 * (size_t)MUSTACHE_MOST_LEVELS || long_text_size(&r->out) > MOST_OUTPUT_BYTES) {
        context_fail(r->cx, tag->place, "template-too-deep");
        r->stopped = true;
        return;
    }
    const Data *data = tag->kind == TAG_PARTIAL ? NULL : resolve(r, tag, frames);
    if (tag->kind == TAG_PARTIAL)
        render_partial(r, tag, frames);
    else if (tag->kind == TAG_INVERTED || tag->kind == TAG_SECTION)
        render_section(r, tag, data, frames);
    else if (tag->kind == TAG_ESCAPED || tag->kind == TAG_RAW)
        render_value(r, tag, data);
}

static void render_tags(Renderer *r, const Tags *tags, const Frame *frames)
{
    r->depth++;
    EACH(const Tag, tag, *tags)
        if (!r->stopped)
            render_tag(r, tag, frames);
    r->depth--;
}

const char *mustache_render(Context *cx, TemplateSource source, const Data *data, const MustacheOptions *options)
{
    const size_t errors = cx->errors;
    Renderer renderer = {.cx = cx, .options = options, .out = long_text_new()};
    Tags tags = {0};
    if (template_cache_parse(options->cache, cx, source, "", &tags))
        render_tags(&renderer, &tags, &(Frame){data, NULL});
    const char *text = long_text_finish(options->text_arena ? options->text_arena : cx->arena, &renderer.out).data;
    return cx->errors == errors ? text : NULL;
}
