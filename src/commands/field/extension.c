/* The fields above Q_p that over= chooses: a finite extension, and C_p. */
#include "json/extension.h"
#include "commands/field/inexact.h"
#include "lang/list.h"
#include "view/extension.h"
#include "json/clusters.h"

static value *polynomials_in_t(const extension_roots *found) {
    value *list = value_new(VALUE_LIST);
    LOCAL_RAT(coefficient);
    EACH (const extension_root, root, found->roots) {
        LOCAL(inexact_poly, written);
        fmpz_set(&written.prime, found->set.prime);
        for (fmpz power = 0; power < found->field.own->degree && !root->factor->is_x; power++) {
            extension_root_coefficient(coefficient, root, power);
            poly_push(&written.known, coefficient, &power);
            error_list_push(&written.errors, &power, root->digits);
        }
        list_append(list, value_from_inexact(&written));
    }
    return list;
}

static bool solve(request *r, bool listed) {
    LOCAL(extension_roots, found);
    HELD(minimal) = evaluate_polynomial(&r->in, option_syntax(r, &OPTION_OVER));
    if (!minimal)
        return false;
    if (minimal->kind == VALUE_NUMBER && session_lookup(&r->console->session, "t", 1))
        return FAIL_AT(
            r->why, option_place(r, &OPTION_OVER),
            "this is a number, and t has a value; write the polynomial in x, as in over=x^2 + 1");
    if (!value_is_exact(minimal))
        return FAIL_AT(r->why, option_place(r, &OPTION_OVER),
                       "over needs a polynomial with rational coefficients, as in over=t^2 + 1");
    if (!extension_open(&found.field, &minimal->terms, r->asked.prime, r->why))
        return BLAME(r->why, option_place(r, &OPTION_OVER));
    if (!settings_check_digits(&r->settings, r->why) ||
        !extension_roots_isolate(&found, &r->asked, r->why) ||
        (listed && !extension_roots_lift(&found, r->settings.precision, r->why)))
        return false;
    r->incomplete = found.set.undecided.count;
    if (r->json) {
        LOCAL(output_page, plain);
        json_extension_roots(r->json, &found, written_in_t(&plain, &minimal->terms, 0), listed);
    }
    if (r->page)
        view_extension_roots(r->page, &found, &minimal->terms, listed);
    if (r->wants_answer)
        r->answer = listed ? polynomials_in_t(&found) : value_from_slong(found.roots.count);
    return true;
}

static bool roots(request *r, bool full) {
    (void)full;
    return solve(r, true);
}

static bool count(request *r) {
    return solve(r, false);
}

const field EXTENSION_FIELD = {
    .refusal = "does not work in an extension; roots and count do, and sep takes over=Cp",
    .roots = roots,
    .count = count,
};

static bool sep(request *r) {
    LOCAL(closest_in_cp, pair);
    if (r->page && r->page->medium == MEDIUM_SVG && !r->page->handout)
        return FAIL_AT(r->why, option_place(r, &OPTION_TO),
                       "the picture of the distances in C_p is that of 'clusters'");
    if ((r->inexact && !check_inexact_distances(r)) ||
        !closest_in_cp_find(&pair, &r->asked, r->why))
        return false;
    if (r->json)
        json_closest_in_cp(r->json, &pair, r->asked.prime);
    if (r->page)
        view_closest_in_cp(r->page, &pair, r->asked.prime);
    return true;
}

const field CLOSURE_FIELD = {
    .refusal = "does not work in C_p; 'factor f' and 'clusters f' say where the roots are, and "
               "'roots f, over=t^2 + 1' finds those in one extension",
    .sep = sep,
};
