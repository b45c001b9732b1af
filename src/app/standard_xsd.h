/* The standard.xsd that is written beside a definition. It is the reference for whoever writes one. */
#pragma once

#include "base/context.h"

const char *app_standard_xsd(const Context *cx);
