/* A body's house style: the built-in templates and settings, with the files of --templates over them. */
#pragma once

#include "inventory/stage.h"
#include "report/mustache.h"
#include "typeset/typeset.h"

typedef struct {
    const char *folder; /* NULL for none */
    Theme theme;
    Colour stage_colours[STAGE_COUNT];
    const char *families[ROLE_COUNT];
    const Image *logo;
} House;

/* Adds the folder's catalogue files to `catalogue`. NULL after adding each problem. */
const House *house_load(Context *cx, const char *folder, Catalogue *catalogue);
/* LANG/NAME.md, else NAME.md: the folder's first, then the built-in. `house` is a House. */
TemplateSource house_template(Context *cx, const void *house, Lang lang, const char *name);
