/* How a piece of work ended. The command line exits with it, and the web page maps it to an HTTP status. */
#pragma once

typedef enum { STATUS_DONE, STATUS_FAILS, STATUS_BAD_INPUT } Status;

Status status_worse(Status a, Status b);
