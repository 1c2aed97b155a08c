#include "commands/field/field.h"

static bool run_sep(request *r) {
    return need_field(r) && ASK_FIELD(r, sep, r);
}

const command COMMAND_SEP = {
    .name = "sep",
    .usage = "sep f",
    .summary = "the closest pair of roots, and where they part",
    .details = "It compares the roots in the field, or with over=Cp all of them. Over Q_p the "
               "distance is exact.",
    .example = "sep x^20 - (x/8 - 1/2)^2, p=2",
    .run = run_sep,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .options = OPTIONS(SOLVER_OPTIONS, &OPTION_OVER, FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_P, &OPTION_PREC),
    .pictures = DRAWS,
};
