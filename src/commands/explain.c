#include "commands/field/field.h"

static bool run_explain(request *r) {
    return need_field(r) && ASK_FIELD(r, explain, r);
}

const command COMMAND_EXPLAIN = {
    .name = "explain",
    .usage = "explain f",
    .summary = "the solution, step by step",
    .details = "The steps are those that the solver took: the edges, the rescaling, the roots mod "
               "p, the descent and the start points.",
    .example = "explain x^3 - 10, p=3",
    .run = run_explain,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .options = OPTIONS(SOLVER_OPTIONS, &OPTION_STEP, FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_P, &OPTION_PREC),
};
