#include "shell/history.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "shell/reader.h"

#include <readline/history.h>

enum { ENTRIES_RECALLED = 10000 };

/* Negative if there is no such place; history then lasts for this run only. */
static int open_history(int flags) {
    const char *state = getenv("XDG_STATE_HOME"), *home = getenv("HOME");
    LOCAL(text, path);
    if (state && *state == '/')
        text_add(&path, state);
    else if (home && *home)
        text_format(&path, "%s/.local/state", home);
    else
        return -1;
    text_add(&path, "/nodal/history");
    for (char *slash = path.bytes; (flags & O_CREAT) && (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path.bytes, 0700);
        *slash = '/';
    }
    return open(path.bytes, flags | O_CLOEXEC, 0600);
}

void history_recall(void) {
    LOCAL(reader, in);
    using_history();
    stifle_history(ENTRIES_RECALLED);
    in.descriptor = open_history(O_RDONLY);
    if (in.descriptor < 0)
        return;
    while (reader_next(&in))
        add_history(in.line.bytes);
    close(in.descriptor);
}

void history_record(const char *line) {
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (!line[strspn(line, " \t")] || (last && strcmp(last->line, line) == 0))
        return;
    add_history(line);
    int descriptor = open_history(O_WRONLY | O_APPEND | O_CREAT);
    if (descriptor < 0)
        return;
    LOCAL(text, entry);
    text_format(&entry, "%s\n", line);
    write_all(descriptor, entry.bytes, entry.length);
    close(descriptor);
}
