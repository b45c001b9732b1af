/* The options that say who signs and how. `sign` takes them, and so do the commands that make a document. */
#pragma once

#include "app/sign.h"
#include "cli/cli.h"

/* Their names, for a row of COMMANDS. */
#define SIGN_OPTIONS "key cert role image tsa crl gbt35275 password-file"

/* Whether any of them was given. */
bool sign_options_given(const Options *options);
/* Adds an error, with the usage of `command`, for each one that is missing or wrong. */
SignRequest sign_options_read(Session *session, const char *command);
