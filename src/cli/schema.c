#include "app/builtin.h"
#include "app/output.h"
#include "cli/cli.h"

Status command_schema(Session *session)
{
    const char *xsd = app_schema(&session->cx);
    const Output output = {.path = session->options.output};
    if (!output.path)
        return print_text(xsd);
    return output_write(&session->cx, &output, bytes_of(xsd)) ? STATUS_DONE : STATUS_BAD_INPUT;
}
