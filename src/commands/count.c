#include "commands/field/field.h"

static bool run_count(request *r) {
    return need_field(r) && ASK_FIELD(r, count, r);
}

const command COMMAND_COUNT = {
    .name = "count",
    .usage = "count f",
    .summary = "how many distinct roots, in the field or in Z/N",
    .details = "Nothing is listed, so the count may be astronomically large.",
    .example = "count x^2, mod=2^1000",
    .run = run_count,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .options = OPTIONS(SOLVER_OPTIONS, &OPTION_MOD, &OPTION_OVER, FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_P, &OPTION_PREC),
};
