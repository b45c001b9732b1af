/* The faces that fontconfig knows of. It is slow to start, so it is asked only for what is not in a usual place. */
#pragma once

#include "base/text.h"

typedef struct {
    const char *name; /* its PostScript name */
    const char *path;
} Installed;

typedef LIST(Installed) InstalledFaces;

/* In the order of their paths. None where fontconfig is not installed. */
InstalledFaces installed_faces(Arena *arena);
