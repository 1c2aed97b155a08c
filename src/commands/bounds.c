/* `bounds` and `chasm`: the paper's claims beside computed values. */
#include "base/limits.h"
#include "commands/command.h"
#include "view/views.h"

enum { DEFAULT_H = 4, DEFAULT_CHASM_DEGREE = 48 };

bool command_bounds(request *r) {
    LOCAL(bound_table, bounds);
    if (!need_equation(r) || !bounds_compute(&bounds, &r->asked, r->why))
        return false;
    r->incomplete = !bounds.complete;
    EACH_PAGE (page, r)
        view_bounds(page, &bounds, r->asked.prime);
    return true;
}

bool command_chasm(request *r) {
    LOCAL(chasm_table, rows);
    slong h = DEFAULT_H, degree = DEFAULT_CHASM_DEGREE;
    if (!option_bounded(&h, r, OPTION_H, 3, LIMIT_CHASM_BITS) ||
        !option_bounded(&degree, r, OPTION_DEGREE, 4, LIMIT_CHASM_BITS) ||
        !settings_check_field(&r->settings, r->why) ||
        !chasm_compute(&rows, &r->asked, h, degree, r->why))
        return false;
    EACH_PAGE (page, r)
        view_chasm(page, &rows, r->asked.prime, h);
    return true;
}
