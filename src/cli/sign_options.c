#include "cli/sign_options.h"

#include <stdlib.h>
#include <unistd.h>

static const char *ask_password(Context *cx, const void *data)
{
    const Options *options = data;
    if (options->password_file)
        return app_password_in_file(cx, options->password_file);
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

bool sign_options_given(const Options *options)
{
    return options->key || options->certificates.count || options->role || options->image || options->tsa ||
           options->crls.count || options->gbt35275 || options->password_file;
}

SignRequest sign_options_read(Session *session, const char *command)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    const char *const needed[][2] = {{"--key", options->key}, {"--role", options->role}};
    for (size_t i = 0; i < COUNT_OF(needed); i++)
        if (!needed[i][1])
            FAIL(cx, (Place){0}, "option-needed", plain(needed[i][0]), word_in(cx, "usage", command));
    const SignerRole role = options->role ? signer_role_named(options->role) : SIGNER_COUNT;
    if (options->role && role == SIGNER_COUNT)
        FAIL(cx, (Place){0}, "choice-unknown", plain("--role"), plain(options->role),
             plain("prepare, review, approve, seal"));
    return (SignRequest){.role = role,
                         .key = {options->key, options->certificates, ask_password, options},
                         .image = options->image,
                         .tsa = options->tsa,
                         .fonts = options->fonts,
                         .form = options->gbt35275 ? SIGNED_DATA_GBT35275 : SIGNED_DATA_CMS,
                         .crls = options->crls};
}
