#include "trust/verify/cache.h"

VerifyCache *verify_cache_new(Arena *arena, const char *fonts)
{
    VerifyCache *cache = NEW(arena, VerifyCache);
    *cache = (VerifyCache){
        .faces = face_cache_new(arena, fonts), .shared = shared_data_cache_new(arena), .draws = draws_new(arena)};
    return cache;
}
