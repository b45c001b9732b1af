#include "study/footprint/borrowed.h"

#include "base/digest.h"
#include "study/footprint/standard.h"

static void add_phrase(Buffer *data, Phrase phrase)
{
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        buffer_format(data, "\1%s", phrase.in[lang] ? phrase.in[lang] : "");
}

const char *borrowed_data(Arena *arena, const Borrowed *borrowed)
{
    const Factor *row = borrowed->row;
    if (!row)
        return borrowed->document->sha256;
    Buffer data = {.arena = arena};
    buffer_format(&data, "%.12g\1%.12g\1%s\1%d%d%d", row->value->value, row->gsd ? row->gsd->value : 0,
                  factor_kind_name(row->kind), row->proxy, row->primary, row->holds_refrigerant);
    const Phrase said[] = {plain(row->id), row->name, plain(row->year),     row->region,
                           row->source,    row->note, plain(row->pedigree), date_phrase(arena, row->valid_until)};
    for (size_t i = 0; i < COUNT_OF(said); i++)
        add_phrase(&data, said[i]);
    if (row->coarse) /* only then, so that the hash of a table without the column stays as it was */
        buffer_add(&data, "\1coarse");
    return buffer_bytes(&data).data;
}

const char *borrowed_hash(Arena *arena, const Ledger *ledger)
{
    const char *edition = ledger->standard->edition;
    if (!ledger->borrowed.count && !edition)
        return NULL;
    Buffer data = {.arena = arena};
    buffer_add(&data, edition ? edition : "");
    EACH(const Borrowed, borrowed, ledger->borrowed)
        buffer_format(&data, "%s\2", borrowed_data(arena, borrowed));
    return digest_hex(arena, digest_sha256(buffer_bytes(&data)));
}
