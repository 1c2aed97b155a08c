#include "commands/field/field.h"

static bool run_roots(request *r) {
    bool full = false;
    return option_flag(&full, r, &OPTION_FULL) && need_field(r) && ASK_FIELD(r, roots, r, full);
}

const command COMMAND_ROOTS = {
    .name = "roots",
    .usage = "roots f",
    .summary = "every root in the field, with its multiplicity",
    .details = "Roots are ordered by valuation, then by their digits from the lowest power; 0 "
               "comes last, and real roots ascend. From a root's start point Newton's method "
               "converges quadratically. The call form is roots(f, p, prec).",
    .example = "roots x^(10^100) - 10x + 738, p=3",
    .run = run_roots,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .options = OPTIONS(SOLVER_OPTIONS, &OPTION_FULL, &OPTION_MOD, &OPTION_OVER, FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_P, &OPTION_PREC),
};
