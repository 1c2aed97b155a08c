/* Commands as functions: in an expression a call form gives its answer as a value. gp's names are
 * the same call forms, with gp's arguments. */
#include "base/limits.h"
#include "lang/functions/family.h"
#include "lang/list.h"
#include "solve/inexact/rings.h"
#include "solve/polygon/polygon.h"

static value *ask(const scope *in, const char *command, const syntax_node *arguments) {
    return in->ask ? in->ask(in, command, arguments) : REFUSE(in, "no command can be called here");
}

static value *read_roots(const scope *in, const syntax_node *arguments) {
    return ask(in, "roots", arguments);
}

static value *read_count(const scope *in, const syntax_node *arguments) {
    return ask(in, "count", arguments);
}

static value *read_solve(const scope *in, const syntax_node *arguments) {
    return ask(in, "solve", arguments);
}

static value *read_factor(const scope *in, const syntax_node *arguments) {
    return ask(in, "factor", arguments);
}

static bool repeat(value *list, value *item, const fmpz_t times, problem *why) {
    if (fmpz_cmp_si(times, LIMIT_LISTED - list_length(list)) > 0)
        return FAIL(why,
                    "this list would pass the limit of %ld items; 'newt' gives each valuation once",
                    LIMIT_LISTED);
    for (slong i = fmpz_get_si(times); i > 0; i--)
        list_append(list, value_keep(item));
    return true;
}

/* Fails unless all polynomials with these digits have the polygon of the known part. */
static bool check_one_polygon(const inexact_poly *f, const fmpz_t p, problem *why) {
    LOCAL(ring_survey, rings);
    if (!fmpz_equal(p, &f->prime))
        return FAIL(why, "a coefficient is a p-adic number for another prime");
    return survey_rings(&rings, f, why) &&
           (!unsettled_vertex(&rings) ||
            FAIL(why, "the Newton polygon needs more digits in a coefficient; 'newt' names it"));
}

static value *apply_newtonpoly(const scope *in, value *const *arguments) {
    const inexact_poly *inexact =
        arguments[0]->kind == VALUE_INEXACT ? &arguments[0]->inexact : NULL;
    const poly *f = inexact ? &inexact->known : &arguments[0]->terms;
    LOCAL(polygon, hull);
    LOCAL_RAT(valuation);
    if ((!inexact && !f->count) || !value_int(arguments[1]))
        return REFUSE(in, "newtonpoly needs a polynomial that is not zero, and a prime");
    if (!session_check_prime(in->session, value_int(arguments[1]), in->why) ||
        (inexact && !check_one_polygon(inexact, value_int(arguments[1]), in->why)))
        return NULL;
    HELD(list) = value_new(VALUE_LIST);
    HELD(infinite) = value_new(VALUE_INFINITY);
    if (fmpz_sgn(&f->items->exponent) > 0 && !repeat(list, infinite, &f->items->exponent, in->why))
        return NULL;
    polygon_padic(&hull, f, value_int(arguments[1]));
    EACH (const edge, side, hull.edges) {
        fmpq_neg(valuation, &side->slope);
        HELD(item) = value_from_rat(valuation);
        if (!repeat(list, item, &side->length, in->why))
            return NULL;
    }
    return list_check(list, in->why) ? value_take(&list) : NULL;
}

const function ANSWER_FUNCTIONS[] = {
    {"roots", "roots(f)", "in an expression, the list of distinct roots",
     "r = roots(x^2 - 2, 7); r[1]", 0, MOST_ARGUMENTS, .read = read_roots, .gives_list = true},
    {"count", "count(f)", "in an expression, their number", "1 + count(x^3 - 1, 7)", 0,
     MOST_ARGUMENTS, .read = read_count, .gives_list = true},
    {"solve", "solve(f, N)", "in an expression, the list of solutions modulo N",
     "len(solve(x^2 - 1, 8))", 1, MOST_ARGUMENTS, .read = read_solve, .gives_list = true},
    {"factor", "factor(f)", "in an expression, the pairs [factor, multiplicity]",
     "L = factor(360); L[1]", 0, MOST_ARGUMENTS, .read = read_factor, .gives_list = true},
    {"polrootspadic", "polrootspadic(f, p, n)", "roots(f, p, n)", "polrootspadic(x^2 - 2, 7, 3)", 3,
     3, .read = read_roots, .gives_list = true},
    {"polrootsmod", "polrootsmod(f, p)", "solve(f, p)", "polrootsmod(x^2 + 1, 5)", 2, 2,
     .read = read_solve, .gives_list = true},
    {"factorpadic", "factorpadic(f, p, n)", "factor(f, p, n)", "factorpadic(x^3 - 1, 5, 3)", 3, 3,
     .read = read_factor, .gives_list = true},
    {"newtonpoly", "newtonpoly(f, p)", "the valuation of each root in C_p, descending",
     "newtonpoly(x^3 + 3x + 27, 3)", 2, 2, .apply = apply_newtonpoly, .gives_list = true},
    {0},
};
