#include "web/job.h"

#include "app/archive.h"
#include "app/examples.h"
#include "base/path.h"
#include "exchange/messages/json.h"

#include <stdio.h>
#include <string.h>

/* A register that cannot be read is told at the start, not to the first customer. */
static void try_archive(Context *cx, const char *archive)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    const bool opens = app_archive_open(&own, archive, STORE_READ);
    arena_free(own.arena); /* no worker may inherit the connection */
    if (!opens)
        app_archive_open(cx, archive, STORE_READ);
}

bool web_setup_open(Context *cx, const AppSetup *setup, const WebSettings *settings, WebSetup *web_setup)
{
    *web_setup = (WebSetup){.catalogue = cx->catalogue, .setup = *setup, .settings = settings};
    /* The system's certificates may vouch for a customer's PDF, but never for a supplier's. */
    web_setup->verifying = settings->trust.count ? setup->trust : app_trust(cx, settings->trust, (Date){0});
    web_setup->verifying.lists = trust_read_lists(cx, settings->crls);
    if (settings->archive)
        try_archive(cx, settings->archive);
    const RenderRequest request = {.sampling = DEFAULT_SAMPLING, .fonts = settings->fonts};
    return !cx->errors && app_publisher(cx, setup, &request, &web_setup->publisher);
}

Strings job_texts(WebJob *job, const char *key)
{
    Strings texts = {0};
    EACH(const FormField, field, job->fields) {
        if (!text_equal(field->key, key) || !field->value.size)
            continue;
        if (text_is_utf8(field->value) && strlen(field->value.data) == field->value.size)
            PUSH(job->cx.arena, texts, field->value.data);
        else
            FAIL(&job->cx, (Place){0}, "field-not-text", plain(key));
    }
    return texts;
}

const char *job_text(WebJob *job, const char *key)
{
    const Strings texts = job_texts(job, key);
    return texts.count ? texts.items[texts.count - 1] : NULL;
}

const char *job_needed_text(WebJob *job, const char *key)
{
    const char *text = job_text(job, key);
    if (!text && !job->cx.errors)
        FAIL(&job->cx, (Place){0}, "field-missing", plain(key));
    return text;
}

bool job_read_lang(WebJob *job)
{
    const char *code = job_text(job, "lang");
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        if (text_equal(code, lang_code(lang))) {
            job->message_lang = job->document_lang = lang;
            job->lang_given = true;
        }
    if (code && !job->lang_given)
        FAIL(&job->cx, (Place){0}, "choice-unknown", plain("lang"), plain(code), plain("zh, en"));
    return !job->cx.errors;
}

bool job_has(const WebJob *job, const char *key)
{
    EACH(const FormField, field, job->fields)
        if (text_equal(field->key, key))
            return true;
    return false;
}

bool job_file(WebJob *job, const char *key, InputFile *input)
{
    Arena *arena = job->cx.arena;
    size_t count = 0;
    *input = (InputFile){0};
    EACH(const FormField, field, job->fields) {
        const char *name = text_printable(arena, field->file_name);
        if (text_equal(field->key, key)) {
            count++;
            input->name = *path_name(name) ? path_name(name) : key;
            input->bytes = field->value;
        } else if (text_equal(field->key, "attachment") && bundle_find(&input->files.bundle, name)) {
            FAIL(&job->cx, (Place){0}, "field-twice", plain(name));
        } else if (text_equal(field->key, "attachment")) {
            PUSH(arena, input->files.bundle, (Member){name, field->value});
        }
    }
    if (count != 1)
        FAIL(&job->cx, (Place){0}, count ? "field-twice" : "field-missing", plain(key));
    return !job->cx.errors;
}

bool job_inventory(WebJob *job, InputFile *input)
{
    const char *example = job_text(job, "example");
    if (!(example ? app_example(&job->cx, example, input) : job_file(job, "file", input)))
        return false;
    input->model = job_text(job, "model");
    return !job->cx.errors;
}

void job_answer_json(WebJob *job, json_t *value, Status status)
{
    if (value)
        job->body = bytes_of(json_text(job->cx.arena, value));
    job->head.status = status;
}

/* The length of the text without a number that a browser has added to a second download, as in "fan (1)". */
static size_t size_without_copy_number(const char *stem)
{
    const char *open = strrchr(stem, '(');
    const size_t digits = open ? strspn(open + 1, "0123456789") : 0;
    if (!digits || !text_equal(open + 1 + digits, ")"))
        return strlen(stem);
    return (size_t)(open - stem) - (open > stem && open[-1] == ' ');
}

/* The stem without the tags that earlier downloads have left at its end. `own` is a further such tag, or NULL. */
static const char *without_steps(Arena *arena, const char *stem, const char *own)
{
    const char *const tags[] = {"-bill", "-confirmed", "-replies", own};
    const char *bare = text_copy(arena, stem, size_without_copy_number(stem));
    for (size_t i = 0; i < COUNT_OF(tags); i++)
        if (tags[i] && text_ends(bare, tags[i]) && strlen(bare) > strlen(tags[i]))
            return without_steps(arena, text_copy(arena, bare, strlen(bare) - strlen(tags[i])), own);
    return stem;
}

const char *job_successor_name(WebJob *job, const InputFile *input, const char *tag, const char *replaced)
{
    Arena *arena = job->cx.arena;
    const char *own = text_format(arena, "-%s", path_safe_name(arena, replaced ? replaced : tag));
    const char *stem = without_steps(arena, path_with_ending(arena, input->name, ""), own);
    return text_format(arena, "%s-%s.xlsx", path_safe_name(arena, stem), path_safe_name(arena, tag));
}

void job_answer_successor(WebJob *job, Bytes workbook, const InputFile *input, const char *tag,
                          const char *replaced)
{
    job->head.media = MEDIA_WORKBOOK;
    job->body = workbook;
    snprintf(job->head.file_name, sizeof job->head.file_name, "%s", job_successor_name(job, input, tag, replaced));
}

void job_answer_file(WebJob *job, Media media, Bytes bytes, const InputFile *input, const char *ending)
{
    Arena *arena = job->cx.arena;
    const char *stem = path_with_ending(arena, input->name, "");
    job->head.media = media;
    job->body = bytes;
    snprintf(job->head.file_name, sizeof job->head.file_name, "%s%s",
             path_safe_name(arena, input->model ? text_format(arena, "%s-%s", stem, input->model) : stem), ending);
}

void job_answer_merged(WebJob *job, Status status, Bytes workbook, const Context *about_merged,
                       const InputFile *into, const char *tag)
{
    job->head.status = status;
    if (status != STATUS_BAD_INPUT)
        job_answer_successor(job, workbook, into, tag, NULL);
    else if (!job->cx.errors)
        job->cx = *about_merged;
}
