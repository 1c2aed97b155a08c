#include "json/zeta.h"
#include "commands/field/field.h"
#include "draw/notation.h"
#include "draw/notation_inexact.h"
#include "view/zeta.h"

/* A file is read without the statement that made it. */
static void name_subject(const request *r) {
    enum { FORMULA = 60, NUMBER = 24 };
    output_page *page = r->page;
    if (page->medium == MEDIUM_TEX)
        say(page, 0, "Let f = %s and p = %s.",
            r->inexact ? brief_inexact(page, r->inexact, FORMULA)
                       : brief_poly(page, r->asked.f, FORMULA),
            brief_int(page, r->asked.prime, NUMBER));
}

bool zeta_padic(request *r) {
    LOCAL(zeta_function, z);
    if (!zeta_compute(&z, &r->asked, r->why))
        return false;
    r->incomplete = z.undecided;
    if (r->json)
        json_zeta(r->json, &z);
    if (r->page) {
        name_subject(r);
        view_zeta(r->page, &z);
    }
    return true;
}

static bool run_zeta(request *r) {
    return need_field(r) && ASK_FIELD(r, zeta, r);
}

const command COMMAND_ZETA = {
    .name = "zeta",
    .usage = "zeta f",
    .summary = "the number of solutions modulo every power of p",
    .details = "Igusa's zeta function Z(t) is the integral of |f|^s over Z_p, with t = p^-s. The "
               "Poincare series P(t) is the sum of N_k (t/p)^k, where N_k counts the solutions "
               "modulo p^k. Both are exact fractions, and give a formula for N_k from some k on. "
               "The call form is zeta(f, p).",
    .example = "zeta x^2 * (x^2 - 17), p=2",
    .run = run_zeta,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .is_about_values = true,
    .options = OPTIONS(&OPTION_P, &OPTION_DEPTH, FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_P),
};
