#include "document/pdf/flate.h"

#include <libdeflate.h>
#include <stdlib.h>

/* Level 5 takes twice as long, and makes text only 8% smaller. With fonts stored raw, a report is about 50 KB
 * larger than it could be. */
enum { LEVEL = 1 };

Bytes flate_pack(Arena *arena, Bytes bytes)
{
    struct libdeflate_compressor *compressor = libdeflate_alloc_compressor(LEVEL);
    const size_t most = compressor ? libdeflate_zlib_compress_bound(compressor, bytes.size) : 0;
    char *room = most ? malloc(most) : NULL;
    if (!room)
        abort(); /* only for want of memory */
    const size_t size = libdeflate_zlib_compress(compressor, bytes.data, bytes.size, room, most);
    const Bytes packed = {text_copy(arena, room, size), size};
    free(room);
    libdeflate_free_compressor(compressor);
    return packed;
}
