/* The account of reading suppliers' replies. */
#pragma once

#include "app/replies.h"

/* What each reply changed and who has not answered, in sentences and in JSON. The caller owns
 * the JSON, whose `messages` are those of both contexts. */
Phrases replies_account(const Context *cx, const RepliesResult *result);
json_t *replies_account_json(const Context *cx, const RepliesResult *result, Lang lang);
