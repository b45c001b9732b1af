#include "study/inventory/allocation.h"

#include <ctype.h>
#include <string.h>

static const char DIGITS[] = "0123456789", LETTERS[] = "abcdefghijklmnopqrstuvwxyz";

bool allocation_is_by_count(Arena *arena, const Node *allocation)
{
    const char *basis = node_code(allocation, "basis");
    return basis && text_among(text_lower(arena, basis), "count 数量");
}

const Node *allocation_marked_output(const Node *allocation)
{
    EACH_CHILD(output, allocation)
        if (node_flag(output, "this"))
            return output;
    return NULL;
}

/* "FS-40 落地扇" holds FS-40, but "FS-400" and "FS-40A" do not. */
static bool holds_whole(const char *text, const char *word)
{
    for (const char *at = strstr(text, word); at; at = strstr(at + 1, word))
        if ((at == text || !isalnum((unsigned char)at[-1])) && !isalnum((unsigned char)at[strlen(word)]))
            return true;
    return false;
}

/* A model's code has a letter before a digit, with at most a hyphen between them. "16 寸" and "20 L" have not. */
static bool holds_code(const char *text)
{
    for (const char *at = strpbrk(text, LETTERS); at; at = strpbrk(at + 1, LETTERS))
        if (strspn(at + 1 + (at[1] == '-'), DIGITS))
            return true;
    return false;
}

bool allocation_marks_other_model(Arena *arena, const Node *allocation, const char *model)
{
    const char *marked = node_code(allocation_marked_output(allocation), "name");
    if (!marked || !model || text_equal(text_key_lower(arena, marked), text_key_lower(arena, model)))
        return false;
    const char *key = text_key_lower(arena, model), *code = text_lower(arena, text_fold(arena, model));
    marked = text_lower(arena, text_fold(arena, marked));
    bool held_by_another = false;
    EACH_CHILD(output, allocation) {
        const char *name = node_code(output, "name");
        if (name && text_equal(text_key_lower(arena, name), key))
            return true;
        held_by_another = held_by_another || (name && holds_whole(text_lower(arena, text_fold(arena, name)), code));
    }
    return !holds_whole(marked, code) && (held_by_another || (holds_code(marked) && !holds_whole(code, marked)));
}
