/* The built-in files that a user may ask for. */
#pragma once

#include "base/context.h"

/* The inventory's XML Schema. */
const char *app_schema(const Context *cx);
/* The part of bash's completion that does not come from the table of commands. */
const char *app_completion_script(void);
/* Copies the templates into a folder, to be made a house style. False after an error. */
bool app_copy_templates(Context *cx, const char *folder, bool force);
