/* Factor tables that come with one request, and an account of how they were read. */
#pragma once

#include "app/setup.h"
#include "study/factors/own_tables.h"

/* Gives `setup` a library that has these tables too. After an error it is left as it was. */
OwnTables app_add_tables(Context *cx, AppSetup *setup, Bundle files, Strings maps);
/* The same, answered with each sheet's columns, the fields that a map can name, the count of factors, the first
 * rows that hold all of `words`, and the context's diagnostics. */
json_t *app_tables_account(Context *cx, const AppSetup *setup, Bundle files, Strings maps, Strings words,
                           Lang lang);
