/* Follows the iterates, to few digits, until something is proved of all that come after. */
#include "solve/newton/field.h"

#include <stdlib.h>

#include "base/progress.h"

/* Traps are sought after this many steps, and whenever their number has doubled. */
enum { FIRST_TRAP_SEARCH = 8, LONGEST_TRAP = 32 };

typedef VECTOR(point) orbit;

static void orbit_clear(orbit *points) {
    EACH (point, z, *points)
        point_clear(z);
    free(points->items);
}

/* How many steps ago the last point was met before, or 0. */
static slong exact_period(const orbit *points) {
    const point *last = LAST(*points);
    for (slong period = 1; last->is_exact && period < points->count; period++)
        if (fmpq_equal(&last->exact, &last[-period].exact))
            return period;
    return 0;
}

/* Whether `period` steps map a region around the last point into itself, clear of all roots. */
static bool is_trap(const orbit *points, slong period, const iteration *job) {
    const newton_field *field = job->field;
    LOCAL(point, region);
    LOCAL(point, image);
    field->surround(&region, LAST(*points), LAST(*points) - period, job);
    point_set(&image, &region);
    for (slong i = 0; i < period; i++)
        if (!field->misses_roots(&image, job) || field->step(&image, job) != STEP_TAKEN)
            return false;
    return field->contains(&region, &image);
}

static slong trap_period(const orbit *points, const iteration *job) {
    for (slong period = 1; period < points->count && period <= LONGEST_TRAP; period++)
        if (is_trap(points, period, job))
            return period;
    return 0;
}

/* The verdict that the last point allows, given that it is not known to be a root. */
static void judge_orbit(newton_run *run, const orbit *points, iteration *job, bool seek_traps) {
    const point *z = LAST(*points);
    job->field->judge(run, z, job);
    /* At the multiple root itself the iterates would neither creep nor stall. */
    if ((run->verdict == RUN_LINEAR || run->verdict == RUN_STALLS) &&
        !job->field->misses_roots(z, job)) {
        run->verdict = RUN_UNRESOLVED;
        run->root = 0;
    }
    if (run->verdict != RUN_UNRESOLVED)
        return;
    if ((run->period = exact_period(points)))
        run->verdict = RUN_CYCLES;
    else if (seek_traps && (run->period = trap_period(points, job)))
        run->verdict = RUN_TRAPPED;
}

bool find_verdict(newton_run *run, iteration *job, slong steps) {
    LOCAL(orbit, points);
    LOCAL(point, z);
    point_set_rat(&z, &run->start, job);
    for (run->at = 0;; run->at++) {
        point_set(PUSH(points), &z);
        progress_advance(1);
        step_result step = newton_step(&z, job);
        if (step == STEP_AT_ROOT) {
            run->verdict = RUN_CONVERGES;
            run->root = job->field->number_of(&z, job);
        } else if (step == STEP_FLAT || step == STEP_POLE) {
            run->verdict = step == STEP_FLAT ? RUN_FLAT : RUN_POLE;
        } else {
            bool doubled = run->at >= FIRST_TRAP_SEARCH && !(run->at & (run->at - 1));
            judge_orbit(run, &points, job, doubled || run->at == steps);
        }
        if (run->verdict != RUN_UNRESOLVED || run->at == steps || step == STEP_TOO_LARGE)
            return true;
        if (step == STEP_LOST)
            return false;
    }
}
