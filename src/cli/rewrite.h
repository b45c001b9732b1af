/* The commands that write an inventory anew with one change. */
#pragma once

#include "cli/cli.h"

Status command_translate(Session *session);
Status command_confirm_factors(Session *session);
