#include "json/bounds.h"
#include "commands/field/field.h"
#include "view/bounds.h"

static bool run_bounds(request *r) {
    LOCAL(bound_table, bounds);
    if (!need_field(r) || !(r->field->in_paper || field_lacks(r)) ||
        !bounds_compute(&bounds, &r->asked, r->why))
        return false;
    r->incomplete = !bounds.complete;
    if (r->json)
        json_bounds(r->json, &bounds, r->asked.prime, bound_meaning);
    if (r->page)
        view_bounds(r->page, &bounds, r->asked.prime);
    return true;
}

const command COMMAND_BOUNDS = {
    .name = "bounds",
    .usage = "bounds f",
    .summary = "the bounds of Rojas and Zhu, beside the true values",
    .details = "Each bound that applies to f is evaluated. Where the paper gives no constant, "
               "none is made up.",
    .example = "bounds x^10 - 10x + 738, p=3",
    .run = run_bounds,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .options = OPTIONS(SOLVER_OPTIONS, FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_P, &OPTION_PREC),
};
