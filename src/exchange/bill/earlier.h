/* Which of an inventory's earlier bills a new one revises. Where that is doubtful, the user is asked. */
#pragma once

#include "exchange/bill/match.h"

/* Whether the --map answers such a question, as BOM#1=revised and BOM#1=kept do. It is then no heading's. */
bool bill_map_is_about_earlier(const char *map);
/* Sets `kind` and `number` of the matches, and `revised` and `foreign` of their lines. It may add questions and
 * unused maps to the bill, each with an error. */
void bill_choose_revised(Context *cx, const Node *root, Bill *bill, const MergeOptions *options, Matches *matches);
