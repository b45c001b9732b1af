/* Between the inventory and what people fill in: starters, and workbooks to XML and back. */
#pragma once

#include "app/study.h"

typedef enum { FORMAT_XML, FORMAT_WORKBOOK } InventoryFormat;

/* The standards that there are. */
Dialects app_standards(const Context *cx);
/* Case does not count. NULL after an error. */
const Dialect *app_standard(Context *cx, const char *id);

/* Each returns false after an error. */

/* By the name's ending. */
bool app_inventory_format(Context *cx, const char *name, InventoryFormat *format);
/* An inventory to begin with. `name` is for messages. */
bool app_starter(Context *cx, const AppSetup *setup, const Dialect *standard, InventoryFormat format, Lang lang,
                 const char *name, Bytes *bytes);
/* The same, without the example. */
bool app_empty_starter(Context *cx, const AppSetup *setup, const Dialect *standard, InventoryFormat format,
                       Lang lang, const char *name, Bytes *bytes);
bool app_export(Context *cx, const AppSetup *setup, const InputFile *input, Lang lang, Bytes *workbook);
/* The tidy XML of a workbook, or of other XML. */
bool app_import(Context *cx, const InputFile *input, Bytes *xml);

/* An inventory that is well formed is worth keeping even if it does not compute yet. This adds what keeps it from
 * computing, and then returns STATUS_FAILS. */
Status app_try_inventory(Context *cx, const AppSetup *setup, const InputFile *xml);
/* `given`, or if that is NULL the input's name with the format's ending. NULL after an error. */
const char *app_converted_path(Context *cx, const char *input, const char *given, InventoryFormat format);
