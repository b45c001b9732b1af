/* Streams are compressed here, since libdeflate takes a fifth of the time of the zlib within libharu. */
#pragma once

#include "base/text.h"

/* In zlib's format, as FlateDecode reads it. */
Bytes flate_pack(Arena *arena, Bytes bytes);
