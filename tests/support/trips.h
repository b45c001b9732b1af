/* An inventory's way to a workbook and back. */
#pragma once

#include "support/support.h"

/* Exports the inventory in each language and imports it again. Fails unless each trip gives `kgco2e`. */
void expect_total_through_workbook(const char *xml, double kgco2e);
/* Fails unless computing the inventory gives exactly one error, and that holds `part`. */
void expect_one_error(const char *xml, const char *part);
/* The study's findings of that rule in English, one on each line. */
const char *findings_of(const Assessment *assessment, const char *rule);
