#include "study/analysis/material_family.h"

#include "study/footprint/origin.h"

const MaterialFamily *family_of_name(Grades *grades, const char *name)
{
    return grades_family(grades, name);
}

const MaterialFamily *family_of_item(const Context *cx, Grades *grades, const Item *item)
{
    const MaterialFamily *family = family_of_name(grades, item_grade(cx, item).in[LANG_ZH]);
    EACH(const Entry *const, entry, item->entries)
        if (!family && (*entry)->flow == FLOW_MATERIAL && (*entry)->factor->origin != ORIGIN_LINE)
            family = family_of_name(grades, (*entry)->factor->name.in[LANG_ZH]);
    return family;
}
