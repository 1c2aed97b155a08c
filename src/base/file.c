#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static _Atomic(const char *) unfinished;

bool write_all(int descriptor, const char *bytes, size_t length) {
    while (length) {
        ssize_t written = write(descriptor, bytes, length);
        if (written < 0 && errno == EINTR)
            continue;
        if (written < 0)
            return false;
        bytes += written;
        length -= (size_t)written;
    }
    return true;
}

void file_abandon(void) {
    const char *path = atomic_exchange(&unfinished, NULL);
    if (path)
        unlink(path);
}

static mode_t default_mode(void) {
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* Writes beside `target` and renames over it. Returns 0 or an errno. */
static int write_and_rename(const char *target, mode_t mode, const text *contents) {
    LOCAL(text, temporary);
    const char *slash = strrchr(target, '/');
    text_append(&temporary, target, slash ? (size_t)(slash + 1 - target) : 0);
    text_add(&temporary, ".nodal-XXXXXX");
    atomic_store(&unfinished, temporary.bytes);
    int descriptor = mkstemp(temporary.bytes), error = 0;
    if (descriptor < 0) {
        atomic_store(&unfinished, NULL);
        return errno;
    }
    (void)fchmod(descriptor, mode); /* some file systems have no modes */
    if (!write_all(descriptor, text_string(contents), contents->length) || fsync(descriptor) != 0)
        error = errno;
    if (close(descriptor) != 0 && !error)
        error = errno;
    if (!error && rename(temporary.bytes, target) != 0)
        error = errno;
    if (error)
        file_abandon();
    atomic_store(&unfinished, NULL);
    return error;
}

bool file_replace(const char *path, const text *contents, problem *why) {
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return FAIL(why, "cannot write '%.200s': it is not a regular file", path);
    int error = exists && access(path, W_OK) != 0 ? errno : 0;
    if (!error) {
        char *resolved = realpath(path, NULL);
        error = write_and_rename(resolved ? resolved : path,
                                 exists ? old.st_mode & 0777 : default_mode(), contents);
        free(resolved);
    }
    return !error || FAIL(why, "cannot write '%.200s': %s", path, strerror(error));
}
