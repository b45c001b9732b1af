/* Keeps the marks of a table's rows in little room. Rows repeat their rules and many of their texts, and here they
 * share those. */
#pragma once

#include "document/typeset/marks.h"

typedef struct MarkStore MarkStore;

/* The store lives in `own`. It puts glyphs and steps into `lasting`. `rows` is the length of the table. */
MarkStore *mark_store_new(Arena *own, Arena *lasting, size_t rows);
/* A copy that needs none of the original's memory but the texts of its glyphs. Its list is put into `lists`. */
Marks mark_store_keep(MarkStore *store, Arena *lists, Marks marks);
