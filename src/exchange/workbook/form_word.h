/* An entry of the workbook's vocabulary. Only form.c and form_load.c need it. */
#pragma once

#include "base/map.h"
#include "base/phrase.h"
#include "base/text.h"

typedef struct {
    Phrase labels, usual, note;
    Strings keys;
} FormWord;
