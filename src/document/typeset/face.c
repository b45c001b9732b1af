#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for madvise, as glibc's posix_madvise does        \
                           nothing */
#include "document/typeset/face.h"

#include <fcntl.h>
#include <hb-ot.h>
#include <limits.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

/* A smaller table is not worth reading again. */
enum { LEAST_RELEASED_BYTES = 1 << 20 };

typedef struct {
    char *data;
    size_t size;
} Mapping;

static void unmap(void *object)
{
    const Mapping *mapping = object;
    munmap(mapping->data, mapping->size);
}

/* HarfBuzz could map it too, but would not say whether it had, and only a mapping may be released. */
static const Mapping *map_file(Arena *arena, const char *path)
{
    const int file = open(path, O_RDONLY | O_NONBLOCK);
    if (file < 0)
        return NULL;
    struct stat status;
    const bool fit = fstat(file, &status) == 0 && S_ISREG(status.st_mode) && status.st_size <= INT_MAX;
    void *data = fit ? mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, file, 0) : MAP_FAILED;
    close(file);
    if (data == MAP_FAILED)
        return NULL;
    Mapping *mapping = NEW(arena, Mapping);
    *mapping = (Mapping){data, (size_t)status.st_size};
    arena_defer(arena, unmap, mapping);
    return mapping;
}

static void release_face(void *object)
{
    const Face *face = object;
    hb_font_destroy(face->font);
    hb_face_destroy(face->face);
}

Faces faces_open(Arena *arena, const char *path, const char *wanted)
{
    Faces faces = {0};
    const Mapping *file = map_file(arena, path);
    if (!file)
        return faces;
    hb_blob_t *blob = hb_blob_create(file->data, (unsigned)file->size, HB_MEMORY_MODE_READONLY, NULL, NULL);
    for (unsigned i = 0, count = hb_face_count(blob); i < count && !(wanted && faces.count); i++) {
        Face *face = NEW(arena, Face);
        *face = (Face){.face = hb_face_create(blob, i), .file = file->data, .file_size = file->size};
        face->name = face_name(arena, face, HB_OT_NAME_ID_POSTSCRIPT_NAME, HB_LANGUAGE_INVALID);
        arena_defer(arena, release_face, face);
        if (!wanted || text_equal(face->name, wanted))
            PUSH(arena, faces, face);
    }
    hb_blob_destroy(blob);
    return faces;
}

const char *face_name(Arena *arena, const Face *face, unsigned id, hb_language_t language)
{
    char name[128];
    unsigned size = sizeof name;
    hb_ot_name_get_utf8(face->face, id, language, &size, name);
    return text_copy(arena, name, size);
}

bool face_has_table(const Face *face, hb_tag_t tag)
{
    hb_blob_t *table = hb_face_reference_table(face->face, tag);
    const bool has = hb_blob_get_length(table) > 0;
    hb_blob_destroy(table);
    return has;
}

void face_release_outlines(const Face *face)
{
    hb_blob_t *table = hb_face_reference_table(
        face->face, face_has_table(face, CFF_TABLE) ? CFF_TABLE : HB_TAG('g', 'l', 'y', 'f'));
    unsigned size = 0;
    const size_t start = (uintptr_t)hb_blob_get_data(table, &size) - (uintptr_t)face->file,
                 into_page = start % (size_t)sysconf(_SC_PAGESIZE);
    if (size >= LEAST_RELEASED_BYTES && start < face->file_size && size <= face->file_size - start)
        madvise(face->file + start - into_page, size + into_page, MADV_DONTNEED);
    hb_blob_destroy(table);
}
