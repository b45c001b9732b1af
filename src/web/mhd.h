/* libmicrohttpd, which only `serve` loads. */
#pragma once

#include "base/loaded.h"

#include <microhttpd.h>

#define MHD_FUNCTIONS(X)                                                                                           \
    X(MHD_start_daemon)                                                                                            \
    X(MHD_stop_daemon)                                                                                             \
    X(MHD_run)                                                                                                     \
    X(MHD_get_timeout)                                                                                             \
    X(MHD_get_daemon_info)                                                                                         \
    X(MHD_add_connection)                                                                                          \
    X(MHD_get_connection_info)                                                                                     \
    X(MHD_lookup_connection_value)                                                                                 \
    X(MHD_get_connection_values_n)                                                                                 \
    X(MHD_suspend_connection)                                                                                      \
    X(MHD_resume_connection)                                                                                       \
    X(MHD_create_response_from_buffer_with_free_callback)                                                          \
    X(MHD_create_response_from_fd_at_offset64)                                                                     \
    X(MHD_add_response_header)                                                                                     \
    X(MHD_queue_response)                                                                                          \
    X(MHD_destroy_response)

typedef struct {
    MHD_FUNCTIONS(LOADED_MEMBER)
} Mhd;
