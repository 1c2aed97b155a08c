#include "commands/field/field.h"

static bool run_solve(request *r) {
    if (!option_syntax(r, &OPTION_MOD))
        return FAIL_AT(
            r->why, r->statement->word,
            "solve needs a modulus, as in ', mod=27'; for the roots in Q_p or R, use 'roots'");
    return need_field(r) && ASK_FIELD(r, roots, r, false);
}

const command COMMAND_SOLVE = {
    .name = "solve",
    .usage = "solve f, mod=N",
    .summary = "all solutions in Z/N, as residue classes",
    .details = "The classes are disjoint, and each is as large as it can be. Type a large N as a "
               "product of powers, so that it need not be factored. The call form is solve(f, N).",
    .example = "solve x^2 - 1, mod=2^5 * 3",
    .run = run_solve,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .options = OPTIONS(&OPTION_P, &OPTION_MOD, FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_MOD),
};
