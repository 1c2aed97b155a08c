#include "shell/meter.h"

#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/progress.h"
#include "shell/terminal.h"

enum { TICKS_PER_SECOND = 1000 / METER_TICK_MILLISECONDS };

static atomic_long ticks, stale_serial, task_serial, task_start;
static atomic_bool drawn;

typedef struct {
    char bytes[200];
    size_t length;
} meter_line;

static void add(meter_line *line, const char *words) {
    while (*words && line->length < sizeof line->bytes)
        line->bytes[line->length++] = *words++;
}

/* printf is not safe in a handler. */
static void add_number(meter_line *line, const char *before, slong number, const char *after) {
    char digits[24] = "", *first = digits + sizeof digits - 1;
    do
        *--first = (char)('0' + number % 10);
    while (number /= 10);
    add(line, before);
    add(line, first);
    add(line, after);
}

void meter_restart(void) {
    ticks = 0;
    stale_serial = progress_read().serial;
}

void meter_tick(void) {
    progress_report report = progress_read();
    slong now = ++ticks;
    if (atomic_exchange(&task_serial, report.serial) != report.serial)
        task_start = now - 1;
    if (now < TICKS_PER_SECOND)
        return;
    bool posted = report.task && report.serial != stale_serial &&
                  (!report.total || report.done < report.total);
    meter_line line = {0};
    add(&line, "\r");
    add(&line, posted ? report.task : "working");
    add_number(&line, ": ", now / TICKS_PER_SECOND, " s");
    if (posted && report.total && report.done) {
        double share = (double)report.done / (double)report.total;
        double left = (double)(now - task_start) * (1 - share) / share / TICKS_PER_SECOND;
        add_number(&line, ", ", (slong)(100 * share), "%");
        add_number(&line, ", ", (slong)left + 1, " s left");
    }
    add(&line, "\033[K");
    drawn = true;
    write_all(STDERR_FILENO, line.bytes, line.length);
}

void meter_erase(void) {
    if (atomic_exchange(&drawn, false))
        write_all(STDERR_FILENO, ERASE_LINE, strlen(ERASE_LINE));
}
