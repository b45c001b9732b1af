#include "report/render/render_options.h"

#include "base/version.h"

const char *render_program(const RenderOptions *render)
{
    return render->program ? render->program : "cfpress " CFPRESS_VERSION;
}
