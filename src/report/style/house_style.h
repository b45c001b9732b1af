/* A body's house style: the built-in templates and settings, with the files of --templates over them. */
#pragma once

#include "base/bundle.h"
#include "document/template/mustache.h"
#include "document/typeset/document.h"
#include "study/inventory/stage.h"

typedef struct {
    const char *folder; /* NULL for none */
    Bundle held;        /* the user's files that are in memory, by their paths within the folder */
    Bundle *opened;     /* if it is set, it gets each template of the user's that is used */
    Bundle *ours;       /* likewise, each built-in one, by its path within templates/ */
    Theme theme;
    Colour stage_colours[STAGE_COUNT];
    const char *families[ROLE_COUNT];
    const Image *logo;
} HouseStyle;

/* What an earlier release did otherwise. It is all zeros for this one. */
typedef struct {
    const char *settings; /* its built-in ones */
    bool pale_by_channel; /* it darkened a colour of text only where all three channels were pale */
} StyleDefaults;

/* Adds the folder's catalogue files to `catalogue`. NULL after adding each problem. */
const HouseStyle *house_style_load(Context *cx, const char *folder, Catalogue *catalogue);
/* The same from files in memory. It never reaches the file system. */
const HouseStyle *house_style_of(Context *cx, Bundle files, Catalogue *catalogue);
/* The same as an earlier release read them. */
const HouseStyle *house_style_over(Context *cx, StyleDefaults defaults, Bundle files, Catalogue *catalogue);
/* LANG/NAME.md, else NAME.md: the folder's first, then the built-in. `templates` is a HouseStyle. */
TemplateSource house_style_template(Context *cx, const void *templates, Lang lang, const char *name);
