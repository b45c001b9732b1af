#include "report/attachments/release.h"

#include "base/digest.h"
#include "base/resource.h"
#include "report/attachments/format.h"
#include "study/factors/library.h"

#include <string.h>

enum { FIRST_LAYOUT_BY_LUMINANCE = 3 };

Release release_of(Arena *arena, long long format, long long method, long long layout)
{
    const char *stem = text_format(arena, "releases/method-%lld-layout-%lld", method, layout);
    const Resource *hashes = resource_find(text_format(arena, "%s.txt", stem)),
                   *words = resource_find(text_format(arena, "%s.words.txt", stem)),
                   *settings = resource_find(text_format(arena, "%s.settings.txt", stem));
    if ((method == METHOD_REVISION && layout == LAYOUT_REVISION) || !hashes || !words || !settings ||
        !text_starts(hashes->data, text_format(arena, "format %lld\n", format)))
        return (Release){0};
    return (Release){.earlier = true,
                     .earlier_method = method < METHOD_REVISION,
                     .hashes = hashes->data,
                     .words = words->data,
                     .style = {settings->data, layout < FIRST_LAYOUT_BY_LUMINANCE},
                     .up_to_method_2 = method <= 2};
}

bool release_has_file(Arena *arena, Release release, const char *path, Bytes bytes)
{
    if (release.hashes)
        return strstr(release.hashes,
                      text_format(arena, "%s  %s\n", digest_hex(arena, digest_sha256(bytes)), path)) != NULL;
    const Resource *ours = resource_find(path);
    return ours && bytes_equal((Bytes){ours->data, ours->size}, bytes);
}

bool release_has_library(Arena *arena, Release release, Bundle tables)
{
    size_t count = release.hashes ? 0 : library_builtin_tables(arena).count;
    for (const char *at = release.hashes; at && (at = strstr(at, "  factors/")); at++)
        count++;
    EACH(const Member, table, tables)
        if (!text_starts(table->name, "factors/") || !release_has_file(arena, release, table->name, table->bytes))
            return false;
    return count == tables.count;
}
