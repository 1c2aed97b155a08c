/* What the commands ask of the shell. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/limits.h"
#include "base/parallel.h"
#include "base/utf8.h"
#include "shell/narrate.h"
#include "shell/output.h"
#include "shell/shell.h"
#include "shell/terminal.h"

static style look(const settings *wanted) {
    return terminal_style(STDOUT_FILENO, wanted);
}

static void show(console *c, const text *result) {
    const char *rest = text_string(result), *end = rest + result->length;
    bool waits = true;
    for (const char *mark; !c->json && (mark = memchr(rest, PAUSE_MARK, (size_t)(end - rest)));
         rest = mark + 1) {
        output_add(rest, (size_t)(mark - rest));
        waits = waits && narrate_pause();
    }
    output_add(rest, (size_t)(end - rest));
}

static void note(console *c, const char *message) {
    LOCAL(text, line);
    utf8_add_printable(&line, message, strlen(message));
    text_add(&line, "\n");
    if (!((shell *)c)->quiet)
        output_message(line.bytes, line.length);
}

/* Tries the current folder, then that of the script that is running. */
static int attach_nearby(source *from, reader *in, text *path) {
    int error = source_attach(from, in, path->bytes);
    const char *slash =
        from->outer->inode && from->outer->name ? strrchr(from->outer->name, '/') : NULL;
    if (error != ENOENT || !slash || path->bytes[0] == '/')
        return error;
    LOCAL(text, beside);
    text_format(&beside, "%.*s/%s", (int)(slash - from->outer->name), from->outer->name,
                path->bytes);
    error = source_attach(from, in, beside.bytes);
    if (!error)
        SWAP(text, beside, *path);
    return error;
}

static bool check_nesting(const source *from, problem *why) {
    int depth = 0;
    for (const source *outer = from->outer; outer; outer = outer->outer, depth++)
        if (outer->inode == from->inode && outer->device == from->device)
            return FAIL(why, "'%.200s' is already being read, so loading it would be a cycle",
                        from->name);
    return depth <= LIMIT_LOAD_DEPTH ||
           FAIL(why, "files load each other past the limit of %d deep", LIMIT_LOAD_DEPTH);
}

static bool run_file(console *c, const char *typed_path, problem *why) {
    LOCAL(text, path);
    LOCAL(source, from);
    LOCAL(reader, in);
    text_add(&path, typed_path);
    source_open(&from, (shell *)c, NULL);
    int error = attach_nearby(&from, &in, &path);
    if (!error) {
        from.name = path.bytes;
        from.failed = !check_nesting(&from, why);
        if (!from.failed)
            source_read(&from, &in);
        close(in.descriptor);
        error = in.error;
    }
    return error ? FAIL(why, "cannot read '%.200s': %s", typed_path, strerror(error))
                 : !from.failed;
}

static bool run_lesson(console *c, const char *name, const char *script, problem *why) {
    (void)why;
    LOCAL(source, from);
    LOCAL(reader, in);
    bool was_stepping = c->stepping;
    source_open(&from, (shell *)c, name);
    reader_from_bytes(&in, script, strlen(script));
    c->stepping = from.echo = from.narrates = true;
    source_read(&from, &in);
    c->stepping = was_stepping;
    return !from.failed;
}

void shell_init(shell *sh) {
    static const console_host HOST = {look, show, note, file_replace, run_file, run_lesson};
    *sh = (shell){.console = {.host = &HOST,
                              .threads = parallel_cores(),
                              .session.settings.precision = DEFAULT_PRECISION}};
}
