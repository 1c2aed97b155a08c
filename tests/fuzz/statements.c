/* libFuzzer target: any bytes as a script. The length picks the look and the medium. */
#include <stdlib.h>

#include "shell/shell.h"

static bool discard_file(const char *path, const text *contents, problem *why) {
    (void)path;
    (void)contents;
    (void)why;
    return true;
}

static bool refuse_file(console *c, const char *path, problem *why) {
    (void)c;
    return FAIL(why, "cannot read '%.200s'", path);
}

static bool refuse_lesson(console *c, const char *name, const char *script, problem *why) {
    (void)script;
    return refuse_file(c, name, why);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    shell sh;
    shell_init(&sh);
    console_host host = *sh.console.host;
    host.write_file = discard_file;
    host.run_file = refuse_file;
    host.run_lesson = refuse_lesson;
    sh.console.host = &host;
    sh.console.threads = 1;
    sh.console.json = length % 4 == 0;
    settings *start = &sh.console.session.settings;
    start->unicode = length % 4 == 1;
    start->width = length % 3 ? 0 : NARROWEST;
    start->field = length % 5 ? FIELD_PADIC : FIELD_REAL;
    fmpz_set_ui(&start->prime, length % 5 == 1 ? 2 : 3);
    LOCAL(source, from);
    LOCAL(reader, in);
    source_open(&from, &sh, "fuzz");
    from.keep_going = from.echo = from.narrates = true;
    reader_from_bytes(&in, (const char *)bytes, length);
    source_read(&from, &in);
    session_clear(&sh.console.session);
    return 0;
}
