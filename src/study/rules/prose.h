/* What a user's own words suggest. That may raise a doubt or leave a row to a person, and never meets or breaks
 * one. The words of each topic are in factors/names/topics.txt, where no house style can change them. */
#pragma once

#include "base/phrase.h"

/* Whether the prose, in either language, holds a word of the topic and does not deny it. */
bool prose_suggests(Arena *arena, Phrase prose, const char *topic);
/* The first word of the topic that it holds, or NULL. */
const char *prose_mention(Arena *arena, Phrase prose, const char *topic);
bool prose_has_topic(Arena *arena, const char *topic);
/* Whether the prose, in either language, is one of the topic's words and no more, spaces and punctuation aside. */
bool prose_is(Arena *arena, Phrase prose, const char *topic);
/* Whether the prose only holds a place, as 待补充, "TBD" or a dash does. */
bool prose_is_placeholder(Arena *arena, Phrase prose);
/* Whether it is a placeholder, or says no more than "none". */
bool prose_names_nothing(Arena *arena, Phrase prose);
