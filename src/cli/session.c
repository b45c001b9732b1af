#include "cli/session.h"

#include "app/suppliers.h"

bool session_has_output(Session *session, const char *command)
{
    Context *cx = &session->cx;
    if (!session->options.output)
        FAIL(cx, (Place){0}, "option-needed", plain("-o"), word_in(cx, "usage", command));
    return session->options.output != NULL;
}

const Assessment *session_study_file(const Session *session, Context *cx, const char *path)
{
    InputFile input;
    if (!input_read(cx, path, &input))
        return NULL;
    input.model = session->options.model;
    return app_assess(cx, session_setup(session), app_inventory(cx, &input));
}

RenderRequest session_render_request(const Session *session, DocumentKind kind)
{
    const Options *options = &session->options;
    return (RenderRequest){.kind = kind,
                           .lang = options->document_lang,
                           .sampling = options->sampling,
                           .fonts = options->fonts,
                           .detached = options->detached,
                           .format = options->markdown ? WRITE_MARKDOWN : WRITE_PDF};
}

bool session_open(Session *session)
{
    const Options *options = &session->options;
    AppSetup *setup = &session->setup;
    *setup = (AppSetup){.fonts = options->fonts};
    const bool loaded = app_setup(&session->cx, session->catalogue, options->templates, options->factor_folders,
                                  options->factor_maps, setup) &&
                        app_trust_suppliers(&session->cx, options->trust, setup);
    print_diagnostics(session, &session->cx);
    return loaded;
}

const AppSetup *session_setup(const Session *session)
{
    return &session->setup;
}
