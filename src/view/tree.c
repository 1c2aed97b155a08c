#include "view/tree.h"

#include "arith/integer.h"
#include "draw/notation.h"
#include "view/tree_folding.h"

static const char *simple_roots_shown(output_page *page, const paper_tree *tree, const fmpz_t p) {
    const char *ring = field_name(page, "Z", p);
    if (!tree->shows_all && !tree->simple_roots)
        return phrase(page, "no simple root in %s seen so far", ring);
    return phrase(page, "%s%ld simple root%s in %s", tree->shows_all ? "" : "at least ",
                  tree->simple_roots, plural(tree->simple_roots), ring);
}

static void say_outside(output_page *page, const paper_tree *tree, const fmpz_t p) {
    enum { MOST_NAMED = 3 };
    const root_list *roots = &tree->outside.roots;
    if (!roots->count && tree->outside_complete)
        return;
    LOCAL(text, words);
    LOCAL_RAT(start);
    if (roots->count)
        text_format(&words, "also has %s%ld root%s in %s outside it, near ",
                    tree->outside_complete ? "" : "at least ", roots->count, plural(roots->count),
                    field_name(page, "Q", p));
    else
        text_add(&words, "may have roots outside it");
    for (slong i = 0; i < min_slong(roots->count, MOST_NAMED); i++) {
        const char *joint = !i ? "" : i + 1 == roots->count ? " and " : ", ";
        rat_from_unit(start, &roots->items[i].start, p, roots->items[i].valuation);
        text_format(&words, "%s%s", joint, brief_rat(page, start, 24));
    }
    if (roots->count > MOST_NAMED)
        text_add(&words, " and elsewhere");
    blank_line(page);
    say(page, 0, "The tree covers %s only. f %s; see 'roots'.", field_name(page, "Z", p),
        words.bytes);
}

static void say_what_is_missing(output_page *page, const paper_tree *tree, const fmpz_t prime) {
    if (!tree->complete)
        say(page, 0,
            "A cluster is undecided, so a larger k may show more roots; 'help depth' says more.");
    say_outside(page, tree, prime);
}

static void say_if_rescaled(output_page *page, const paper_tree *tree, const fmpz_t prime) {
    if (tree->rescaled)
        say(page, 0, "f is first made an integer polynomial that is not 0 mod %s.",
            prime_name(page, prime));
}

static void show_diagram(output_page *page, const tree_diagram *items, const paper_tree *tree,
                         const fmpz_t prime, const diagram_words *words) {
    say(page, 0, "T_<%s,%ld>(f): %ld node%s, depth %ld, %s", prime_name(page, prime), tree->k,
        tree->size, plural(tree->size), tree->depth, simple_roots_shown(page, tree, prime));
    say_if_rescaled(page, tree, prime);
    blank_line(page);
    (page->handout ? diagram_draw : diagram_write)(page, items, words);
    bool folded = false;
    EACH (const diagram_item, item, *items)
        folded = folded || item->shade == TONE_FAINT;
    if (folded) {
        blank_line(page);
        say(page, 0, "full=1 unfolds the tree.");
    }
    say_what_is_missing(page, tree, prime);
}

/* A picture takes the first of these that fits its room. */
static const diagram_limits PICTURE_LIMITS[] = {{2, 8, 7, 40, 34, 0}, {2, 6, 6, 12, 34, 0},
                                                {2, 5, 5, 7, 30, 0},  {2, 4, 4, 5, 30, 0},
                                                {2, 4, 2, 4, 24, 0},  {2, 3, 1, 1, 24, 0}};

void view_tree(output_page *page, const poly *f, const paper_tree *tree, const fmpz_t prime,
               bool full) {
    LOCAL(tree_diagram, items);
    const char *p = prime_name(page, prime);
    const diagram_words words = {
        .title = phrase(page, "Nodal tree T_<%s,%ld> of %s", p, tree->k, brief_poly(page, f, 44)),
        .top_note = phrase(page, "  (mod %s)", p),
        .barren = phrase(page, "no root mod %s", p),
        .barren_brief = "no root",
        .result = "simple root",
        .keys = {[TONE_STRONG] = phrase(page, "node, with its reduction mod %s", p),
                 [TONE_GOOD] = "root",
                 [TONE_BAD] = "dead end",
                 [TONE_ACCENT] = "past k",
                 [TONE_FAINT] = "folded"}};
    bool is_text = page->medium == MEDIUM_TEXT, has_words = is_text || page->handout;
    if (!has_words) {
        say_if_rescaled(page, tree, prime);
        say_what_is_missing(page, tree, prime);
    }
    for (slong i = 0; i < COUNT_OF(PICTURE_LIMITS); i++) {
        diagram_limits most =
            is_text ? (diagram_limits){4, 12, 24, 200, picture_width(page), DIAGRAM_INDENT}
                    : PICTURE_LIMITS[i];
        if (full)
            most.chain = most.fan = most.levels = most.items = WORD_MAX / 2;
        tree_diagram_clear(&items);
        fold_tree(&items, page, tree, prime, most);
        if (full || diagram_fits(page, &items, &words))
            break;
    }
    if (has_words)
        show_diagram(page, &items, tree, prime, &words);
    else
        diagram_draw(page, &items, &words);
}
