/* One request, from its headers to its response. */
#pragma once

#include "base/process/job_queue.h"
#include "web/clients.h"
#include "web/guards.h"
#include "web/mhd.h"
#include "web/site.h"

/* What all requests share. */
typedef struct {
    Mhd mhd;
    const Catalogue *catalogue;
    const WebSettings *settings;
    Guards guards;
    Site site;
    Clients clients;
    JobQueue *queue;
} Reception;

/* libmicrohttpd's callbacks. Their `data` is the Reception. */
enum MHD_Result exchange_step(void *data, struct MHD_Connection *connection, const char *path, const char *method,
                              const char *version, const char *upload, size_t *upload_size, void **state);
void exchange_completed(void *data, struct MHD_Connection *connection, void **state,
                        enum MHD_RequestTerminationCode why);
void exchange_connection_changed(void *data, struct MHD_Connection *connection, void **client,
                                 enum MHD_ConnectionNotificationCode change);
/* The queue's callback. */
void exchange_job_ended(void *owner, JobEnd end);
