#include "document/pdf/streams.h"

#include "base/heap.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    HPDF_UINT size, read;
    HPDF_BYTE *bytes; /* freed once they have been read, so that a long file is not held twice */
} Content;

typedef struct {
    char *data;
    size_t size, capacity;
} SavedFile;

static HPDF_STATUS read_content(HPDF_Stream stream, HPDF_BYTE *into, HPDF_UINT *size)
{
    Content *content = stream->attr;
    const HPDF_UINT left = content->size - content->read;
    const bool ends = left < *size;
    *size = ends ? left : *size;
    memcpy(into, content->bytes + content->read, *size);
    content->read += *size;
    if (ends) {
        free(content->bytes);
        content->bytes = NULL;
    }
    return ends ? HPDF_STREAM_EOF : HPDF_OK;
}

/* libharu goes to the start once, before it reads. */
static HPDF_STATUS seek_start(HPDF_Stream stream, HPDF_INT position, HPDF_WhenceMode whence)
{
    const Content *content = stream->attr;
    return content->bytes && !content->read && position == 0 && whence == HPDF_SEEK_SET ? HPDF_OK
                                                                                        : HPDF_INVALID_OPERATION;
}

static HPDF_UINT32 content_size(HPDF_Stream stream)
{
    return ((const Content *)stream->attr)->size;
}

static void free_content(HPDF_Stream stream)
{
    free(((Content *)stream->attr)->bytes);
    free(stream->attr);
}

void stream_fill(HPDF_Dict dict, Bytes bytes)
{
    Content *content = malloc(sizeof *content);
    HPDF_BYTE *copy = malloc(bytes.size + 1);
    HPDF_Stream stream = HPDF_CallbackReader_New(dict->mmgr, read_content, seek_start, NULL, content_size, content);
    if (!content || !copy || !stream)
        abort(); /* only for want of memory */
    *content = (Content){.size = (HPDF_UINT)bytes.size, .bytes = copy};
    if (bytes.size)
        memcpy(content->bytes, bytes.data, bytes.size);
    stream->free_fn = free_content;
    HPDF_Stream_Free(dict->stream);
    dict->stream = stream;
}

static HPDF_STATUS append_to_file(HPDF_Stream stream, const HPDF_BYTE *bytes, HPDF_UINT size)
{
    enum { USUAL_FILE_BYTES = 512 << 10, LONG_FILE_BYTES = 4 << 20 };
    SavedFile *file = stream->attr;
    if (file->size + size >= file->capacity) {
        if (file->size > LONG_FILE_BYTES)
            heap_give_back();
        file->capacity = (file->size + size) / 4 * 5 + USUAL_FILE_BYTES;
        char *larger = realloc(file->data, file->capacity);
        if (!larger)
            abort();
        file->data = larger;
    }
    memcpy(file->data + file->size, bytes, size);
    file->size += size;
    file->data[file->size] = '\0';
    return HPDF_OK;
}

static void free_file(void *file)
{
    free(((SavedFile *)file)->data);
}

bool stream_save(Arena *arena, HPDF_Doc doc, Bytes *file)
{
    SavedFile *saved = NEW(arena, SavedFile);
    arena_defer(arena, free_file, saved);
    doc->stream = HPDF_CallbackWriter_New(doc->mmgr, append_to_file, saved);
    const bool good = HPDF_GetError(doc) == HPDF_OK && HPDF_SaveToStream(doc) == HPDF_OK;
    *file = (Bytes){saved->data, saved->size};
    return good;
}
