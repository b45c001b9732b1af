#include "base/encoding.h"
#include "base/file.h"
#include "cli/cli.h"
#include "sign/update.h"
#include "verify/verify.h"

#include <stdlib.h>
#include <unistd.h>

static const char *ask_password(Context *cx, const void *data)
{
    const Options *options = data;
    if (options->password_file) {
        const char *text = encoding_read_file(cx, options->password_file);
        return text ? text_copy(cx->arena, text, strcspn(text, "\n")) : NULL;
    }
    const char *given = getenv("CFPRESS_PASSWORD");
    if (given)
        return given;
    enum { LONGEST = 1024 };
    char *typed = NEW_ARRAY(cx->arena, char, LONGEST);
    if (isatty(STDIN_FILENO) &&
        EVP_read_pw_string(typed, LONGEST - 1, word(cx, "password-prompt").in[options->message_lang], 0) == 0)
        return typed;
    context_fail(cx, (Place){0}, "password-needed");
    return NULL;
}

static void refuse_for(Context *cx, Place place, const Check *check)
{
    EACH(const Remark, remark, check->remarks)
        if (remark->proof == PROOF_FAILED)
            FAIL(cx, place, "sign-refused", remark->text);
        else if (remark->proof == PROOF_NOT_CHECKED && !text_equal(remark->key, "unsigned"))
            WARN(cx, place, "sign-unchecked", remark->text);
}

/* Earlier signers need not be trusted here, but their signatures must hold. */
static Status check_file(Context *cx, const Verification *v, const char *path, SignerRole role)
{
    const Place place = {path, 0};
    refuse_for(cx, place, &v->signatures);
    refuse_for(cx, place, &v->figures);
    refuse_for(cx, place, &v->pages);
    if (v->draft)
        context_fail(cx, place, "sign-draft");
    if (cx->errors || !v->file)
        return STATUS_FAILS;
    const qpdf_oh field = reader_field(v->file, role);
    const Phrase name = word_in(cx, "role", signer_role_name(role));
    if (!v->dossier.manifest || v->file->lib.qpdf_oh_is_null(v->file->pdf, field) ||
        !v->file->lib.qpdf_oh_is_indirect(v->file->pdf, reader_root(v->file, "/AcroForm")))
        FAIL(cx, place, "role-absent", name);
    else if (reader_signed(v->file, role))
        FAIL(cx, place, "role-signed", name);
    return cx->errors ? STATUS_BAD_INPUT : STATUS_DONE;
}

static void check_options(Context *cx, const Options *options)
{
    const char *const needed[][2] = {{"-o", options->output}, {"--key", options->key}, {"--role", options->role}};
    for (size_t i = 0; i < COUNT_OF(needed); i++)
        if (!needed[i][1])
            FAIL(cx, (Place){0}, "option-needed", plain(needed[i][0]), word_in(cx, "usage", "sign"));
    if (options->role && signer_role_named(options->role) == SIGNER_COUNT)
        FAIL(cx, (Place){0}, "choice-unknown", plain("--role"), plain(options->role),
             plain("prepare, review, approve, seal"));
    Bytes old;
    if (options->output && file_is_ordinary(options->output) &&
        file_read(cx, options->output, (Place){options->output, 0}, &old) && old.size && !reader_is_pdf(old))
        context_fail(cx, (Place){options->output, 0}, "output-not-pdf");
}

Status command_sign(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    const char *path = options->operands.items[0];
    Bytes bytes, picture, result;
    check_options(cx, options);
    if (cx->errors || !session_read_pdf(cx, path, &bytes))
        return STATUS_BAD_INPUT;
    Signing signing = {.role = signer_role_named(options->role), .tsa = options->tsa};
    const Verification v = verify_pdf(cx, path, bytes, (Trust){0}, options->fonts);
    const Status fit = check_file(cx, &v, path, signing.role);
    if (fit != STATUS_DONE)
        return fit;
    if (options->image && file_read(cx, options->image, (Place){options->image, 0}, &picture))
        signing.image = image_decode(cx, picture, options->image, (Place){options->image, 0});
    signing.fonts = fonts_load(cx, &(FontChoice){0});
    signing.signer =
        cx->errors ? NULL
                   : signer_load(cx, &(KeySource){options->key, options->certificates, ask_password, options});
    signing.time = time(NULL);
    if (!signing.signer || !update_sign(cx, v.file, &signing, &result))
        return STATUS_BAD_INPUT;

    /* A token can sign with another key than it names, so the result is checked before it is kept. */
    Reader *written = reader_open(cx->arena, result);
    Signatures signers = {0};
    if (!written || signatures_check(cx, written, (Trust){0}, &signers).proof != PROOF_PASSED)
        FAIL(cx, (Place){0}, "signing-failed", word(cx, "key-mismatch"));
    if (cx->errors || !file_write(cx, options->output, result))
        return STATUS_BAD_INPUT;
    if (!options->quiet)
        print_line(session, cx, stderr, SAY(cx, "wrote", plain(options->output)));
    return STATUS_DONE;
}
