#include "report/house.h"

#include "base/encoding.h"
#include "base/file.h"
#include "base/quantity.h"
#include "base/resource.h"
#include "base/suggest.h"

#include <string.h>

#define SETTINGS "settings.txt"

static const double POINTS_A_METRE = 72 / 0.0254;
static const Point A4 = {595.276, 841.89};

typedef struct {
    const char *key;
    Colour *colour;
    double *length, least, most; /* a length in mm, a size in points */
    const char **text;
} Setting;

typedef LIST(Setting) Settings;

static Settings list_settings(Arena *arena, House *house, const char **logo)
{
    Theme *t = &house->theme;
    const Setting fixed[] = {
        {"logo", .text = logo},
        {"colour.text", .colour = &t->ink},
        {"colour.accent", .colour = &t->accent},
        {"colour.muted", .colour = &t->muted},
        {"colour.rule", .colour = &t->rule},
        {"colour.alert", .colour = &t->alert},
        {"margin.top", .length = &t->top, 15, 60},
        {"margin.bottom", .length = &t->bottom, 15, 60},
        {"margin.left", .length = &t->left, 10, 40},
        {"margin.right", .length = &t->right, 10, 40},
        {"size.text", .length = &t->text_size, 8, 14},
        {"size.table", .length = &t->table_size, 6, 11},
    };
    Settings settings = {0};
    for (size_t i = 0; i < COUNT_OF(fixed); i++)
        PUSH(arena, settings, fixed[i]);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        PUSH(arena, settings,
             (Setting){text_format(arena, "colour.%s", stage_tag(stage)), .colour = &house->stage_colours[stage]});
    for (FontRole role = 0; role < ROLE_COUNT; role++)
        PUSH(arena, settings,
             (Setting){text_format(arena, "font.%s", font_role_name(role)), .text = &house->families[role]});
    return settings;
}

static bool set_length(Arena *arena, const Setting *setting, const char *value)
{
    const bool margin = text_starts(setting->key, "margin.");
    Quantity quantity;
    if (quantity_parse(arena, value, &quantity) ||
        !(margin ? quantity_is(&quantity, BASE_LENGTH) : quantity_is_bare(&quantity)))
        return false;
    const double number = quantity.value * (margin ? 1000 : 1);
    *setting->length = quantity.value * (margin ? POINTS_A_METRE : 1);
    return number > setting->least - 1e-9 && number < setting->most + 1e-9;
}

static void set(Context *cx, const Setting *setting, const char *value, Place place)
{
    if (setting->text)
        *setting->text = *value ? value : NULL;
    else if (setting->colour && !colour_parse(value, setting->colour))
        FAIL(cx, place, "setting-colour", plain(setting->key), plain(value));
    else if (setting->length && !set_length(cx->arena, setting, value))
        FAIL(cx, place, "setting-range", plain(setting->key), plain(value),
             plain(text_format(cx->arena, "%g–%g%s", setting->least, setting->most,
                               text_starts(setting->key, "margin.") ? " mm" : "")));
}

static void read_line(Context *cx, const Settings *settings, const char *line, Place place)
{
    const size_t size = strcspn(line, "=");
    const char *key = text_trim(cx->arena, line, size);
    Strings known = {0};
    EACH(const Setting, setting, *settings) {
        if (line[size] && text_equal(setting->key, key)) {
            set(cx, setting, text_trim(cx->arena, line + size + 1, strlen(line + size + 1)), place);
            return;
        }
        PUSH(cx->arena, known, setting->key);
    }
    const Strings near = suggest_near(cx->arena, key, known, 1);
    FAIL(cx, place, "setting-unknown", plain(line), plain(near.count ? near.items[0] : "colour.accent"));
}

static void read_settings(Context *cx, const Settings *settings, const char *path, const char *text)
{
    const Strings lines = text_split(cx->arena, text ? text : "", '\n');
    for (size_t i = 0; i < lines.count; i++)
        if (*lines.items[i] && *lines.items[i] != '#')
            read_line(cx, settings, lines.items[i], (Place){path, i + 1});
}

static void add_catalogues(Context *cx, const char *folder, Catalogue *catalogue)
{
    Strings paths = {0};
    if (file_exists(folder))
        file_list(cx, folder, &paths);
    EACH(const char *, path, paths) {
        const char *text = text_ends(*path, ".txt") ? encoding_read_file(cx, *path) : NULL;
        const size_t line = text ? catalogue_add(cx->arena, catalogue, text) : 0;
        if (line)
            context_fail(cx, (Place){*path, line}, "catalogue-broken");
    }
}

const House *house_load(Context *cx, const char *folder, Catalogue *catalogue)
{
    const size_t errors = cx->errors;
    House *house = NEW(cx->arena, House);
    const char *logo = NULL;
    const Settings settings = list_settings(cx->arena, house, &logo);
    house->folder = folder;
    house->theme.page = A4;
    read_settings(cx, &settings, SETTINGS, resource_find("templates/" SETTINGS)->data);

    Strings files;
    if (folder && file_list(cx, folder, &files)) {
        const char *path = path_join(cx->arena, folder, SETTINGS);
        Bytes bytes;
        if (file_exists(path))
            read_settings(cx, &settings, path, encoding_read_file(cx, path));
        if (logo && file_read_inside(cx, folder, logo, (Place){path, 0}, &bytes))
            house->logo = image_decode(cx, bytes, logo, (Place){path, 0});
        add_catalogues(cx, path_join(cx->arena, folder, "catalogue"), catalogue);
    }
    return cx->errors == errors ? house : NULL;
}

TemplateSource house_template(Context *cx, const void *house, Lang lang, const char *name)
{
    const char *folder = ((const House *)house)->folder;
    const char *const names[] = {text_format(cx->arena, "%s/%s.md", lang_code(lang), name),
                                 text_format(cx->arena, "%s.md", name)};
    for (size_t i = 0; folder && !strstr(name, "..") && i < COUNT_OF(names); i++) {
        const char *path = path_join(cx->arena, folder, names[i]);
        if (file_exists(path)) {
            const char *text = encoding_read_file(cx, path);
            return (TemplateSource){path, text ? text : ""};
        }
    }
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Resource *resource = resource_find(text_format(cx->arena, "templates/%s", names[i]));
        if (resource)
            return (TemplateSource){resource->path, resource->data};
    }
    return (TemplateSource){0};
}
