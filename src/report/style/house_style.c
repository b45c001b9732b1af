#include "report/style/house_style.h"

#include "base/encoding.h"
#include "base/file.h"
#include "base/quantity.h"
#include "base/resource.h"
#include "base/suggest.h"
#include "study/standards/own.h"

#include <string.h>

#define SETTINGS "settings.txt"

static const double POINTS_A_METRE = 72 / 0.0254;
static const Point A4 = {595.276, 841.89};

typedef struct {
    const char *key;
    Colour *colour;
    double *length, least, most; /* a length in mm, a size in points */
    const char **text;
    bool of_type;          /* text is set in this colour */
    bool by_channel_alone; /* see StyleDefaults */
} StyleSetting;

typedef LIST(StyleSetting) Settings;

static Settings list_settings(Arena *arena, HouseStyle *house_style, const char **logo)
{
    Theme *t = &house_style->theme;
    const StyleSetting fixed[] = {
        {"logo", .text = logo},
        {"colour.text", .colour = &t->ink, .of_type = true},
        {"colour.accent", .colour = &t->accent, .of_type = true},
        {"colour.muted", .colour = &t->muted, .of_type = true},
        {"colour.rule", .colour = &t->rule},
        {"colour.alert", .colour = &t->alert, .of_type = true},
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
             (StyleSetting){text_format(arena, "colour.%s", stage_tag(stage)),
                            .colour = &house_style->stage_colours[stage]});
    for (FontRole role = 0; role < ROLE_COUNT; role++)
        PUSH(arena, settings,
             (StyleSetting){text_format(arena, "font.%s", font_role_name(role)),
                            .text = &house_style->families[role]});
    return settings;
}

static Colour scaled(Colour colour, Colour numerator, Colour denominator)
{
    Colour result = 0;
    for (unsigned shift = 0; shift < 24; shift += 8)
        result |= ((colour >> shift & 0xFF) * numerator / denominator) << shift;
    return result;
}

/* Text must stand out from the palest panel as much as this grey does: in one channel, and in luminance. */
static Colour legible(Colour given, bool by_channel_alone)
{
    enum { PALEST_CHANNEL = 0xAA, PALEST_GREY = 0xAAAAAA, FULL = 100 };
    Colour least = 0xFF;
    for (unsigned shift = 0; shift < 24; shift += 8)
        least = (given >> shift & 0xFF) < least ? given >> shift & 0xFF : least;
    const Colour darker = least > PALEST_CHANNEL ? scaled(given, PALEST_CHANNEL, least) : given;
    Colour percent = FULL;
    while (!by_channel_alone &&
           colour_contrast(scaled(darker, percent, FULL), WHITE) < colour_contrast(PALEST_GREY, WHITE))
        percent--;
    return scaled(darker, percent, FULL);
}

static void darken_if_pale(Context *cx, const StyleSetting *setting, const char *value, Place place)
{
    const Colour darker = legible(*setting->colour, setting->by_channel_alone);
    if (darker != *setting->colour)
        WARN(cx, place, "setting-pale", plain(setting->key), plain(value),
             plain(text_format(cx->arena, "#%06X", darker)));
    *setting->colour = darker;
}

static bool set_length(Arena *arena, const StyleSetting *setting, const char *value)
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

static void set(Context *cx, const StyleSetting *setting, const char *value, Place place)
{
    if (setting->text)
        *setting->text = *value ? value : NULL;
    else if (setting->colour && !colour_parse(value, setting->colour))
        FAIL(cx, place, "setting-colour", plain(setting->key), plain(value));
    else if (setting->colour && setting->of_type)
        darken_if_pale(cx, setting, value, place);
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
    EACH(const StyleSetting, setting, *settings) {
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

static const char *shown_path(Arena *arena, const HouseStyle *house_style, const char *name)
{
    return house_style->folder ? path_join(arena, house_style->folder, name) : name;
}

static const Resource *builtin_file(Arena *arena, const char *name)
{
    return resource_find(text_format(arena, "templates/%s", name));
}

/* The user's file, in UTF-8. `builtin` tells whether it only repeats the built-in one. NULL when there is none. */
static const char *own_text(Context *cx, const HouseStyle *house_style, const char *name, bool *builtin)
{
    const Member *held = bundle_find(&house_style->held, name);
    const char *path = shown_path(cx->arena, house_style, name);
    if (!held && (!house_style->folder || strstr(name, "..") || !file_exists(path)))
        return NULL;
    const char *text = held ? encoding_decode(cx, path, held->bytes, NULL) : encoding_read_file(cx, path);
    const Resource *resource = builtin_file(cx->arena, name);
    *builtin = resource && text_equal(text, resource->data);
    return text ? text : "";
}

/* NULL when the user has no such file, or has not changed it. */
static const char *hold(Context *cx, HouseStyle *house_style, const char *name)
{
    bool builtin = false;
    const char *text = own_text(cx, house_style, name, &builtin);
    if (text && !builtin && !bundle_find(&house_style->held, name))
        PUSH(cx->arena, house_style->held, (Member){name, bytes_of(text)});
    return builtin ? NULL : text;
}

static void add_catalogues(Context *cx, HouseStyle *house_style, Catalogue *catalogue)
{
    Strings paths = {0};
    EACH(const Member, file, house_style->held)
        if (text_starts(file->name, "catalogue/"))
            PUSH(cx->arena, paths, file->name);
    if (house_style->folder && file_exists(path_join(cx->arena, house_style->folder, "catalogue")))
        file_list(cx, path_join(cx->arena, house_style->folder, "catalogue"), &paths);
    EACH(const char *, path, paths) {
        const char *name = path_join(cx->arena, "catalogue", path_name(*path));
        const char *text = text_ends(name, ".txt") ? hold(cx, house_style, name) : NULL;
        const size_t line = text ? catalogue_add(cx->arena, catalogue, text) : 0;
        if (line)
            context_fail(cx, (Place){*path, line}, "catalogue-broken");
    }
}

static void add_logo(Context *cx, HouseStyle *house_style, const char *name, Place blame)
{
    Bytes bytes;
    if (house_style->folder && file_read_inside(cx, house_style->folder, name, blame, &bytes))
        PUSH(cx->arena, house_style->held, (Member){name, bytes});
    const Member *file = bundle_find(&house_style->held, name);
    house_style->logo = file ? image_decode(cx, file->bytes, name, blame) : NULL;
}

static const HouseStyle *load(Context *cx, StyleDefaults defaults, const char *folder, Bundle files,
                              Catalogue *catalogue)
{
    const size_t errors = cx->errors;
    HouseStyle *house_style = NEW(cx->arena, HouseStyle);
    const char *logo = NULL;
    const Settings settings = list_settings(cx->arena, house_style, &logo);
    EACH(StyleSetting, setting, settings)
        setting->by_channel_alone = defaults.pale_by_channel;
    house_style->folder = folder;
    house_style->held = files;
    house_style->theme.page = A4;
    read_settings(cx, &settings, SETTINGS, resource_find("templates/" SETTINGS)->data);
    read_settings(cx, &settings, SETTINGS, defaults.settings);

    Strings listed;
    if (!folder || file_list(cx, folder, &listed)) {
        const char *path = shown_path(cx->arena, house_style, SETTINGS);
        read_settings(cx, &settings, path, hold(cx, house_style, SETTINGS));
        if (logo)
            add_logo(cx, house_style, logo, (Place){path, 0});
        add_catalogues(cx, house_style, catalogue);
    }
    return cx->errors == errors ? house_style : NULL;
}

const HouseStyle *house_style_load(Context *cx, const char *folder, Catalogue *catalogue)
{
    return load(cx, (StyleDefaults){0}, folder, (Bundle){0}, catalogue);
}

const HouseStyle *house_style_of(Context *cx, Bundle files, Catalogue *catalogue)
{
    return house_style_over(cx, (StyleDefaults){0}, files, catalogue);
}

const HouseStyle *house_style_over(Context *cx, StyleDefaults defaults, Bundle files, Catalogue *catalogue)
{
    return load(cx, defaults, NULL, files, catalogue);
}

static void note_use(Arena *arena, Bundle *used, const char *name, const char *text)
{
    if (used && !bundle_find(used, name))
        PUSH(arena, *used, (Member){name, bytes_of(text)});
}

TemplateSource house_style_template(Context *cx, const void *templates, Lang lang, const char *name)
{
    const HouseStyle *house_style = templates;
    const char *const names[] = {text_format(cx->arena, "%s/%s.md", lang_code(lang), name),
                                 text_format(cx->arena, "%s.md", name)};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        bool builtin = false;
        const char *text = own_text(cx, house_style, names[i], &builtin);
        if (!text)
            continue;
        note_use(cx->arena, builtin ? house_style->ours : house_style->opened, names[i], text);
        return (TemplateSource){shown_path(cx->arena, house_style, names[i]), text};
    }
    const Member own = own_template(cx->arena, cx->catalogue, lang, name);
    if (own.name)
        return (TemplateSource){own.name, own.bytes.data};
    if (own_standard(cx->catalogue, name))
        return house_style_template(cx, templates, lang, NEUTRAL_REPORT);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Resource *resource = builtin_file(cx->arena, names[i]);
        if (!resource)
            continue;
        note_use(cx->arena, house_style->ours, names[i], resource->data);
        return (TemplateSource){resource->path, resource->data};
    }
    return (TemplateSource){0};
}
