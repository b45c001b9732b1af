/* The files that an input may name, such as its pictures: a folder's tree, or a bundle in memory. */
#pragma once

#include "base/bundle.h"
#include "base/context.h"

/* All zero, it holds no file. */
typedef struct {
    const char *folder; /* NULL for the bundle, and then no name reaches the file system */
    Bundle bundle;
} NamedFiles;

/* The file of the bundle that serves for a name, or NULL. A browser sends no folders, so where none has the whole
 * name, one with its last part serves. Windows hides extensions and ignores case, so after that 照片.JPG serves for
 * 照片.jpg and for 照片, if it is the only file that would. */
const Member *named_files_member(Arena *arena, const NamedFiles *files, const char *name);
/* `name` is as the input gives it, with slashes or backslashes. It must stay within the tree. False after an error
 * at `blame`. */
bool named_files_read(Context *cx, const NamedFiles *files, const char *name, Place blame, Bytes *bytes);
