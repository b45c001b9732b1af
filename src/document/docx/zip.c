/* The parts as a ZIP package, made in memory. */
#include "document/docx/writer.h"

#include <zip.h>

/* Each part is dated 1 January 2000, so that the same parts give the same bytes. */
static bool add_part(zip_t *zip, const Member *part)
{
    enum { DOS_DATE = (2000 - 1980) << 9 | 1 << 5 | 1, LEVEL = 6 };
    zip_source_t *source = zip_source_buffer(zip, part->bytes.data, part->bytes.size, 0);
    const zip_int64_t index = source ? zip_file_add(zip, part->name, source, 0) : -1;
    if (index < 0) {
        zip_source_free(source);
        return false;
    }
    return zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_DEFLATE, LEVEL) == 0 &&
           zip_file_set_dostime(zip, (zip_uint64_t)index, 0, DOS_DATE, 0) == 0;
}

static bool read_back(Arena *arena, zip_source_t *memory, Bytes *bytes)
{
    zip_stat_t status;
    if (zip_source_stat(memory, &status) != 0 || zip_source_open(memory) != 0)
        return false;
    char *data = NEW_ARRAY(arena, char, status.size + 1);
    const bool good = zip_source_read(memory, data, status.size) == (zip_int64_t)status.size;
    zip_source_close(memory);
    *bytes = (Bytes){data, status.size};
    return good;
}

bool docx_zip(Arena *arena, Bundle parts, Bytes *bytes)
{
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *zip = memory ? zip_open_from_source(memory, ZIP_TRUNCATE, NULL) : NULL;
    if (!zip) {
        zip_source_free(memory);
        return false;
    }
    zip_source_keep(memory); /* closing the package would free it */
    bool good = true;
    EACH(const Member, part, parts)
        good = good && add_part(zip, part);
    good = good && zip_close(zip) == 0;
    if (!good)
        zip_discard(zip);
    good = good && read_back(arena, memory, bytes);
    zip_source_free(memory);
    return good;
}
