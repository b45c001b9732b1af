#include "app/sign.h"

#include "app/admit.h"
#include "base/encoding.h"
#include "base/file.h"
#include "trust/pdfread/form.h"
#include "trust/sign/sm2.h"

SignSetup app_sign_setup(Arena *arena, SignRequest request)
{
    return (SignSetup){.request = request,
                       .signing = {.role = request.role, .form = request.form, .tsa = request.tsa},
                       .cache = verify_cache_new(arena, request.fonts),
                       .one_process = text_starts(request.key.key, "pkcs11:")};
}

static bool check_form(Context *cx, const Signing *signing)
{
    if (signing->form != SIGNED_DATA_GBT35275)
        return true;
    if (!sm2_is_key(signing->signer->key)) {
        context_fail(cx, (Place){0}, "gbt35275-needs-sm2");
        return false;
    }
    context_warn(cx, (Place){0}, "gbt35275-is-not-pdfa");
    return true;
}

bool app_sign_load(Context *cx, SignSetup *setup)
{
    const char *image = setup->request.image;
    Signing *signing = &setup->signing;
    Bytes picture;
    if (image && file_read(cx, image, (Place){image, 0}, &picture))
        signing->image = image_decode(cx, picture, image, (Place){image, 0});
    signing->fonts = fonts_load(cx, &(FontChoice){0});
    signing->outlines = outlines_new(cx->arena);
    signing->lists = trust_read_lists(cx, setup->request.crls);
    signing->signer = cx->errors ? NULL : signer_load(cx, &setup->request.key);
    return signing->signer && check_form(cx, signing) && signer_check_chain(cx, signing->signer, signing->lists);
}

/* Earlier signers need not be trusted here, but their signatures must hold. */
static Status check_file(Context *cx, const Verification *v, const char *path, SignerRole role)
{
    const Place place = {path, 0};
    if (!admit_pdf(cx, place, v, PDF_TO_SIGN) || !v->file)
        return STATUS_FAILS;
    const Form form = form_read(cx->arena, revisions_last(v->file->revisions));
    const FormField *field = form_field_named(&form, signer_role_name(role));
    const Phrase name = word_in(cx, "role", signer_role_name(role));
    if (!v->attachments.manifest || !field)
        FAIL(cx, place, "role-absent", name);
    else if (field->signature != &PDF_NULL)
        FAIL(cx, place, "role-signed", name);
    return cx->errors ? STATUS_BAD_INPUT : STATUS_DONE;
}

/* What we write must pass our own check. It would not if a template had put a field over a figure. */
static bool still_holds(Context *cx, Bytes signed_pdf)
{
    PdfReader *written = reader_open(cx->arena, signed_pdf);
    if (!written) {
        context_fail(cx, (Place){0}, "pdf-damaged");
        return false;
    }
    Signatures signers = {0};
    const Check check = signatures_check(cx, written, (Trust){0}, &signers);
    EACH(const Remark, remark, check.remarks)
        if (remark->outcome == CHECK_FAILED)
            FAIL(cx, (Place){0}, "signing-failed", remark->text);
    return check.outcome != CHECK_FAILED;
}

static Status sign_now(Context *cx, Signing signing, const Revisions *file, Bytes *signed_pdf)
{
    signing.time = time(NULL);
    return update_sign(cx, file, &signing, signed_pdf) && still_holds(cx, *signed_pdf) ? STATUS_DONE
                                                                                       : STATUS_BAD_INPUT;
}

Status app_sign_just_made(Context *cx, const SignSetup *setup, Bytes pdf, Bytes *signed_pdf)
{
    return sign_now(cx, setup->signing, revisions_read(cx->arena, pdf), signed_pdf);
}

Status app_sign(Context *cx, const SignSetup *shared, const InputFile *pdf, Bytes *signed_pdf)
{
    SignSetup setup = *shared;
    if (!input_require_pdf(cx, pdf))
        return STATUS_BAD_INPUT;
    const Verification v = verify_pdf(cx, pdf->name, pdf->bytes, (Trust){0}, setup.cache);
    const Status fit = check_file(cx, &v, pdf->name, setup.request.role);
    if (fit != STATUS_DONE)
        return fit;
    if (!setup.signing.signer && !app_sign_load(cx, &setup))
        return STATUS_BAD_INPUT;
    return sign_now(cx, setup.signing, v.file->revisions, signed_pdf);
}

const char *app_password_in_file(Context *cx, const char *path)
{
    const char *text = encoding_read_file(cx, path);
    return text ? text_copy(cx->arena, text, strcspn(text, "\n")) : NULL;
}
