#include "json/chasm.h"
#include "base/limits.h"
#include "commands/dispatch/request.h"
#include "view/chasm.h"

enum { DEFAULT_H = 4, DEFAULT_DEGREE = 48 };

static const option OPTION_H = {"h", "H", "the size of the coefficients, at least 3; default 4",
                                false};
static const option OPTION_DEGREE = {"degree", "D", "the degree of the last row; default 48",
                                     false};

static bool run_chasm(request *r) {
    LOCAL(chasm_table, rows);
    slong h = DEFAULT_H, degree = DEFAULT_DEGREE;
    if (!option_bounded(&h, r, &OPTION_H, 3, LIMIT_CHASM_BITS) ||
        !option_bounded(&degree, r, &OPTION_DEGREE, 4, LIMIT_CHASM_BITS) ||
        !settings_check_field(&r->settings, r->why) ||
        !chasm_compute(&rows, &r->asked, h, degree, r->why))
        return false;
    if (r->json)
        json_chasm(r->json, &rows, r->asked.prime, h);
    if (r->page)
        view_chasm(r->page, &rows, r->asked.prime, h);
    return true;
}

const command COMMAND_CHASM = {
    .name = "chasm",
    .usage = "chasm",
    .summary = "how close roots get with four terms, and with three",
    .details = "For each degree, the solver finds the least distance between the roots of a "
               "tetranomial, and of a trinomial with coefficients of the same size.",
    .example = "chasm p=3, h=4",
    .run = run_chasm,
    .role = WORD_COMMAND,
    .options = OPTIONS(&OPTION_P, &OPTION_H, &OPTION_DEGREE, FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_P, &OPTION_H),
    .pictures = DRAWS,
};
