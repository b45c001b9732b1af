/* The tree of values that a template sees. */
#pragma once

#include "base/phrase.h"

typedef enum { DATA_TEXT, DATA_FLAG, DATA_LIST, DATA_MAP } DataKind;

typedef struct Data Data;

typedef struct {
    const char *key; /* NULL in a list */
    const Data *value;
} DataMember;

struct Data {
    DataKind kind;
    union {
        Phrase text; /* an absent text is false in a section, and prints as "not provided" */
        bool flag;
        struct {
            Arena *arena;
            LIST(DataMember) members;
        };
    };
};

Data *data_map(Arena *arena);
Data *data_list(Arena *arena);
const Data *data_text(Arena *arena, Phrase text);
const Data *data_flag(bool flag);

/* A later value replaces an earlier one under the same key. The key is not copied. */
void data_set(Data *map, const char *key, const Data *value);
void data_set_text(Data *map, const char *key, Phrase text);
void data_set_flag(Data *map, const char *key, bool flag);
/* These three return the new, empty child. */
Data *data_set_map(Data *map, const char *key);
Data *data_set_list(Data *map, const char *key);
Data *data_add_map(Data *list);
void data_add(Data *list, const Data *value);

/* NULL when the key is not there. A list answers to "any": whether it has an item. */
const Data *data_get(const Data *data, const char *key);
bool data_is_true(const Data *data);
