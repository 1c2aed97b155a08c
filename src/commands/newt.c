#include "commands/field/field.h"

static bool run_newt(request *r) {
    bool full = false;
    return option_flag(&full, r, &OPTION_FULL) && need_field(r) && ASK_FIELD(r, newt, r, full);
}

const command COMMAND_NEWT = {
    .name = "newt",
    .usage = "newt f",
    .summary = "the Newton polygon, and what its edges say",
    .details =
        "An edge of slope -v and length n stands for n roots of valuation v in C_p. With p=inf "
        "the polygon is the Archimedean one, and gives annuli that hold the complex roots.",
    .example = "newt x^10 - 10x + 738, p=3",
    .run = run_newt,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .options = OPTIONS(&OPTION_P, &OPTION_PREC, &OPTION_FULL, FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_P, &OPTION_PREC),
    .pictures = DRAWS,
};
