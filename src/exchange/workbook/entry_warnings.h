/* What is sound as an inventory, but seldom what someone who filled in a sheet meant. */
#pragma once

#include "study/inventory/inventory.h"

/* Warnings only: no figure or finding changes. */
void entry_warnings_raise(Context *cx, const Inventory *inventory);
