/* `import` with --into. */
#pragma once

#include "app/convert.h"
#include "cli/cli.h"

Status import_bill(Session *session, const InputFile *bill);
/* request.c */
Status import_replies(Session *session, const char *folder);
