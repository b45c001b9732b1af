#include "app/status.h"

Status status_worse(Status a, Status b)
{
    return a > b ? a : b;
}
