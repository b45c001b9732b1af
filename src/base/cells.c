#include "base/cells.h"

const char *cell_name(Arena *arena, size_t row, size_t column)
{
    char letters[16] = {0}, *at = letters + sizeof letters - 1;
    for (size_t left = column + 1; left; left = (left - 1) / 26)
        *--at = (char)('A' + (left - 1) % 26);
    return text_format(arena, "%s%zu", at, row);
}

const char *spot_name(Arena *arena, const Spot *spot, const char *attribute)
{
    if (attribute && spot->fields)
        EACH(const FieldCell, field, *spot->fields)
            if (text_equal(field->attribute, attribute))
                return text_format(arena, "%s!%s (%s)", field->sheet ? field->sheet : spot->sheet,
                                   cell_name(arena, field->sheet ? field->row : spot->row, field->column),
                                   field->heading);
    return text_format(arena, "%s!%s", spot->sheet, cell_name(arena, spot->row, spot->column));
}

const Spot *cell_map_find(const CellMap *map, const char *file, size_t line)
{
    return map && line && line <= map->by_line.count && text_equal(file, map->file) ? map->by_line.items[line - 1]
                                                                                    : NULL;
}
