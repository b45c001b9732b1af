/* The commands of `archive`, and what others ask of it. */
#pragma once

#include "app/archive.h"
#include "cli/cli.h"

/* archive_write.c */
/* That of --db, else the one in the user's data folder. NULL after an error. */
const char *archive_path(Session *session);
/* What the options select. */
Filter archive_filter(Session *session, const char *number);
Status command_archive_add(Session *session);
Status command_archive_withdraw(Session *session);
Status command_archive_suspend(Session *session);
Status command_archive_restore(Session *session);

/* archive_read.c */
Status command_archive_list(Session *session);
Status command_archive_show(Session *session);
Status command_archive_verify(Session *session);

/* archive_copy.c */
Status command_archive_get(Session *session);
Status command_archive_export(Session *session);
Status command_archive_backup(Session *session);
