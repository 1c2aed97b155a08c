/* The proof of a factorisation as a tree. A node is a key polynomial that f was expanded in, and a
 * branch is an edge of that polygon with one factor of its residual polynomial. */
#include <stdlib.h>
#include <string.h>

#include "draw/notation.h"
#include "draw/tree_diagram.h"
#include "view/factor.h"

/* What is known of each step; the top comes last. */
typedef struct {
    slong first_child, next; /* 0 for none, else the index plus 1 */
    slong children, factors;
    slong number; /* of the factor that it proves, or 0 */
} step_facts;

typedef struct {
    slong fan, levels, items, room;
} proof_limits;

typedef struct {
    tree_diagram items;
    output_page *page;
    const local_factors *set;
    step_facts *facts;
    proof_limits most;
    bool folded, has_extension, has_inverse;
} builder;

static step_facts *facts_of(const builder *b, slong step) {
    return &b->facts[step < 0 ? b->set->proof.count : step];
}

static void gather_facts(builder *b) {
    const local_factors *set = b->set;
    b->facts = allocate(set->proof.count + 1, sizeof *b->facts);
    for (slong i = 0; i < set->factors.count; i++)
        if (!set->factors.items[i].is_x)
            b->facts[set->factors.items[i].step] = (step_facts){.factors = 1, .number = i + 1};
    for (slong i = set->proof.count - 1; i >= 0; i--) {
        step_facts *parent = facts_of(b, set->proof.items[i].parent);
        b->facts[i].next = parent->first_child;
        parent->first_child = i + 1;
        parent->children++;
        parent->factors += b->facts[i].factors;
    }
}

static const char *in_variable(output_page *page, const fmpz_poly_t g, char name, slong most) {
    LOCAL(text, out);
    text_add(&out, brief_key(page, g, false, most));
    for (char *x = out.bytes; (x = strchr(x, 'x')); x++)
        *x = name;
    return kept(page, &out);
}

/* Over an extension of F_p the coefficients are polynomials in its generator a. */
static const char *residual_name(builder *b, const proof_step *step, char variable) {
    output_page *page = b->page;
    slong degree = packed_degree(&step->psi, step->field_degree);
    if (step->field_degree == 1)
        return in_variable(page, &step->psi, variable, b->most.room * 3 / 4);
    LOCAL(text, out);
    LOCAL_DENSE(coefficient);
    for (slong j = degree; j >= 0 && (slong)out.length <= b->most.room / 2; j--) {
        packed_get(coefficient, &step->psi, j, step->field_degree);
        if (!coefficient->length)
            continue;
        const char *written = in_variable(page, coefficient, 'a', b->most.room / 2);
        text_add(&out, j < degree ? " + " : "");
        if (!j || !fmpz_poly_is_one(coefficient))
            text_format(&out, j && strchr(written, ' ') ? "(%s)%s" : "%s%s", written, j ? "*" : "");
        if (j)
            text_format(&out, j > 1 ? "y^%ld" : "y", j);
    }
    if ((slong)out.length > b->most.room / 2)
        return phrase(page, "[degree %ld]", degree);
    b->has_extension = b->has_extension || strchr(out.bytes, 'a');
    return kept(page, &out);
}

static void describe_edge(builder *b, diagram_item *item, const proof_step *step) {
    output_page *page = b->page;
    LOCAL_RAT(slope);
    fmpq_neg(slope, &step->ord);
    bool is_class = step->parent < 0 && fmpq_is_zero(slope);
    b->has_inverse = b->has_inverse || step->is_inverted;
    if (is_class)
        text_format(&item->choice, "mod %s", prime_name(page, b->set->prime));
    else
        text_format(&item->choice, "slope %s%s%s", step->is_bound ? "below " : "",
                    brief_rat(page, slope, 20),
                    step->parent < 0 && step->is_inverted ? " in z" : "");
    if (!step->psi.length) {
        text_add(&item->verdict, !step->is_bound ? "too ramified"
                                 : step->power   ? "simple in a divisor, length 1"
                                                 : "simple, length 1");
        return;
    }
    const char *psi = residual_name(b, step,
                                    (char)(!is_class           ? 'y'
                                           : step->is_inverted ? 'z'
                                                               : 'x'));
    if (step->multiplicity == 1)
        text_format(&item->verdict, "simple, %s", psi);
    else if (step->multiplicity)
        text_format(&item->verdict, strchr(psi, ' ') ? "repeated, (%s)^%ld" : "repeated, %s^%ld",
                    psi, step->multiplicity);
    else
        text_format(&item->verdict, "repeated, a high power of %s", psi);
}

static void describe_factor(builder *b, diagram_item *item, slong number) {
    const local_factor *factor = &b->set->factors.items[number - 1];
    item->shade = TONE_GOOD;
    item->is_result = true;
    text_format(&item->detail, "#%ld", number);
    if (factor->degree == 1)
        text_add(&item->detail, " linear");
    else
        text_format(&item->detail, " with e=%ld, f=%ld", factor->e, factor->f);
    if (!fmpz_is_one(&factor->multiplicity))
        text_format(&item->detail, ", %s times", brief_int(b->page, &factor->multiplicity, 12));
}

static void describe_node(builder *b, diagram_item *item, slong index) {
    const proof_step *step = &b->set->proof.items[index];
    text_add(&item->name, "key");
    if (step->refinements)
        text_format(&item->name, " (refined %ld time%s)", step->refinements,
                    plural(step->refinements));
    if (step->power)
        text_format(&item->name, " in a divisor to the power %ld", step->power);
    text_add(&item->formula, brief_key(b->page, &step->key, step->is_inverted, b->most.room));
    if (!b->facts[index].children && !step->is_undecided)
        text_add(&item->detail, "nothing small");
}

static void add_children(builder *b, slong index, slong place);

static void add_step(builder *b, slong index, slong parent) {
    const proof_step *step = &b->set->proof.items[index];
    const step_facts *facts = &b->facts[index];
    diagram_item *item = diagram_add(&b->items, parent);
    describe_edge(b, item, step);
    if (facts->number) {
        describe_factor(b, item, facts->number);
    } else if (step->kind == STEP_TOO_LARGE) {
        item->shade = TONE_BAD;
        text_format(&item->detail, "degree above %ld", b->set->most_degree);
    } else if (item->level >= b->most.levels || b->items.count >= b->most.items) {
        item->shade = TONE_FAINT;
        b->folded = true;
        text_format(&item->detail, "[%ld factor%s folded]", facts->factors, plural(facts->factors));
    } else {
        describe_node(b, item, index);
        add_children(b, index, b->items.count - 1);
    }
}

static void add_children(builder *b, slong index, slong place) {
    const step_facts *facts = facts_of(b, index);
    slong left = facts->children, factors = facts->factors, next = facts->first_child;
    for (slong shown = 0; next && (shown < b->most.fan - 1 || left == 1); shown++, left--) {
        add_step(b, next - 1, place);
        factors -= b->facts[next - 1].factors;
        next = b->facts[next - 1].next;
    }
    if (next) {
        diagram_item *item = diagram_add(&b->items, place);
        item->shade = TONE_FAINT;
        b->folded = true;
        text_format(&item->verdict, "[%ld more branches folded, with %ld factor%s]", left, factors,
                    plural(factors));
    }
    if (index >= 0 && b->set->proof.items[index].is_undecided) {
        diagram_item *item = diagram_add(&b->items, place);
        item->shade = TONE_ACCENT;
        text_add(&item->verdict, "[undecided, the roots stay together]");
    }
}

static void build(builder *b, const poly *f) {
    tree_diagram_clear(&b->items);
    b->folded = false;
    diagram_item *top = diagram_add(&b->items, -1);
    text_add(&top->name, "f");
    text_add(&top->formula, brief_poly(b->page, f, b->most.room));
    for (slong i = 0; i < b->set->factors.count; i++) {
        if (b->set->factors.items[i].is_x) {
            diagram_item *item = diagram_add(&b->items, 0);
            text_add(&item->choice, "x");
            text_add(&item->verdict, "divides f");
            describe_factor(b, item, i + 1);
        }
    }
    add_children(b, -1, 0);
}

static void show_legend(const builder *b) {
    output_page *page = b->page;
    blank_line(page);
    say(page, 0,
        "Below a key, f is written in its powers. A branch is an edge of that polygon, whose slope "
        "is minus the ord of the key at the roots, and a factor of the edge's residual polynomial "
        "in y. A simple one proves an irreducible factor of f.%s%s%s%s",
        b->set->is_radical ? " Repeated factors were divided out of f first." : "",
        b->has_inverse ? " Roots of negative ord are found as z = 1/x." : "",
        b->has_extension ? " The letter a generates the key's residue field." : "",
        b->folded ? " full=1 unfolds the tree." : "");
    blank_line(page);
}

bool view_draws_proof(const output_page *page, bool why) {
    return page->medium != MEDIUM_TEXT && !page->handout && (why || page->medium != MEDIUM_TEX);
}

void view_factor_proof(output_page *page, const poly *f, const local_factors *set, bool full) {
    enum { DEEPEST = 2000 };
    bool is_text = page->medium == MEDIUM_TEXT;
    builder b = {.page = page, .set = set};
    b.most = is_text ? (proof_limits){16, 16, 120, max_slong(picture_width(page) - 30, 24)}
                     : (proof_limits){8, 6, 30, 42};
    if (full)
        b.most = (proof_limits){WORD_MAX, DEEPEST, WORD_MAX, b.most.room};
    const diagram_words words = {
        .title = phrase(page, "Factors of %s over %s", brief_poly(page, f, 50),
                        field_name(page, "Q", set->prime)),
        .top_note = "",
        .barren = phrase(page, "no factor of degree at most %ld", set->most_degree),
        .barren_brief = "no small factor",
        .result = "factor",
        .keys = {[TONE_STRONG] = "key, in which f is expanded",
                 [TONE_GOOD] = "irreducible factor",
                 [TONE_BAD] = "too large",
                 [TONE_ACCENT] = "undecided",
                 [TONE_FAINT] = "folded"}};
    gather_facts(&b);
    build(&b, f);
    while (!full && b.most.items > 1 && !diagram_fits(page, &b.items, &words)) {
        b.most.items = b.most.items * 2 / 3;
        b.most.fan = min_slong(b.most.fan, b.most.items + 2);
        build(&b, f);
    }
    (is_text ? diagram_write : diagram_draw)(page, &b.items, &words);
    if (is_text || page->handout)
        show_legend(&b);
    free(b.facts);
    tree_diagram_clear(&b.items);
}
