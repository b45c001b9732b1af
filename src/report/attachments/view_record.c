#include "report/attachments/view_record.h"

#include <stdlib.h>
#include <string.h>

static const char *write_value(void *state, const char *name, const char *found)
{
    (void)name;
    Buffer *record = long_text_end(state);
    buffer_add_char(record, '=');
    for (const char *at = found ? found : ""; *at;) {
        const size_t size = strcspn(at, "\n\\");
        buffer_append(record, at, size);
        at += size;
        if (*at)
            buffer_add(record, *at++ == '\n' ? "\\n" : "\\\\");
    }
    buffer_add_char(record, '\n');
    return found;
}

static size_t write_count(void *state, const char *name, size_t found)
{
    (void)name;
    Buffer *record = long_text_end(state);
    found = found == MUSTACHE_UNKNOWN ? 0 : found;
    if (found < 2)
        buffer_add(record, found ? "1\n" : "0\n");
    else
        buffer_format(record, "%zu\n", found);
    return found;
}

/* Passes each word through the witness, in the record's order. */
static PageWords witness_words(Arena *arena, const MustacheWitness *witness, PageWords words)
{
    const char **const fields[] = {&words.title, &words.number, &words.footer, &words.continued, &words.watermark};
    static const char *const NAMES[] = {"page.title", "page.number", "page.footer", "page.continued",
                                        "page.watermark"};
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        *fields[i] = text_format(arena, "%s", witness->value(witness->state, NAMES[i], *fields[i]));
    return words;
}

MustacheWitness view_record_start(LongText *out, PageWords words)
{
    const MustacheWitness witness = {write_value, write_count, out, false};
    witness_words(out->last.arena, &witness, words);
    return witness;
}

static const char *read_value(void *state, const char *name, const char *found)
{
    ViewReplay *replay = state;
    replay->broken = replay->broken || *replay->at != '=';
    if (replay->broken)
        return "";
    replay->value.size = 0;
    const char *at = replay->at + 1;
    for (;; at += 2) {
        const size_t size = strcspn(at, "\n\\");
        buffer_append(&replay->value, at, size);
        at += size;
        if (*at != '\\' || (at[1] != 'n' && at[1] != '\\'))
            break;
        buffer_add_char(&replay->value, at[1] == 'n' ? '\n' : '\\');
    }
    replay->broken = *at != '\n';
    replay->at = at + !replay->broken;
    if (!text_equal(replay->value.data, found))
        replay->differs(replay->judge, name, replay->value.data, found, false);
    return replay->value.data;
}

static size_t read_count(void *state, const char *name, size_t found)
{
    ViewReplay *replay = state;
    const size_t digits = strspn(replay->at, "0123456789"), count = digits ? strtoul(replay->at, NULL, 10) : 0;
    replay->broken = replay->broken || !digits || replay->at[digits] != '\n' || count > replay->turns_left;
    if (replay->broken)
        return 0;
    replay->at += digits + 1;
    replay->turns_left -= count;
    if (count != found)
        replay->differs(replay->judge, name,
                        count < 2 ? (count ? "1" : "0") : text_format(replay->arena, "%zu", count),
                        found == MUSTACHE_UNKNOWN ? NULL : text_format(replay->arena, "%zu", found), true);
    return count;
}

MustacheWitness view_replay_start(ViewReplay *replay, Bytes record, PageWords *words)
{
    const MustacheWitness witness = {read_value, read_count, replay, true};
    replay->at = record.data;
    replay->end = record.data + record.size;
    replay->turns_left = record.size * 4;
    replay->value = (Buffer){.arena = replay->arena};
    *words = witness_words(replay->arena, &witness, *words);
    return witness;
}

bool view_replay_is_whole(const ViewReplay *replay)
{
    return !replay->broken && replay->at == replay->end;
}
