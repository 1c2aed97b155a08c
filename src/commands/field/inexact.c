/* An answer holds for every polynomial that has the digits given. Roots come with the places that
 * stay undecided; any other answer is whole, or is refused with the coefficient that is too short.
 */
#include "commands/field/inexact.h"

#include "commands/clusters.h"
#include "commands/dispatch/pages.h"
#include "commands/factor.h"
#include "commands/lift.h"
#include "draw/document.h"
#include "draw/notation.h"
#include "draw/notation_inexact.h"
#include "solve/inexact/runs.h"
#include "solve/inexact/settled.h"
#include "solve/inexact/tree.h"
#include "view/inexact.h"
#include "view/lift.h"
#include "view/sep.h"
#include "view/tree.h"
#include "json/inexact.h"
#include "json/lift.h"
#include "json/roots.h"
#include "json/sep.h"
#include "json/tree.h"

/* Fails if a coefficient is blamed. */
static bool check_settled(request *r, culprit lacking, const char *answer, const char *advice) {
    LOCAL(output_page, plain);
    open_plain_page(&plain, &r->settings);
    return !lacking.term || FAIL(r->why, "%s needs more digits in %s%s", answer,
                                 culprit_name(&plain, lacking, &r->inexact->prime), advice);
}

/* Whether words can follow what a view has drawn. A picture in a file fills the room that the words
 * before it leave. */
static bool takes_words(const request *r) {
    return r->page && (r->page->medium == MEDIUM_TEXT || r->page->handout);
}

/* The title that a view gives its picture would show the known part as f. */
static void name_picture(const request *r, const char *what) {
    enum { FORMULA = 50 };
    if (r->page && r->page->document)
        text_format(&r->page->document->caption, "%s %s", what,
                    brief_inexact(r->page, r->inexact, FORMULA));
}

static bool isolate(inexact_roots *found, request *r, bool listed) {
    if (!inexact_roots_isolate(found, r->inexact, &r->asked, listed, r->why))
        return false;
    r->incomplete = found->open.count;
    return true;
}

static bool solve(inexact_roots *found, request *r) {
    return settings_check_digits(&r->settings, r->why) && isolate(found, r, true) &&
           inexact_roots_lift(found, r->settings.precision, r->asked.threads, r->why);
}

static bool roots(request *r, bool full) {
    LOCAL(inexact_roots, found);
    if (!solve(&found, r))
        return false;
    if (r->wants_answer)
        r->answer = list_of_roots(&found.set);
    if (r->json)
        json_inexact_roots(r->json, &found, NULL, r->asked.threads);
    if (r->page)
        view_inexact_roots(r->page, &found, full);
    return true;
}

static bool count(request *r) {
    LOCAL(inexact_roots, found);
    if (!isolate(&found, r, false))
        return false;
    if (r->wants_answer)
        r->answer = value_from_int(&found.count);
    if (r->json)
        json_count(r->json, found.set.prime, &found.count, !found.open.count);
    if (r->page)
        view_inexact_count(r->page, &found);
    return true;
}

static bool explain(request *r) {
    LOCAL(inexact_roots, found);
    if (!solve(&found, r))
        return false;
    if (r->json) {
        LOCAL(output_page, plain);
        LOCAL(explanation, steps);
        open_plain_page(&plain, &r->settings);
        explain_inexact(&steps, &plain, &found);
        json_inexact_roots(r->json, &found, &steps, r->asked.threads);
    }
    if (r->page) {
        LOCAL(explanation, steps);
        explain_inexact(&steps, r->page, &found);
        explanation_show(&steps);
        view_inexact_roots(r->page, &found, false);
    }
    return true;
}

static bool sep(request *r) {
    LOCAL(inexact_roots, found);
    if (!isolate(&found, r, true))
        return false;
    padic_pair pair = closest_padic(&found.set);
    slong shared = pair.first ? found.set.roots.items[pair.first - 1].shared : 0;
    if (!inexact_roots_lift(&found, shared + DIGITS_PAST_PARTING, r->asked.threads, r->why))
        return false;
    if (r->json)
        json_padic_pair(r->json, found.set.prime, !found.open.count, &pair);
    if (!r->page)
        return true;
    if (pair.first || !found.open.count)
        view_sep(r->page, &found.set, &pair);
    else
        say(r->page, 0, "There is no pair of proved roots to compare.");
    say_open_regions(r->page, &found);
    return true;
}

static bool newt(request *r, bool full) {
    LOCAL(ring_survey, rings);
    name_picture(r, "Newton polygon of");
    if (!survey_rings(&rings, r->inexact, r->why) ||
        !check_settled(r, (culprit){unsettled_vertex(&rings), 0}, "the Newton polygon",
                       "; 'roots' shows what is determined") ||
        !PADIC_FIELD.newt(r, full))
        return false;
    if (takes_words(r))
        say(r->page, 2, "Every polynomial with these digits has this polygon.");
    return true;
}

static void say_undecided_tree(const request *r, culprit lacking) {
    if (r->incomplete)
        say(r->page, 0, "%s to show all the roots, the tree needs more digits in %s.",
            painted(r->page, TONE_BAD, "Undecided:"),
            culprit_name(r->page, lacking, &r->inexact->prime));
}

static bool tree(request *r, slong k, bool full) {
    LOCAL(paper_tree, built);
    const fmpz *p = &r->inexact->prime;
    culprit lacking = {0};
    slong most;
    if (!settle_tree(&built, &lacking, &most, r->inexact, &r->asked, k, r->why))
        return false;
    if (!built.k) {
        LOCAL(text, advice);
        if (most)
            text_format(&advice, "; the digits allow k=%ld", most);
        return check_settled(r, lacking, "this tree", text_string(&advice));
    }
    if ((full || r->json) && !check_tree_listable(&built, p, r->why))
        return false;
    r->incomplete = !built.complete;
    if (r->json)
        json_tree(r->json, &built, p);
    if (!r->page)
        return true;
    /* The view would blame the depth of the search. */
    built.complete = true;
    name_picture(r, "Nodal tree of");
    if (!takes_words(r))
        say_undecided_tree(r, lacking);
    view_tree(r->page, r->asked.f, &built, p, full);
    if (takes_words(r))
        say_undecided_tree(r, lacking);
    return true;
}

static void show_runs(request *r, run_set *set, const inexact_roots *found,
                      const run_request *wanted) {
    name_picture(r, "Newton's method for");
    /* The open regions have words of their own. */
    set->undecided = 0;
    if (!takes_words(r))
        say_open_regions(r->page, found);
    if (set->runs.count || !found->open.count)
        view_lift(r->page, set);
    else
        say(r->page, 0, "There is no proved root to lift; from= shows where a start point leads.");
    if (!takes_words(r))
        return;
    if (wanted->from)
        say(r->page, 0, "A row has only digits that hold for every polynomial with these digits.");
    if (!wanted->from || set->runs.items->root)
        say_limits(r->page, found, wanted->from ? set->runs.items->root : wanted->root);
    say_open_regions(r->page, found);
}

static bool lift(request *r) {
    LOCAL_RAT(start);
    LOCAL(inexact_roots, found);
    LOCAL(run_set, set);
    run_request wanted;
    if (!read_run_request(&wanted, start, r))
        return false;
    bool widened = r->asked.integral && wanted.from;
    r->asked.integral = r->asked.integral && !widened;
    if (!isolate(&found, r, true) || !inexact_runs(&set, &found, &wanted, r->asked.threads, r->why))
        return false;
    set.widened = widened;
    if (r->json)
        json_lift(r->json, &set);
    if (r->page)
        show_runs(r, &set, &found, &wanted);
    return true;
}

static bool factor(request *r, const factor_options *wanted) {
    LOCAL(inexact_factors, found);
    if (r->inexact->known.count && !check_factorable(r))
        return false;
    if (!settle_factors(&found, r->inexact, &r->asked, wanted->degree, wants_proof(r, wanted),
                        r->settings.precision, r->why) ||
        !check_settled(r, found.lacking, "this factorisation",
                       "; 'roots' shows what is determined"))
        return false;
    name_picture(r, "Factors of");
    if (wants_proof(r, wanted) && r->page)
        say(r->page, 0,
            "This is the proof for the known part of f. Other digits give factors with the same "
            "fields.");
    if (!answer_factors(r, &found.set, wanted))
        return false;
    if (takes_words(r))
        say_factor_limits(r->page, &found);
    return true;
}

/* With the digits that fix each factor's field, a root stays nearer to itself than to any other. */
static bool settle_picture(inexact_factors *found, request *r) {
    return (!r->inexact->known.count || local_fits_whole(r->asked.f, r->asked.prime) ||
            FAIL(r->why, "this needs all the factors, and the degree is past the limit for that; "
                         "'factor f, degree=4' finds the small ones")) &&
           settle_factors(found, r->inexact, &r->asked, 0, false, 1, r->why) &&
           check_settled(r, found->lacking, "parting the roots in C_p", "");
}

static bool clusters(request *r, bool full) {
    LOCAL(inexact_factors, found);
    LOCAL(cluster_picture, picture);
    if (!settle_picture(&found, r))
        return false;
    SWAP(local_factors, picture.set, found.set);
    cluster_picture_of_factors(&picture);
    name_picture(r, "Clusters of");
    show_clusters(r, &picture, full);
    return true;
}

bool check_inexact_distances(request *r) {
    LOCAL(inexact_factors, found);
    return settle_picture(&found, r);
}

static bool zeta(request *r) {
    culprit lacking = {0};
    if (!settle_zeta(&lacking, r->inexact, &r->asked, r->why) ||
        !check_settled(r, lacking, "the zeta function", "; 'roots' shows where") || !zeta_padic(r))
        return false;
    if (r->page)
        say(r->page, 0, "Every polynomial with these digits has this zeta function.");
    return true;
}

bool check_inexact_congruence(request *r, const fmpz_t n, bool listed) {
    LOCAL_INT(rest);
    culprit lacking = {0};
    slong k = fmpz_remove(rest, n, &r->inexact->prime);
    if (!fmpz_is_one(rest))
        return FAIL_AT(r->why, option_place(r, &OPTION_MOD),
                       "p-adic coefficients have values only modulo a power of their prime");
    return !k || (settle_congruence(&lacking, r->inexact, &r->asked, k, listed, r->why) &&
                  check_settled(r, lacking, "this congruence", ""));
}

const field INEXACT_FIELD = {
    .refusal = "needs exact coefficients",
    .roots = roots,
    .count = count,
    .explain = explain,
    .sep = sep,
    .newt = newt,
    .tree = tree,
    .lift = lift,
    .factor = factor,
    .clusters = clusters,
    .zeta = zeta,
};
