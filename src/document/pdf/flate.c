#include "document/pdf/flate.h"

#include <libdeflate.h>
#include <stdlib.h>

/* Level 5 takes twice as long. It makes text 8% smaller, and a font less than 1%. */
enum { FAST_LEVEL = 1, TIGHT_LEVEL = 5 };

static Bytes pack_at(Arena *arena, Bytes bytes, int level)
{
    struct libdeflate_compressor *compressor = libdeflate_alloc_compressor(level);
    if (!compressor)
        abort(); /* only for want of memory */
    const size_t most = libdeflate_zlib_compress_bound(compressor, bytes.size);
    char *packed = NEW_ARRAY(arena, char, most + 1);
    const size_t size = libdeflate_zlib_compress(compressor, bytes.data, bytes.size, packed, most);
    libdeflate_free_compressor(compressor);
    return (Bytes){packed, size};
}

Bytes flate_pack(Arena *arena, Bytes bytes)
{
    return pack_at(arena, bytes, FAST_LEVEL);
}

Bytes flate_pack_tightly(Arena *arena, Bytes bytes)
{
    return pack_at(arena, bytes, TIGHT_LEVEL);
}
