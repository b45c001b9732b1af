#include "present/replies_account.h"
#include "base/decimal.h"
#include "base/text_json.h"
#include "exchange/messages/messages.h"

static Phrase change_line(const Context *cx, const Taken *change)
{
    const Phrase what = phrase_or(JOIN(cx->arena, plain(" "), plain(change->id), change->name),
                                  word_in(cx, "taken", taken_kind_name(change->kind)));
    return SAY(cx, "reply-change", what, phrase_or(change->before, word(cx, "none")), change->after);
}

Phrases replies_account(const Context *cx, const RepliesResult *result)
{
    Arena *arena = cx->arena;
    Phrases lines = {0}, unanswered = {0};
    if (result->status == STATUS_BAD_INPUT)
        return lines;
    EACH(const ReplyOutcome, outcome, result->replies) {
        const char *key = outcome->taken_before    ? "reply-taken-before"
                          : outcome->changes.count ? "reply-taken"
                                                   : "reply-idle";
        PUSH(arena, lines, SAY(cx, key, outcome->supplier->name));
        EACH(const Taken, change, outcome->changes)
            PUSH(arena, lines, change_line(cx, change));
    }
    EACH(const PartSupplier *const, supplier, result->unanswered)
        PUSH(arena, unanswered, (*supplier)->name);
    PUSH(arena, lines,
         unanswered.count
             ? SAY(cx, "replies-unanswered", count_phrase(arena, unanswered.count), word_list(cx, unanswered))
             : word(cx, "replies-complete"));
    if (result->has_totals)
        PUSH(arena, lines,
             SAY(cx, "replies-totals", plain(decimal_figure(arena, result->kgco2e_before, 2, 4)),
                 plain(decimal_figure(arena, result->kgco2e_after, 2, 4))));
    return lines;
}

static json_t *outcome_json(const Context *cx, const ReplyOutcome *outcome, Lang lang)
{
    json_t *changes = json_array();
    EACH(const Taken, change, outcome->changes)
        json_array_append_new(
            changes, json_pack("{ss ss so so so so}", "change", taken_kind_name(change->kind), "meaning",
                               word_in(cx, "taken", taken_kind_name(change->kind)).in[lang], "id",
                               text_json(change->id), "name", text_json(change->name.in[lang]), "before",
                               text_json(change->before.in[lang]), "after", text_json(change->after.in[lang])));
    return json_pack("{so so sb so}", "supplier", text_json(outcome->supplier->name.in[lang]), "file",
                     text_json(outcome->file), "taken_before", outcome->taken_before, "changes", changes);
}

json_t *replies_account_json(const Context *cx, const RepliesResult *result, Lang lang)
{
    const bool written = result->status != STATUS_BAD_INPUT;
    json_t *replies = json_array(), *unanswered = json_array(),
           *messages = messages_json(messages_of_context(cx, lang));
    json_t *about_merged = messages_json(messages_of_context(&result->about_merged, lang));
    json_array_extend(messages, about_merged);
    json_decref(about_merged);
    for (size_t i = 0; written && i < result->replies.count; i++)
        json_array_append_new(replies, outcome_json(cx, &result->replies.items[i], lang));
    for (size_t i = 0; written && i < result->unanswered.count; i++)
        json_array_append_new(unanswered, text_json(result->unanswered.items[i]->name.in[lang]));
    json_t *totals = written && result->has_totals
                         ? json_pack("{sf sf}", "before", result->kgco2e_before, "after", result->kgco2e_after)
                         : json_null();
    return json_pack("{si so so so so}", "status", (int)result->status, "replies", replies, "unanswered",
                     unanswered, "totals", totals, "messages", messages);
}
