#include "exchange/request/sheets.h"

#include "exchange/workbook/form_word.h"

static const RequestField GENERAL[GENERAL_COUNT] = {
    [GENERAL_SUPPLIER] = {.key = "supplier"},
    [GENERAL_BUYER] = {.key = "buyer"},
    [GENERAL_CONTACT] = {.key = "contact"},
    [GENERAL_BOUNDARY] = {.key = "boundary", .choices = "cradle-to-gate without-inbound gate-to-gate whole-life"},
    [GENERAL_FROM] = {.key = "from"},
    [GENERAL_TO] = {.key = "to"},
    [GENERAL_GWP] = {.key = "gwp", .choices = "ar6 ar5 ar4"},
};

static const RequestField FOOTPRINTS[PART_COUNT] = {
    [PART_ID] = {.key = "id", .width = 13},
    [PART_NAME] = {.key = "part", .width = 22},
    [PART_MODEL] = {.key = "model", .width = 18},
    [PART_MATERIAL] = {.key = "material", .width = 14},
    [PART_FOOTPRINT] = {.key = "footprint", .width = 12, .is_number = true},
    [PART_UNIT] = {.key = "footprint-unit", .width = 15},
    [PART_MASS] = {.key = "piece-mass", .width = 16, .is_number = true},
    [PART_VERIFIER] = {.key = "verifier", .width = 24},
    [PART_NUMBER] = {.key = "number", .width = 20},
};

static const RequestField INPUTS[INPUT_COUNT] = {
    [INPUT_PART] = {.key = "for-part", .width = 30},
    [INPUT_OUTPUT] = {.key = "output", .width = 11, .is_number = true},
    [INPUT_OUTPUT_UNIT] = {.key = "output-unit", .width = 14},
    [INPUT_KIND] = {.key = "kind", .width = 11, .choices = "material electricity heat fuel"},
    [INPUT_NAME] = {.key = "name", .width = 22},
    [INPUT_AMOUNT] = {.key = "amount", .width = 11, .is_number = true},
    [INPUT_UNIT] = {.key = "amount-unit", .width = 14},
    [INPUT_FACTOR_VALUE] = {.key = "factor", .width = 24},
    [INPUT_FACTOR_SOURCE] = {.key = "factor-source", .width = 24},
};

static const RequestField JOURNEY[LEG_COUNT] = {
    [LEG_MODE] = {.key = "mode", .width = 20, .choices = "road rail water air"},
    [LEG_VEHICLE] = {.key = "vehicle", .width = 44},
    [LEG_DISTANCE] = {.key = "distance", .width = 18, .is_number = true},
};

const RequestLayout *request_layout(RequestSheet sheet)
{
    static const RequestLayout LAYOUTS[REQUEST_SHEET_COUNT] = {
        [SHEET_GENERAL] = {"general", GENERAL, GENERAL_COUNT},
        [SHEET_FOOTPRINTS] = {"footprints", FOOTPRINTS, PART_COUNT},
        [SHEET_INPUTS] = {"inputs", INPUTS, INPUT_COUNT},
        [SHEET_JOURNEY] = {"journey", JOURNEY, LEG_COUNT},
    };
    return &LAYOUTS[sheet];
}

const Forms *request_words(Context *cx)
{
    return forms_load_table(cx, "request");
}

Phrase request_note(const Forms *words, const char *key)
{
    const FormWord *entry = map_get(&words->words, key);
    return entry ? entry->note : plain(NULL);
}

const char *request_part_label(Arena *arena, const char *id, const char *name, const char *model,
                               const char *material)
{
    return JOIN(arena, plain(" "), plain(id), plain(name), plain(id ? NULL : model),
                plain(id || text_equal(material, name) ? NULL : material))
        .in[LANG_ZH];
}
