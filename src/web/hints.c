#include "web/hints.h"

void hints_use_for_job(Context *cx)
{
    cx->catalogue = catalogue_for_page(cx->arena, cx->catalogue);
}
