#include "app/convert.h"

#include "app/family.h"
#include "base/file.h"
#include "base/sniff.h"
#include "exchange/workbook/export.h"
#include "exchange/workbook/starter.h"
#include "study/inventory/tidy.h"
#include "study/standards/own.h"

static const char *const ENDINGS[] = {[FORMAT_XML] = ".xml", [FORMAT_WORKBOOK] = ".xlsx"};

static bool has_ending(Arena *arena, const char *path, const char *ending)
{
    return text_ends(text_lower(arena, path), ending);
}

Dialects app_standards(const Context *cx)
{
    return standards_known(cx->catalogue);
}

const Dialect *app_standard(Context *cx, const char *id)
{
    return inventory_dialect(cx, (Place){0}, "STANDARD", text_lower(cx->arena, id), standards_known(cx->catalogue));
}

bool app_inventory_format(Context *cx, const char *name, InventoryFormat *format)
{
    *format = has_ending(cx->arena, name, ENDINGS[FORMAT_XML]) ? FORMAT_XML : FORMAT_WORKBOOK;
    const bool known = has_ending(cx->arena, name, ENDINGS[*format]);
    if (!known)
        FAIL(cx, ((Place){name, 0}), "output-ending", plain(".xlsx, .xml"));
    return known;
}

bool app_starter(Context *cx, const AppSetup *setup, const Dialect *standard, InventoryFormat format, Lang lang,
                 const char *name, Bytes *bytes)
{
    const StarterRequest request = {standard, lang, .workbook = format == FORMAT_WORKBOOK};
    return starter_write(cx, name, &request, standards_known(cx->catalogue), setup->library, bytes);
}

bool app_empty_starter(Context *cx, const AppSetup *setup, const Dialect *standard, InventoryFormat format,
                       Lang lang, const char *name, Bytes *bytes)
{
    const StarterRequest request = {standard, lang, .empty = true, .workbook = format == FORMAT_WORKBOOK};
    return starter_write(cx, name, &request, standards_known(cx->catalogue), setup->library, bytes);
}

bool app_export(Context *cx, const AppSetup *setup, const InputFile *input, Lang lang, Bytes *workbook)
{
    const Inventory *inventory = app_inventory_whole(cx, input);
    return inventory && !cx->errors && workbook_export(cx, inventory, setup->library, lang, workbook);
}

bool app_import(Context *cx, const InputFile *input, Bytes *xml)
{
    const Inventory *inventory = app_inventory_whole(cx, input);
    if (cx->errors || !inventory)
        return false;
    if (sniff_is_package(input->bytes)) {
        *xml = inventory->bytes;
    } else {
        const Schema schema = schema_of(cx->arena, inventory->dialect);
        *xml = bytes_of(tidy_write(cx->arena, &schema, inventory->root, &(LineNodes){0}));
    }
    return true;
}

Status app_try_inventory(Context *cx, const AppSetup *setup, const InputFile *xml)
{
    const Inventory *inventory = inventory_parse(cx, xml->name, xml->bytes, standards_known(cx->catalogue));
    inventory = inventory_with_files(cx->arena, inventory, xml->files);
    const bool computes = inventory_is_family(inventory) ? app_try_family(cx, setup, inventory)
                                                         : app_assess(cx, setup, inventory) != NULL;
    return computes && !cx->errors ? STATUS_DONE : STATUS_FAILS;
}

const char *app_converted_path(Context *cx, const char *input, const char *given, InventoryFormat format)
{
    const char *ending = ENDINGS[format], *other = ENDINGS[format == FORMAT_XML ? FORMAT_WORKBOOK : FORMAT_XML];
    const char *path = given ? given : path_with_ending(cx->arena, input, ending);
    if (file_same(path, input))
        context_fail(cx, (Place){input, 0}, "output-is-input");
    else if (has_ending(cx->arena, path, other) || has_ending(cx->arena, path, ".xls"))
        FAIL(cx, ((Place){path, 0}), "output-ending", plain(ending));
    return cx->errors ? NULL : path;
}
