/* The view of the suppliers' documents that the study takes figures from. */
#pragma once

#include "report/view/view_parts.h"

void view_add_suppliers(const Viewer *v, Data *root);
