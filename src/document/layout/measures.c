#include "document/layout/measures.h"

#include "document/chart/chart.h"
#include "document/layout/blocks.h"
#include "document/layout/grid.h"

#include <math.h>

const Image *layout_image_named(const Setup *setup, const char *name)
{
    const Image *image = NULL;
    EACH(const NamedImage, known, setup->images)
        image = text_equal(known->name, name) ? known->image : image;
    return image;
}

Point layout_picture_size(const TreePicture *picture, const Image *image, double text_width)
{
    const double height = fmin(picture->most_height, text_width * 0.8 / image_aspect(image));
    return (Point){height * image_aspect(image), height};
}

/* All that it makes lives in its `arena`, which the caller frees. */
static Typesetter passing_setter(Context *cx, const Setup *setup, const DocumentTree *tree, double scale)
{
    Arena *arena = arena_new();
    Typesetter setter = typesetter_open(cx, arena, setup, &tree->theme, scale);
    setter.scratch = setter.strip_arena = arena;
    setter.shaper = shaper_new(arena, setup->fonts);
    return setter;
}

TableMeasures layout_measure_table(Context *cx, const Setup *setup, const DocumentTree *tree, double scale,
                                   const TreeTable *table)
{
    Typesetter setter = passing_setter(cx, setup, tree, scale);
    Grid grid = grid_shape(&setter, table);
    grid_fit(&setter, &grid);
    ColumnMeasures *columns = NEW_ARRAY(cx->arena, ColumnMeasures, grid.column_count);
    for (size_t i = 0; i < grid.column_count; i++) {
        const Column *column = &grid.columns[i];
        columns[i] = (ColumnMeasures){column->x, column->width, (column->width + column->head - column->tail) / 2};
    }
    arena_free(setter.arena);
    return (TableMeasures){columns, grid.padding, grid.leading};
}

LineStarts layout_measure_formula(Context *cx, const Setup *setup, const DocumentTree *tree, double scale,
                                  const TreeFormula *formula)
{
    Typesetter setter = passing_setter(cx, setup, tree, scale);
    const LineStarts starts = formula_line_starts(&setter, cx->arena, formula);
    arena_free(setter.arena);
    return starts;
}

/* A chart's words are never in the serif face. */
static FontRole role_of(const Fonts *fonts, const Face *face)
{
    EACH(const Face *const, sans, fonts->chains[ROLE_SANS])
        if (*sans == face)
            return ROLE_SANS;
    return ROLE_BOLD;
}

/* A run that goes on where the last line ends, as in another face, joins that line. */
static void add_run(Arena *arena, const Fonts *fonts, DrawnChart *drawn, const Mark *mark, double top)
{
    const Run *run = &mark->run;
    const Rect box = {mark->at.x, top + mark->at.y - run->size * 1.06, run->width, run->size * 1.4};
    DrawnLine *last = drawn->lines.count ? &drawn->lines.items[drawn->lines.count - 1] : NULL;
    const double gap = last ? box.x - last->box.x - last->box.width : 0;
    const bool joins = last && last->box.y == box.y && fabs(gap) < run->size * 0.3;
    Buffer text = {.arena = arena};
    buffer_add(&text, joins ? last->span.text : "");
    for (size_t i = 0; i < run->count; i++)
        buffer_append(&text, run->glyphs[i].text, run->glyphs[i].size);
    if (joins) {
        last->span.text = buffer_text(&text);
        last->box.width += gap + box.width;
        return;
    }
    const Style style = {.role = role_of(fonts, run->face), .colour = run->colour, .size = run->size};
    PUSH(arena, drawn->lines, (DrawnLine){{buffer_text(&text), style}, box, (Align)run->align});
}

static void add_path(Arena *arena, DrawnChart *drawn, const Mark *mark, double top)
{
    Step *steps = NEW_ARRAY(arena, Step, mark->path.count);
    for (size_t i = 0; i < mark->path.count; i++)
        steps[i] = mark->path.steps[i];
    Mark copy = *mark;
    copy.at.y += top;
    copy.path.steps = steps;
    PUSH(arena, drawn->paths, copy);
}

DrawnCharts layout_draw_chart(Context *cx, const Setup *setup, const DocumentTree *tree, double scale,
                              const Chart *chart)
{
    Typesetter setter = passing_setter(cx, setup, tree, scale);
    chart_set(&setter, chart);
    DrawnCharts pieces = {0};
    EACH(Strip *const, at, setter.strips) {
        const Strip *strip = *at;
        if (!pieces.count || pieces.items[pieces.count - 1].size.y + strip->height > setter.height * 0.85)
            PUSH(cx->arena, pieces, (DrawnChart){.size = {setter.width, 0}});
        DrawnChart *drawn = &pieces.items[pieces.count - 1];
        const double top = drawn->size.y > 0 ? drawn->size.y + strip->space : 0;
        EACH(const Mark, mark, strip->marks) {
            if (mark->kind == MARK_RUN)
                add_run(cx->arena, setup->fonts, drawn, mark, top);
            else if (mark->kind == MARK_PATH)
                add_path(cx->arena, drawn, mark, top);
        }
        drawn->size.y = top + strip->height;
    }
    arena_free(setter.arena);
    return pieces;
}
