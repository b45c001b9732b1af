/* What a user's own words suggest. That may raise a doubt, and never decides a row. The words of each topic are in
 * factors/names/topics.txt, where no house style can change them. */
#pragma once

#include "base/phrase.h"

/* Whether the prose, in either language, holds a word of the topic and does not deny it. */
bool prose_suggests(Arena *arena, Phrase prose, const char *topic);
/* The first word of the topic that it holds, or NULL. */
const char *prose_mention(Arena *arena, Phrase prose, const char *topic);
bool prose_has_topic(Arena *arena, const char *topic);
