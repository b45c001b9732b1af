/* What a new period will outdate, besides the figures. */
#pragma once

#include "app/setup.h"
#include "study/inventory/renewal.h"

/* Warns of newer official factors, of factors and suppliers' files that will have expired when the period has
 * ended, and of sources that name the old year. `family` is NULL for a single product. */
void renew_advise(Context *cx, const AppSetup *setup, const Inventory *inventory, const Family *family,
                  NextPeriod next);
