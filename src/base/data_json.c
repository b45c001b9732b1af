#include "base/data_json.h"

#include "base/text_json.h"

json_t *data_json(const Data *data, Lang lang)
{
    if (data->kind == DATA_TEXT)
        return text_json(data->text.in[lang]);
    if (data->kind == DATA_FLAG)
        return json_boolean(data->flag);
    json_t *all = data->kind == DATA_LIST ? json_array() : json_object();
    EACH(const DataMember, member, data->members)
        if (data->kind == DATA_LIST)
            json_array_append_new(all, data_json(member->value, lang));
        else
            json_object_set_new(all, member->key, data_json(member->value, lang));
    return all;
}
