#include "base/file.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool fail(Context *cx, Place place, const char *key, const char *path, int error)
{
    const char *name = error == ENOENT    ? "missing"
                       : error == EACCES  ? "denied"
                       : error == ENOSPC  ? "full"
                       : error == EISDIR  ? "folder"
                       : error == ENOTDIR ? "no-folder"
                                          : NULL;
    FAIL(cx, place, key, plain(path), phrase_or(word_in(cx, "errno", name), plain(strerror(error))));
    return false;
}

static bool read_path(Context *cx, const char *path, const char *shown, Place blame, Bytes *bytes)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return fail(cx, blame, "file-unreadable", shown, errno);
    struct stat status;
    const size_t stated = fstat(fileno(file), &status) == 0 ? (size_t)status.st_size : 0;
    char block[1 << 15] = {0};
    size_t size = fread(block, 1, sizeof block, file);
    const size_t megabytes = text_starts(block, "%PDF-") ? FILE_MOST_PDF_MEGABYTES : FILE_MOST_MEGABYTES;
    bool large = stated > megabytes << 20;
    Buffer content = {.arena = cx->arena, .capacity = large ? 1 : stated + 1};
    content.data = NEW_ARRAY(cx->arena, char, content.capacity);
    for (; size && !large; size = fread(block, 1, sizeof block, file)) {
        buffer_append(&content, block, size);
        large = content.size > megabytes << 20;
    }
    const int error = ferror(file) ? errno : 0;
    fclose(file);
    if (error)
        return fail(cx, blame, "file-unreadable", shown, error);
    if (large)
        FAIL(cx, blame, "file-too-large", plain(shown), count_phrase(cx->arena, megabytes));
    *bytes = buffer_bytes(&content);
    return !large;
}

bool file_read(Context *cx, const char *path, Place blame, Bytes *bytes)
{
    return read_path(cx, path, path, blame, bytes);
}

static const char *real_path(Arena *arena, const char *path)
{
    char real[PATH_MAX];
    return realpath(path, real) ? text_copy(arena, real, strlen(real)) : NULL;
}

bool file_read_inside(Context *cx, const char *folder, const char *name, Place blame, Bytes *bytes)
{
    /* A name that points outside gets one answer whether or not a file is there. */
    const bool leaves = path_leaves_folder(name);
    const char *root = leaves ? NULL : real_path(cx->arena, folder);
    const char *real = root ? real_path(cx->arena, path_join(cx->arena, root, name)) : NULL;
    if (!leaves && !real)
        return fail(cx, blame, "file-unreadable", name, errno);
    struct stat status;
    if (!real || !text_starts(real, path_join(cx->arena, root, "")) || stat(real, &status) != 0 ||
        !S_ISREG(status.st_mode)) {
        FAIL(cx, blame, "file-outside", plain(name));
        return false;
    }
    return read_path(cx, real, name, blame, bytes);
}

/* Closes the descriptor. Returns 0 or an errno. */
static int write_all(int descriptor, Bytes bytes, bool flush)
{
    int error = 0;
    for (size_t done = 0; done < bytes.size && !error;) {
        const ssize_t size = write(descriptor, bytes.data + done, bytes.size - done);
        if (size >= 0)
            done += (size_t)size;
        else if (errno != EINTR)
            error = errno;
    }
    if (!error && flush && fsync(descriptor) != 0)
        error = errno;
    return close(descriptor) != 0 && !error ? errno : error;
}

void file_sync_folder(const char *folder)
{
    const int descriptor = open(folder, O_RDONLY | O_DIRECTORY);
    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

/* Writes a file where there is none, like `old` in its mode and owners unless that is NULL. Returns 0 or an errno.
 */
static int create(const char *path, const struct stat *old, Bytes bytes)
{
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, old ? old->st_mode & 0777 : 0666);
    if (descriptor < 0)
        return errno;
    /* Only root may give a file away, and only a member to a group. Where the group cannot be kept, the umask
     * stands, so that our own group gains nothing. */
    if (old &&
        (fchown(descriptor, old->st_uid, old->st_gid) == 0 || fchown(descriptor, (uid_t)-1, old->st_gid) == 0))
        fchmod(descriptor, old->st_mode & 0777);
    const int error = write_all(descriptor, bytes, true);
    if (error)
        unlink(path);
    return error;
}

static int replace(Arena *arena, const char *path, const struct stat *old, Bytes bytes)
{
    const char *folder = path_folder(arena, path), *temporary = NULL;
    int error = EEXIST;
    for (unsigned attempt = 0; error == EEXIST; attempt++) {
        temporary = text_format(arena, "%s/.cfpress-%ld-%u.tmp", folder, (long)getpid(), attempt);
        error = create(temporary, old, bytes);
    }
    if (error)
        return error;
    if (rename(temporary, path) != 0) {
        error = errno;
        unlink(temporary);
        return error;
    }
    file_sync_folder(folder);
    return 0;
}

sigset_t file_hold_signals(void)
{
    static const int ENDING[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    sigset_t held, before;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(ENDING); i++)
        sigaddset(&held, ENDING[i]);
    sigprocmask(SIG_BLOCK, &held, &before);
    return before;
}

void file_release_signals(const sigset_t *before)
{
    sigprocmask(SIG_SETMASK, before, NULL);
}

bool file_write(Context *cx, const char *path, Bytes bytes)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    int error = 0;
    if (exists && !S_ISREG(old.st_mode)) {
        /* A rename would put a file in the place of a device or a pipe. */
        const int descriptor = open(path, O_WRONLY);
        error = descriptor < 0 ? errno : write_all(descriptor, bytes, false);
    } else {
        const char *target = exists ? real_path(cx->arena, path) : NULL;
        const sigset_t before = file_hold_signals();
        error = replace(cx->arena, target ? target : path, exists ? &old : NULL, bytes);
        file_release_signals(&before);
    }
    return !error || fail(cx, (Place){path, 0}, "file-unwritable", path, error);
}

#define KEPT_MARK ".replaced-"

/* Gives the file a second name: a link, or where the file system has none, a copy. NULL after an error. */
static const char *keep(Context *cx, const char *path)
{
    const char *stem = path_with_ending(cx->arena, path, ""), *extension = path + strlen(stem);
    for (unsigned number = 1;; number++) {
        const char *kept = text_format(cx->arena, "%s" KEPT_MARK "%u%s", stem, number, extension);
        int error = linkat(AT_FDCWD, path, AT_FDCWD, kept, AT_SYMLINK_FOLLOW) == 0 ? 0 : errno;
        if (error && error != EEXIST) {
            Bytes bytes = {0};
            struct stat old;
            if (!file_read(cx, path, (Place){path, 0}, &bytes))
                return NULL;
            error = create(kept, stat(path, &old) == 0 ? &old : NULL, bytes);
        }
        if (!error)
            return kept;
        if (error != EEXIST) {
            fail(cx, (Place){path, 0}, "file-unwritable", kept, error);
            return NULL;
        }
    }
}

const char *file_write_keeping(Context *cx, const char *path, Bytes bytes)
{
    const sigset_t before = file_hold_signals();
    const char *kept = keep(cx, path);
    if (kept)
        file_sync_folder(path_folder(cx->arena, kept));
    if (kept && !file_write(cx, path, bytes)) {
        unlink(kept);
        kept = NULL;
    }
    file_release_signals(&before);
    return kept;
}

bool path_is_of_kept_file(const char *path)
{
    for (const char *at = path_name(path); (at = strstr(at, KEPT_MARK));) {
        at += strlen(KEPT_MARK);
        const size_t digits = strspn(at, "0123456789");
        if (digits && (!at[digits] || at + digits == strrchr(at, '.')))
            return true;
    }
    return false;
}

bool file_make_folder(Context *cx, const char *path)
{
    if (file_is_folder(path))
        return true;
    const char *above = path_folder(cx->arena, path);
    if (!text_equal(above, path) && !file_make_folder(cx, above))
        return false;
    if (mkdir(path, 0777) == 0)
        return true;
    const int error = errno;
    return file_is_folder(path) || fail(cx, (Place){path, 0}, "file-unwritable", path, error);
}

bool file_list(Context *cx, const char *folder, Strings *paths)
{
    DIR *stream = opendir(folder);
    if (!stream)
        return fail(cx, (Place){folder, 0}, "file-unreadable", folder, errno);
    *paths = (Strings){0};
    for (const struct dirent *entry; (entry = readdir(stream));)
        if (entry->d_name[0] != '.')
            PUSH(cx->arena, *paths, path_join(cx->arena, folder, entry->d_name));
    closedir(stream);
    text_sort(paths);
    return true;
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool file_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool file_is_ordinary(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool file_same(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

const char *path_canonical(Arena *arena, const char *path)
{
    const char *real = real_path(arena, path), *folder = real ? NULL : real_path(arena, path_folder(arena, path));
    return real ? real : folder ? path_join(arena, folder, path_name(path)) : path;
}
