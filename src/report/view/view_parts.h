/* The parts of the view, for view.c alone. */
#pragma once

#include "exchange/results/figures.h"
#include "report/view/view.h"

typedef struct {
    const Context *cx;
    Arena *arena;
    const Assessment *assessment;
    const Ledger *ledger;
    const Inventory *inventory;
    const ViewOptions *options;
    Map factor_rows;
    struct {
        Data *report, *standard, *producer, *product, *period, *unit, *result, *boundary, *separate;
        Data *stages[STAGE_COUNT]; /* NULL for one that is no part of the standard's life cycle */
    } maps;                        /* those that view_add_summary() makes, and the other parts add to */
} Viewer;

/* Shares of the total: one that dwarfs the others in a chart, and one that is too small to show. */
static const double DOMINANT_SHARE = 0.8, LEAST_SHARE = 0.0001;

/* A printed number, with a true minus sign. NULL is absent. */
void view_set_figure(Data *map, const char *key, const char *figure);
void view_set_count(Data *map, const char *key, size_t count);
/* The exact value and the stage's colour, for a chart. */
void view_set_charted(const Viewer *v, Data *map, double value, Stage stage);
/* A name as a template spells it: with "_" for "-". */
const char *view_key(Arena *arena, const char *name);

/* view_labels.c */
/* A row of the view that has a `name`, and what may tell it from others of that name and `stage`. */
typedef struct {
    Data *row;
    Phrase detail;
} Label;
typedef LIST(Label) Labels;
/* Adds its detail to each name that repeats, and a number where that is not enough. */
void view_tell_apart(const Viewer *v, const Labels *labels);
Phrase view_source_detail(const Viewer *v, const Source *source);
/* view_summary.c. It comes first. */
void view_add_summary(Viewer *v, Data *root, const StudySummary *summary);
/* view_analysis.c */
void view_add_analysis(const Viewer *v, Data *root);
/* `analysis` is the map of that name in `root`. */
void view_add_advice(const Viewer *v, Data *root, Data *analysis, const Analysis *a);
/* view_results.c */
/* For one unit, for one product, with more places, and as a share. */
void view_set_figures(const Viewer *v, Data *map, double kgco2e);
/* A share too small to matter reads "<0.01". The stages keep theirs in full, since those must add up. */
void view_shorten_share(const Viewer *v, Data *map, double kgco2e);
void view_add_results(Viewer *v, Data *root);
/* view_legible.c */
/* For one unit, from the kgCO2e of one product. */
const char *view_legible_figure(Arena *arena, const Ledger *ledger, double kgco2e);
double view_legible_kg_in_unit(const Ledger *ledger);
void view_set_legible_units(const Viewer *v, Data *result, Phrase unit_per);
/* view_lines.c */
enum { DERIVED_DIGITS = 3 };
/* With that many significant digits, unless just one more makes it exact. NULL stays NULL. */
const Quantity *view_rounded(Arena *arena, const Quantity *quantity, int digits);
/* The lists of lines and of entries of one stage. */
void view_add_lines(const Viewer *v, Data *map, Stage stage);
void view_add_entries(const Viewer *v, Data *list, StageSet stages, bool counted);
void view_add_entry(const Viewer *v, Data *list, const Entry *entry);
/* view_definition.c. It follows view_add_factors(), and adds nothing under a built-in standard. */
void view_add_definition(const Viewer *v, Data *root);
/* view_sections.c */
void view_add_sections(const Viewer *v, Data *root);
/* view_readings.c */
void view_add_readings(const Viewer *v, Data *root);
/* The total of a line's readings and one product's share of it, in words. Absent where it has none. */
Phrase view_readings_summary(const Viewer *v, const Item *item);
/* view_method.c */
void view_add_factors(Viewer *v, Data *root);
void view_add_background(const Viewer *v, Data *root);
void view_add_method(const Viewer *v, Data *root);
void view_add_checks(const Viewer *v, Data *root);
