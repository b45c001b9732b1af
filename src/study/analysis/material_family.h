/* The family of materials that a line belongs to. */
#pragma once

#include "study/factors/grades.h"
#include "study/footprint/ledger.h"

/* NULL unless the name is read as one family, with certainty. It takes NULL. */
const MaterialFamily *family_of_name(Grades *grades, const char *name);
/* What the line's grade says, or else the name of its factor. NULL where neither does. */
const MaterialFamily *family_of_item(const Context *cx, Grades *grades, const Item *item);
