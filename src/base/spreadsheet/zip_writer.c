#include "base/spreadsheet/zip_writer.h"

#include <zip.h>

static bool add_file(zip_t *zip, const Member *file)
{
    enum { FIRST_OF_JANUARY_1980 = 1 << 5 | 1 };
    zip_source_t *source = zip_source_buffer(zip, file->bytes.data, file->bytes.size, 0);
    const zip_int64_t index = source ? zip_file_add(zip, file->name, source, ZIP_FL_ENC_UTF_8) : -1;
    if (index < 0)
        zip_source_free(source);
    return index >= 0 && zip_file_set_dostime(zip, (zip_uint64_t)index, 0, FIRST_OF_JANUARY_1980, 0) == 0;
}

static bool read_back(Arena *arena, zip_source_t *memory, Bytes *bytes)
{
    Buffer out = {.arena = arena};
    char block[1 << 14];
    zip_int64_t size = -1;
    if (zip_source_open(memory) == 0) {
        while ((size = zip_source_read(memory, block, sizeof block)) > 0)
            buffer_append(&out, block, (size_t)size);
        zip_source_close(memory);
    }
    *bytes = buffer_bytes(&out);
    return size == 0;
}

bool zip_write(Context *cx, const char *path, const Bundle *files, Bytes *bytes)
{
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *zip = memory ? zip_open_from_source(memory, ZIP_TRUNCATE, NULL) : NULL;
    bool written = zip != NULL;
    if (zip)
        zip_source_keep(memory); /* closing the archive would free it */
    EACH(const Member, file, *files)
        written = written && add_file(zip, file);
    written = written && zip_close(zip) == 0;
    if (zip && !written)
        zip_discard(zip);
    written = written && read_back(cx->arena, memory, bytes);
    zip_source_free(memory);
    if (!written)
        context_fail(cx, (Place){path, 0}, "zip-unwritten");
    return written;
}
