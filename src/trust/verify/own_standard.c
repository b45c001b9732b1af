#include "trust/verify/own_standard.h"

#include "study/standards/own.h"

/* Adds the name of each of `some` that `others` lacks, or has with other bytes. */
static void add_differing(Arena *arena, Bundle some, Bundle others, Phrases *names)
{
    enum { MOST_NAMED = 8 };
    EACH(const Member, file, some) {
        const Member *other = bundle_find(&others, file->name);
        if (names->count < MOST_NAMED && (!other || !bytes_equal(other->bytes, file->bytes)))
            phrases_add_once(arena, names, plain(text_printable(arena, file->name)));
    }
}

void own_standard_check(const Context *cx, const Attachments *attachments, const Recomputed *study, Check *figures,
                        Check *pages)
{
    const char *id = study->summary->standard->dialect.id;
    const Definition *carried = own_standard(study->catalogue, id);
    if (!carried) {
        if (bundle_find(&attachments->files, ATTACHED_STANDARD))
            REMARK(cx, figures, CHECK_FAILED, "attachment-foreign", plain(ATTACHED_STANDARD));
        return;
    }
    const Phrase name = plain(id);
    const Definition *given = own_standard(cx->catalogue, id);
    Phrases differing = {0};
    if (given) {
        const Bundle deciding = own_deciding_files(cx->arena, given->files);
        add_differing(cx->arena, carried->files, deciding, &differing);
        add_differing(cx->arena, deciding, carried->files, &differing);
    }
    if (given && !differing.count) {
        REMARK(cx, figures, CHECK_PASSED, "own-standard-same", name);
        return;
    }
    if (given)
        REMARK(cx, figures, CHECK_INCOMPLETE, "own-standard-differs", name, word_list(cx, differing));
    else
        REMARK(cx, figures, CHECK_INCOMPLETE, "own-standard-unseen", name);
    check_concerns(figures, CONCERN_OWN_STANDARD);
    REMARK(cx, pages, CHECK_INCOMPLETE, "own-standard-pages", name);
    check_concerns(pages, CONCERN_PAGES_IN_PART);
}
