/* The new contents are written beside the file and renamed over it. Where that would change what
 * the file is, the copy beside it serves as a trial, and the file is then overwritten. */
#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

bool write_all(int descriptor, const char *bytes, size_t length) {
    while (length) {
        ssize_t written = write(descriptor, bytes, length);
        if (written >= 0) {
            bytes += written;
            length -= (size_t)written;
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

static size_t folder_length(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash + 1 - path) : 0;
}

/* N for a link like /dev/fd/N, or else -1. */
static int descriptor_named(const char *path, const struct stat *link) {
    const char *name = path + folder_length(path);
    struct stat descriptors;
    bool named = !name[strspn(name, "0123456789")] && stat("/dev/fd", &descriptors) == 0 &&
                 descriptors.st_dev == link->st_dev;
    return named ? (int)strtol(name, NULL, 10) : -1;
}

/* Follows links to a name that need not exist. Returns the descriptor that is met on the way, or
 * -1. */
static int follow_links(text *path) {
    struct stat link;
    for (int count = 0;
         count < MOST_LINKS && lstat(path->bytes, &link) == 0 && S_ISLNK(link.st_mode); count++) {
        char target[PATH_MAX];
        int descriptor = descriptor_named(path->bytes, &link);
        ssize_t length = readlink(path->bytes, target, sizeof target);
        if (descriptor >= 0 || length <= 0)
            return descriptor;
        text_truncate(path, target[0] == '/' ? 0 : folder_length(path->bytes));
        text_append(path, target, (size_t)length);
    }
    return -1;
}

/* What the program opens for itself is marked close-on-exec; what it was given cannot be. */
static bool is_given_stream(int descriptor, const struct stat *file) {
    struct stat stream;
    return fstat(descriptor, &stream) == 0 && stream.st_dev == file->st_dev &&
           stream.st_ino == file->st_ino && !(fcntl(descriptor, F_GETFD) & FD_CLOEXEC) &&
           (fcntl(descriptor, F_GETFL) & O_ACCMODE) != O_RDONLY;
}

static bool write_at(int descriptor, const text *contents, size_t start, size_t end) {
    return lseek(descriptor, (off_t)start, SEEK_SET) >= 0 &&
           write_all(descriptor, text_string(contents) + start, end - start);
}

/* From here on, an int is 0 or an errno. */
static int sync_and_close(int descriptor, bool written) {
    int error = written && (fsync(descriptor) == 0 || errno == EINVAL) ? 0 : errno;
    return close(descriptor) != 0 && !error ? errno : error;
}

/* The file grows first, so that a full disk shows while the old bytes are still there. */
static int overwrite(const char *target, const struct stat *old, const text *contents) {
    int descriptor = open(target, O_WRONLY | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    size_t overlap = FLINT_MIN((size_t)old->st_size, contents->length);
    bool grown = write_at(descriptor, contents, overlap, contents->length);
    bool written = grown && write_at(descriptor, contents, 0, overlap);
    bool cut = ftruncate(descriptor, written ? (off_t)contents->length : old->st_size) == 0;
    return sync_and_close(descriptor, written && cut);
}

/* A folder that cannot be read cannot be synced either. */
static int sync_folder(const char *folder) {
    int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    return descriptor < 0 ? 0 : sync_and_close(descriptor, true);
}

static mode_t default_mode(void) {
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* Whether the new file can stand for the old one. */
static bool take_identity(int descriptor, const struct stat *old) {
    struct stat made;
    (void)fchmod(descriptor, old ? old->st_mode & 0777 : default_mode()); /* FAT has no modes */
    if (!old)
        return true;
    return old->st_nlink == 1 && fstat(descriptor, &made) == 0 &&
           ((made.st_uid == old->st_uid && made.st_gid == old->st_gid) ||
            fchown(descriptor, old->st_uid, old->st_gid) == 0);
}

static int replace_through(char *temporary, const char *target, const struct stat *old,
                           const text *contents) {
    int descriptor = mkstemp(temporary);
    if (descriptor < 0)
        return errno;
    bool renames = take_identity(descriptor, old);
    int error = sync_and_close(descriptor, write_at(descriptor, contents, 0, contents->length));
    if (!error && renames && rename(temporary, target) == 0)
        return 0;
    if (!error)
        error = renames ? errno : overwrite(target, old, contents);
    unlink(temporary);
    return error;
}

/* No signal is let in while the temporary file exists, so none can leave it behind. */
static int replace(const char *target, const struct stat *old, const text *contents) {
    LOCAL(text, folder);
    LOCAL(text, temporary);
    text_format(&folder, "%.*s.", (int)folder_length(target), target);
    text_format(&temporary, "%s/.nodal-XXXXXX", folder.bytes);
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    int error = replace_through(temporary.bytes, target, old, contents);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return error ? error : sync_folder(folder.bytes);
}

/* NULL, or the reason for failure. */
static const char *write_to(const char *path, const text *contents) {
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (!exists && errno != ENOENT)
        return strerror(errno);
    LOCAL(text, target);
    text_add(&target, path);
    int stream = follow_links(&target);
    /* To replace the file that output goes to would lose that output. */
    for (int standard = STDOUT_FILENO; exists && standard <= STDERR_FILENO; standard++)
        if (stream < 0 && S_ISREG(old.st_mode) && is_given_stream(standard, &old))
            stream = standard;
    if (stream >= 0 && !(exists && is_given_stream(stream, &old)))
        return "it is not open for writing";
    if (stream >= 0)
        return write_all(stream, text_string(contents), contents->length) ? NULL : strerror(errno);
    if (exists && !S_ISREG(old.st_mode))
        return "it is not a regular file";
    int error = exists && access(path, W_OK) != 0
                    ? errno
                    : replace(target.bytes, exists ? &old : NULL, contents);
    return error ? strerror(error) : NULL;
}

bool file_replace(const char *path, const text *contents, problem *why) {
    const char *reason = write_to(path, contents);
    return !reason || FAIL(why, "cannot write '%.200s': %s", path, reason);
}
