/* One attribute's text against its type. */
#pragma once

#include "study/inventory/node.h"

/* Converts the attribute in place, or reports its fault and marks it broken. */
void value_check(Context *cx, Place place, const AttributeSpec *spec, Attribute *attribute);
