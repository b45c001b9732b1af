#include "app/extract.h"

#include "base/file.h"
#include "trust/pdfread/reader.h"

#include <sys/stat.h>

static const char *free_name(Arena *arena, const char *name, Map *taken)
{
    const char *safe = path_safe_name(arena, name), *unique = safe;
    for (size_t i = 2; !map_add(arena, taken, text_lower(arena, unique)); i++)
        unique = text_format(arena, "%zu-%s", i, safe);
    return unique;
}

bool app_extract(Context *cx, const InputFile *pdf, Bundle *files)
{
    if (!input_require_pdf(cx, pdf))
        return false;
    PdfReader *file = reader_open(cx->arena, pdf->bytes);
    *files = file ? reader_attachments(file) : (Bundle){0};
    if (!file || !reader_intact(file) || !files->count) {
        context_fail(cx, (Place){pdf->name, 0}, file && reader_intact(file) ? "attachments-none" : "pdf-damaged");
        return false;
    }
    if (!reader_sound(file))
        context_warn(cx, (Place){pdf->name, 0}, "extract-ambiguous");
    Map taken = {0};
    EACH(Member, member, *files)
        member->name = free_name(cx->arena, member->name, &taken);
    return true;
}

/* A link is never written through, and another file is replaced only when that is asked for. */
static void check_target(Context *cx, const char *path, Bytes bytes, bool force)
{
    struct stat status;
    Bytes old;
    if (lstat(path, &status) == 0 &&
        (!S_ISREG(status.st_mode) ||
         (!force && file_read(cx, path, (Place){path, 0}, &old) && !bytes_equal(old, bytes))))
        context_fail(cx, (Place){path, 0}, "extract-in-the-way");
}

Strings app_extract_into(Context *cx, const InputFile *pdf, const char *folder, bool force)
{
    Strings written = {0};
    Bundle files;
    if (!app_extract(cx, pdf, &files))
        return written;
    EACH(Member, member, files) {
        member->name = path_join(cx->arena, folder, member->name);
        check_target(cx, member->name, member->bytes, force && !file_same(member->name, pdf->name));
    }
    if (cx->errors || !file_make_folder(cx, folder))
        return written;
    EACH(const Member, member, files)
        if (file_write(cx, member->name, member->bytes))
            PUSH(cx->arena, written, member->name);
    return written;
}
