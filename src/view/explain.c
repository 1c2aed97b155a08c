/* `explain` over Q_p: the solver's own polygon and descents, in words. */
#include "view/explain.h"

#include "arith/integer.h"
#include "draw/notation.h"
#include "solve/paper/binomial.h"
#include "view/explain_shared.h"

enum { FORMULA = 48, NUMBER = 24, MOST_EDGES = 12, MOST_BRANCHES = 24, MOST_DIGITS_LISTED = 10 };

static void write_formula_in(text *out, output_page *page, const poly *f, char variable) {
    for (const char *c = brief_poly(page, f, FORMULA); *c; c++)
        text_add_char(out, (char)(*c == 'x' ? variable : *c));
}

static const char *times(const output_page *page) {
    return page->look.unicode ? "·" : "*";
}

/* Its roots have a negative ord, and only those in Z_p are sought. */
static bool is_left_out(const edge *side, const root_set *set) {
    return set->integral && fmpq_sgn(&side->slope) > 0;
}

static const char *edge_verdict(output_page *page, const edge *side, const root_set *set) {
    if (is_left_out(side, set))
        return phrase(page, "negative, so no root in %s", field_name(page, "Z", set->prime));
    return fmpz_is_one(fmpq_denref(&side->slope)) ? "look here" : "not an integer, so no root";
}

void explain_edges(explanation *steps, const root_set *set) {
    output_page *page = steps->page;
    explanation_step(steps, "Which valuations can a root have?");
    if (!set->hull.edges.count) {
        explanation_say(steps, 0, "A single term is never 0 at a nonzero x.");
        return;
    }
    explanation_say(
        steps, 0,
        "An edge of the Newton polygon with slope -v holds as many roots of valuation v "
        "as it is long, in %s and with multiplicity. In %s a valuation is an integer.",
        field_name(page, "C", set->prime), field_name(page, "Q", set->prime));
    LOCAL_RAT(valuation);
    for (slong i = 0; i < min_slong(set->hull.edges.count, MOST_EDGES); i++) {
        const edge *side = &set->hull.edges.items[i];
        fmpq_neg(valuation, &side->slope);
        explanation_say(steps, 1, "Length %s, v = %s: %s.", brief_int(page, &side->length, NUMBER),
                        brief_rat(page, valuation, NUMBER), edge_verdict(page, side, set));
    }
    if (set->hull.edges.count > MOST_EDGES)
        explanation_say(steps, 1, "[%ld more edges; 'newt' lists them]",
                        set->hull.edges.count - MOST_EDGES);
}

static void explain_binomial(explanation *steps, const root_set *set) {
    LOCAL(binomial_test, test);
    output_page *page = steps->page;
    binomial_test_run(&test, &set->core, set->prime);
    if (!test.valuation_passes)
        return;
    bool two = fmpz_equal_ui(set->prime, 2);
    explanation_step(steps, "The test for a binomial of degree d = %s",
                     brief_int(page, &set->core.items[1].exponent, NUMBER));
    explanation_say(steps, 0,
                    "The ratio of two nonzero roots is a d-th root of unity, and %s has gcd(d, %s) "
                    "= %s of those. "
                    "So there are that many nonzero roots, or none.",
                    field_name(page, "Q", set->prime), two ? "2" : "p - 1",
                    brief_int(page, &test.roots_of_unity, NUMBER));
    explanation_say(
        steps, 0,
        "After rescaling, the equation is %s = u. As ord d = %ld, it is enough to know u "
        "modulo %s, where u = %s.",
        page->look.unicode ? "yᵈ" : "y^d", test.wildness,
        prime_power_name(page, set->prime, test.digits), brief_int(page, &test.unit, NUMBER));
    const char *verdict =
        test.unit_passes ? "so there are such roots" : "so there is no nonzero root";
    const char *raised = page->look.unicode ? "uᵉ" : "u^e";
    if (two && !test.wildness)
        explanation_say(steps, 0,
                        "For odd d every 2-adic unit is a d-th power, so there is such a root.");
    else if (two)
        explanation_say(
            steps, 0, "The d-th powers are the units that are 1 modulo %s. u is%s one of them, %s.",
            prime_power_name(page, set->prime, test.digits), test.unit_passes ? "" : " not",
            verdict);
    else
        explanation_say(
            steps, 0,
            "The units there form a cyclic group, so u is a d-th power just if %s = 1, for "
            "e = %s (p - 1)/gcd(d, p - 1) = %s. Here %s = %s, %s.",
            raised, page->look.unicode ? "pᵒʳᵈ ᵈ" : "p^(ord d)",
            brief_int(page, &test.power, NUMBER), raised, brief_int(page, &test.result, NUMBER),
            verdict);
}

static const char *list_digits(output_page *page, const node *n) {
    LOCAL(text, list);
    slong shown = min_slong(n->branches.count, MOST_DIGITS_LISTED);
    if (!shown)
        return n->depth ? "has no root, so the branch ends"
                        : "has no nonzero root, so there is no root here";
    text_format(&list, "has the %sroot%s", n->depth ? "" : "nonzero ", plural(n->branches.count));
    for (slong i = 0; i < shown; i++)
        text_format(&list, "%s %s", i ? "," : "", brief_int(page, &n->branches.items[i].digit, 16));
    if (shown < n->branches.count)
        text_format(&list, " and %ld more", n->branches.count - shown);
    return phrase(page, "%s", list.bytes);
}

static void explain_branch(explanation *steps, const root_set *set, const nodal_tree *tree,
                           tree_cursor at, slong valuation, slong level) {
    output_page *page = steps->page;
    const node *n = &tree->items[at.node];
    const branch *each = &n->branches.items[at.branch];
    LOCAL(text, opening);
    LOCAL_INT(address);
    LOCAL_RAT(start);
    branch_address(address, n, each, set->prime);
    rat_from_unit(start, address, set->prime, valuation);
    const char *closure = field_name(page, "C", set->prime);
    if (each->kind == BRANCH_MULTIPLE)
        text_format(&opening, "The %ld roots of %s here do not part", node_roots(n), closure);
    else if (n->hidden || each->kind == BRANCH_UNDECIDED)
        text_format(&opening, "The %ld roots of %s here share %ld more digit%s", node_roots(n),
                    closure, n->hidden + 1, plural(n->hidden + 1));
    else
        text_format(&opening, "Digit %s is %s", brief_int(page, &each->digit, 16),
                    each->kind == BRANCH_SIMPLE ? "simple" : "degenerate");
    if (each->kind == BRANCH_SIMPLE) {
        explanation_say(steps, level, "%s, so it lifts to exactly one root. Start at x = %s.",
                        opening.bytes, brief_rat(page, start, NUMBER));
    } else if (each->kind == BRANCH_DEAD) {
        explanation_say(
            steps, level,
            "%s with s = 1: the next digit cannot cancel what is left, so nothing lifts.",
            opening.bytes);
    } else if (each->kind == BRANCH_MULTIPLE) {
        explanation_say(
            steps, level,
            "%s. Exact algebra shows that they are one root of multiplicity %ld, "
            "which is a root of %s.",
            opening.bytes, node_roots(n),
            brief_poly(page, &set->divisors.repeated.items[each->witness].base, FORMULA));
    } else if (each->kind == BRANCH_BEYOND) {
        explanation_say(steps, level, "%s, and the next step would need digits that are not known.",
                        opening.bytes);
    } else if (each->kind == BRANCH_UNDECIDED) {
        explanation_say(steps, level,
                        "%s, and no proof was found that they are one root. This stays undecided.",
                        opening.bytes);
    } else {
        const node *child = &tree->items[each->child];
        text_format(&opening, ". Put y = %s + %s%st and divide by %s",
                    brief_int(page, address, NUMBER),
                    prime_power_name(page, set->prime, child->depth), times(page),
                    prime_power_name(page, set->prime, child->removed));
        text_format(&opening, ". Modulo %s that is ", prime_name(page, set->prime));
        write_formula_in(&opening, page, &child->reduction, 't');
        text_add(&opening, ", which ");
        explanation_say(steps, level, "%s%s.", opening.bytes,
                        child->hidden ? "has one root, repeated" : list_digits(page, child));
    }
}

void explain_descent(explanation *steps, const root_set *set, slong index) {
    output_page *page = steps->page;
    const nodal_tree *tree = &set->descents.items[index];
    slong valuation = set->sources.items[index].valuation, branches = 0;
    LOCAL(text, written);
    write_formula_in(&written, page, &tree->items[0].reduction, 'y');
    explanation_step(steps, "Roots of valuation %ld", valuation);
    const char *opening =
        valuation ? phrase(page, "Put x = %s%sy with y a unit, and take out the common power of %s",
                           prime_power_name(page, set->prime, valuation), times(page),
                           prime_name(page, set->prime))
                  : "Here x is a unit; call it y";
    text_format(&written, ", which %s", list_digits(page, tree->items));
    explanation_say(steps, 0, "%s. Modulo %s only this edge's terms remain: %s.", opening,
                    prime_name(page, set->prime), written.bytes);
    for (tree_cursor at = TREE_START; tree_next(&at, tree, true);) {
        if (branches++ >= MOST_BRANCHES)
            continue;
        slong level = 1;
        for (slong above = at.node; above; above = tree->items[above].parent)
            level++;
        explain_branch(steps, set, tree, at, valuation, level);
    }
    if (branches > MOST_BRANCHES)
        explanation_say(steps, 1, "[%ld more branches are not shown]", branches - MOST_BRANCHES);
}

static const char *newton_promise(const root_set *set) {
    slong multiple = 0;
    EACH (const padic_root, root, set->roots)
        multiple += root->multiplicity > 1;
    if (!multiple)
        return "From each start point Newton's method converges quadratically, and gives the "
               "other digits.";
    return "Newton's method gives the other digits. At a multiple root it runs on a polynomial "
           "that has that root as a simple one, in place of f.";
}

static void explain_answer(explanation *steps, const root_set *set) {
    explanation_step(steps, "The answer");
    if (set->roots.count)
        explanation_say(steps, 0, "%s", newton_promise(set));
    else if (!set->hull.edges.count)
        explanation_say(steps, 0, "There is no nonzero root.");
    else if (set->undecided.count)
        explanation_say(steps, 0, "No nonzero root is proved.");
    else if (set->integral)
        explanation_say(steps, 0, "So there is no nonzero root in %s.",
                        field_name(steps->page, "Z", set->prime));
    else if (!set->descents.count)
        explanation_say(steps, 0, "No edge has an integer slope, so there is no nonzero root.");
    else
        explanation_say(
            steps, 0,
            "Every branch ends without a simple root mod p, so there is no nonzero root.");
}

void explain_padic(explanation *steps, output_page *page, const poly *f, const root_set *set) {
    explain_begin(steps, page, f, domain_name(page, set->integral, set->prime));
    explain_normalise(steps, f, &set->core, set->is_radical);
    if (set->is_radical)
        explanation_say(steps, 0,
                        "The next steps are about that polynomial, which has each root once. The "
                        "multiplicities in f are the powers of the factors.");
    explain_edges(steps, set);
    if (set->core.count == 2 && !is_left_out(set->hull.edges.items, set))
        explain_binomial(steps, set);
    if (set->core.count == 3 && set->descents.count && !set->is_radical)
        explain_double_root_test(steps, &set->core);
    for (slong i = set->descents.count - 1; i >= 0; i--) {
        if (set->descents.count - i > MOST_EDGES) {
            explanation_say(steps, 0, "[%ld more edges are not shown]", i + 1);
            break;
        }
        explain_descent(steps, set, i);
    }
    explain_answer(steps, set);
}
