#include "app/publish.h"

#include "exchange/record/record_file.h"
#include "study/review/record_xml.h"
#include "study/review/summary.h"

#include <string.h>

bool app_publisher(Context *cx, const AppSetup *setup, const RenderRequest *request, Publisher *publisher)
{
    *publisher = (Publisher){.setup = setup, .format = request->format};
    if (request->review)
        publisher->record = record_read(cx, request->review->name, request->review->bytes);
    else if (kind_traits(request->kind)->by_body)
        FAIL(cx, (Place){0}, "option-needed", plain("--review"),
             word_in(cx, "usage", kind_traits(request->kind)->name));
    return !cx->errors && app_render_options(cx, setup, request, &publisher->render);
}

bool app_publisher_sign(Context *cx, Publisher *publisher, SignRequest request)
{
    if (publisher->format != WRITE_PDF)
        context_fail(cx, (Place){0}, publisher->format == WRITE_DOCX ? "sign-docx" : "sign-markdown");
    else if (request.role < kind_traits(publisher->render.kind)->first_signer)
        FAIL(cx, (Place){0}, "role-absent", word_in(cx, "role", signer_role_name(request.role)));
    if (cx->errors)
        return false;
    SignSetup *signer = NEW(cx->arena, SignSetup);
    *signer = app_sign_setup(cx->arena, request);
    publisher->signer = signer;
    return app_sign_load(cx, signer);
}

const char *app_publish_ending(Arena *arena, const Publisher *publisher)
{
    static const char *const ENDINGS[] = {[WRITE_PDF] = "pdf", [WRITE_MARKDOWN] = "md", [WRITE_DOCX] = "docx"};
    const RenderOptions *render = &publisher->render;
    return text_format(arena, "%s%s.%s",
                       render->kind == DOCUMENT_REPORT ? ""
                                                       : text_format(arena, "-%s", kind_traits(render->kind)->name),
                       render->lang == LANG_ZH ? "" : text_format(arena, "-%s", lang_code(render->lang)),
                       ENDINGS[publisher->format]);
}

static bool compose(Context *cx, const Assessment *assessment, const RenderOptions *render, DocumentFormat format,
                    Bytes *bytes)
{
    if (format != WRITE_MARKDOWN)
        return (format == WRITE_DOCX ? compose_docx : compose_pdf)(cx, assessment, render, bytes);
    const char *text = compose_markdown(cx, assessment, render);
    *bytes = (Bytes){text, text ? strlen(text) : 0};
    return text != NULL;
}

/* A user's house style can hide or leave out what a document must show, so its pages are checked as any file's. */
static bool sign(Context *cx, const Publisher *publisher, const char *name, Bytes *pdf)
{
    const HouseStyle *house_style = publisher->render.house_style;
    const InputFile made = {.name = name, .bytes = *pdf};
    const Status status = house_style->folder || house_style->held.count
                              ? app_sign(cx, publisher->signer, &made, pdf)
                              : app_sign_just_made(cx, publisher->signer, made.bytes, pdf);
    return status == STATUS_DONE;
}

/* A report may show a review that is under way. It then prints no conclusion, whatever the record says. */
static void warn_of_conclusion(Context *cx, const Review *review)
{
    Context own = {.arena = cx->arena, .catalogue = cx->catalogue};
    if (record_head(review->record)->values[REVIEW_CONCLUSION] && !review_check_conclusion(&own, review))
        WARN(cx, own.diagnostics.items[0].place, "review-not-concluded", own.diagnostics.items[0].message.text);
}

/* The short documents go to the public, and speak only of a review that is concluded. False after an error. */
static bool add_review(Context *cx, const Assessment *assessment, const ReviewRecord *record, RenderOptions *render)
{
    const KindTraits *kind = kind_traits(render->kind);
    const bool for_public = !kind->may_carry_inventory;
    const char *date = record_head(record)->values[REVIEW_DATE];
    const Review *review = review_bind(cx, assessment, record, REVIEW_TO_ISSUE);
    if (!review || (for_public && !review_check_conclusion(cx, review)) ||
        !review_check_closures(cx, review, render->today))
        return false;
    warn_of_conclusion(cx, review);
    review_warn(cx, review, kind->by_body);
    review_warn_of_today(cx, review, render->today);
    render->review = review_summary(cx, review, render->lang, for_public);
    render->record = record_xml(cx->arena, record);
    return !kind->by_body || !date || date_parse(cx->arena, date, &render->today);
}

Status app_publish(Context *cx, const Publisher *publisher, const InputFile *input, Published *published)
{
    RenderOptions render = publisher->render;
    const Assessment *assessment = app_assess_for_document(cx, publisher->setup, input, &render.pictures);
    *published = (Published){.assessment = assessment};
    if (!assessment || (publisher->record && !add_review(cx, assessment, publisher->record, &render)) ||
        !compose(cx, assessment, &render, publisher->format, &published->bytes))
        return STATUS_BAD_INPUT;
    const Status status = app_study_status(assessment);
    if (status == STATUS_DONE && publisher->signer && !sign(cx, publisher, input->name, &published->bytes))
        return STATUS_BAD_INPUT;
    return status;
}
