#include "verify/verify.h"
#include "base/file.h"
#include "cli/cli.h"

static void print_check(Session *session, const char *name, const Check *check)
{
    Context *cx = &session->cx;
    static const char *const SIGNS[] = {"   ", "  ?", "  !"};
    print_line(session, cx, stdout,
               JOIN(cx->arena, word(cx, "source-separator"), word_in(cx, "check", name),
                    word_in(cx, "proof", proof_name(check->proof))));
    EACH(const Remark, remark, check->remarks) {
        printf("%s ", SIGNS[remark->proof]);
        print_line(session, cx, stdout, remark->text);
    }
}

Status command_verify(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    const char *path = options->operands.items[0];
    /* A day stands for its noon in UTC. */
    const Trust trust = {trust_load(cx, options->trust),
                         options->at.year ? (date_serial(options->at) * 24 + 12) * 3600 : time(NULL)};
    Bytes bytes;
    Strings fonts;
    if (!trust.store || !session_read_pdf(cx, path, &bytes) ||
        (options->fonts && !file_list(cx, options->fonts, &fonts)))
        return STATUS_BAD_INPUT;
    const Verification v = verify_pdf(cx, path, bytes, trust, options->fonts);
    const bool passes = verification_passes(&v, options->allow_unsigned);
    if (options->json) {
        print_json(verification_json(&v, passes, options->message_lang));
    } else {
        print_check(session, "signatures", &v.signatures);
        print_check(session, "figures", &v.figures);
        print_check(session, "pages", &v.pages);
        const bool whole =
            v.signatures.proof == PROOF_PASSED && v.figures.proof == PROOF_PASSED && v.pages.proof == PROOF_PASSED;
        putchar('\n');
        print_line(session, cx, stdout,
                   SAY(cx,
                       !passes ? "not-verified"
                       : whole ? "verified"
                               : "verified-in-part",
                       plain(path)));
        if (v.draft)
            print_line(session, cx, stdout, word(cx, "verified-draft"));
    }
    return passes ? STATUS_DONE : STATUS_FAILS;
}
