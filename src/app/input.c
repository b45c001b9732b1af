#include "app/input.h"

#include "base/file.h"
#include "base/process/limits.h"
#include "trust/pdfread/reader.h"

InputFile input_at(Arena *arena, const char *path, Bytes bytes)
{
    return (InputFile){.name = path, .bytes = bytes, .files = {.folder = path_folder(arena, path)}};
}

bool input_read(Context *cx, const char *path, InputFile *input)
{
    *input = input_at(cx->arena, path, (Bytes){0});
    if (!file_read(cx, path, (Place){path, 0}, &input->bytes))
        return false;
    if (reader_is_pdf(input->bytes))
        limits_allow_for(input->bytes.size);
    return true;
}

bool input_require_pdf(Context *cx, const InputFile *input)
{
    const bool pdf = reader_is_pdf(input->bytes);
    if (!pdf)
        context_fail(cx, (Place){input->name, 0}, "not-pdf");
    return pdf;
}
