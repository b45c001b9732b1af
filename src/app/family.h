/* Families: the models that a file holds, and the studies of a run, one for each product. */
#pragma once

#include "app/file_names.h"
#include "app/study.h"
#include "study/inventory/family.h"

#include <jansson.h>

/* A file that was read once, for all the studies that it gives. */
struct ParsedInput {
    InputFile file;
    Context reading; /* what reading it said, and has not been shown yet */
    const Inventory *inventory;
    const Family *family; /* NULL for one product, and after an error */
};

/* family.c */

/* The file as it was written, with all its models. As inventory_parse() gives it. */
const Inventory *app_inventory_whole(Context *cx, const InputFile *input);
/* Reads the file in a context of its own, in `cx`'s arena, and checks a family as a whole. To offer its models,
 * look at `family->models`; to study one, set `model` and `parsed` in a copy of the input. */
ParsedInput *app_parse(const Context *cx, const InputFile *input);
/* The model that the input asks for, or a family's only one. NULL for one product, and after an error. */
const Node *app_model_wanted(Context *cx, const InputFile *input, const Inventory *whole, const Family *family);
/* The inventory of the input's `model`, or of its only product. NULL after an error. */
const Inventory *app_inventory_of_model(Context *cx, const InputFile *input);

/* Whether every model computes. It adds the faults of the first that does not. */
bool app_try_family(Context *cx, const AppSetup *setup, const Inventory *inventory);

/* studies.c */

/* Replaces each family among the paths by its models, or keeps only `model` unless that is NULL. It warns of a
 * family whose allocations do not add up, and of two studies under one report number. False after an error. */
bool app_list_studies(Context *cx, InputPaths *files, const char *model);
/* The same for one file that is in memory, of which only its `model` is kept, if it has one. */
bool app_list_studies_of(Context *cx, const InputFile *input, InputPaths *files);
/* What the study at `index` is made from. False after an error. */
bool app_study_input(Context *cx, const InputPaths *files, size_t index, InputFile *input);
/* "fans.xml", or "fans.xml [FS-40]". */
const char *app_study_name(Arena *arena, const InputPaths *files, size_t index);
/* Names the study's model, if it is one of a family, in each object of the array from `first` on. */
void app_name_model(const InputPaths *files, size_t index, json_t *array, size_t first);
