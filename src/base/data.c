#include "base/data.h"

static Data *container(Arena *arena, DataKind kind)
{
    Data *data = NEW(arena, Data);
    data->kind = kind;
    data->arena = arena;
    return data;
}

Data *data_map(Arena *arena)
{
    return container(arena, DATA_MAP);
}

Data *data_list(Arena *arena)
{
    return container(arena, DATA_LIST);
}

const Data *data_text(Arena *arena, Phrase text)
{
    static const Data ABSENT = {.kind = DATA_TEXT};
    if (!phrase_given(text))
        return &ABSENT;
    Data *data = NEW(arena, Data);
    data->text = text;
    return data;
}

const Data *data_flag(bool flag)
{
    static const Data FLAGS[] = {{.kind = DATA_FLAG, .flag = false}, {.kind = DATA_FLAG, .flag = true}};
    return &FLAGS[flag];
}

void data_set(Data *map, const char *key, const Data *value)
{
    EACH(DataMember, member, map->members)
        if (text_equal(member->key, key)) {
            member->value = value;
            return;
        }
    PUSH(map->arena, map->members, (DataMember){key, value});
}

void data_set_text(Data *map, const char *key, Phrase text)
{
    data_set(map, key, data_text(map->arena, text));
}

void data_set_flag(Data *map, const char *key, bool flag)
{
    data_set(map, key, data_flag(flag));
}

Data *data_set_map(Data *map, const char *key)
{
    Data *child = data_map(map->arena);
    data_set(map, key, child);
    return child;
}

Data *data_set_list(Data *map, const char *key)
{
    Data *child = data_list(map->arena);
    data_set(map, key, child);
    return child;
}

Data *data_add_map(Data *list)
{
    Data *child = data_map(list->arena);
    data_add(list, child);
    return child;
}

void data_add(Data *list, const Data *value)
{
    PUSH(list->arena, list->members, (DataMember){NULL, value});
}

const Data *data_get(const Data *data, const char *key)
{
    if (data->kind == DATA_LIST && text_equal(key, "any"))
        return data_flag(data->members.count > 0);
    if (data->kind == DATA_MAP)
        EACH(const DataMember, member, data->members)
            if (text_equal(member->key, key))
                return member->value;
    return NULL;
}

bool data_is_true(const Data *data)
{
    switch (data->kind) {
    case DATA_TEXT: return phrase_given(data->text);
    case DATA_FLAG: return data->flag;
    case DATA_LIST: return data->members.count > 0;
    case DATA_MAP: break;
    }
    return true;
}
