/* Advice for users of the pages, in place of the catalogue's where that names a command or an option. */
#pragma once

#include "base/context.h"

void hints_use_for_job(Context *cx);
