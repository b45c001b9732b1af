#include "base/file.h"
#include "cli/cli.h"
#include "inventory/xsd.h"
#include "standards/standards.h"

Status command_schema(Session *session)
{
    const char *xsd = xsd_write(session->cx.arena, standards_dialects());
    if (session->options.output)
        return file_write(&session->cx, session->options.output, bytes_of(xsd)) ? STATUS_DONE : STATUS_BAD_INPUT;
    fputs(xsd, stdout);
    return STATUS_DONE;
}
