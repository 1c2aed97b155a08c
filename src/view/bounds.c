#include "view/bounds.h"

#include "draw/notation.h"
#include "draw/table.h"

static const struct {
    const char *title, *meaning;
} WORDS[] = {
    [BOUND_BINOMIAL_ROOTS] =
        {"roots in the field",
         "A binomial's nonzero roots are one of them times roots of unity: none, or gcd(n, p - 1) "
         "of them, with gcd(n, 2) for p = 2 and for the reals. n is the difference of the two "
         "exponents. The row also counts 0, if that is a root."},
    [BOUND_TRINOMIAL_ROOTS] =
        {"roots in the field",
         "Whatever its degree, a trinomial has at most 5 roots in R, 7 in Q_2, 9 in Q_3, and "
         "3p - 2 for p >= 5."},
    [BOUND_BINOMIAL_SPACING] =
        {"|log distance|",
         "For the closest nonzero roots in C_p: at most log(H)/n, plus log(p)/(p - 1) whenever p "
         "divides n. In C: log(n) + log(H)/n. Roots of a binomial never crowd."},
    [BOUND_TRINOMIAL_SPACING] = {"|log distance|",
                                 "For the closest roots in the field. For a square-free trinomial "
                                 "over Q_p the paper proves "
                                 "O(p log(d) log(dH + p)^2 loglog(dH + p) / log(p)^2), and over R "
                                 "it cites Koiran; it gives "
                                 "no constant. The growth is in log d, not in d."},
    [BOUND_MAHLER] =
        {"-log distance (Mahler)",
         "For the closest roots in the field. For any number of terms the paper quotes O(d "
         "log(dH)), with no constant; the figure is "
         "Mahler's own, (d + 2)/2 log(d) + (d - 1) log|f| - log(3)/2, with |f| the Euclidean norm. "
         "It is about complex roots, so for a prime it is only a comparison."},
    [BOUND_CLOSEST_IN_CP] = {"-log distance in C_p",
                             "For the closest of all roots, in the field or not, as in 'sep f, "
                             "over=Cp'. It is log(p) times the ord of their difference."},
    [BOUND_YU] =
        {"a-priori k (Yu)",
         "The paper's k, fixed before solving, is O(p^2 log(dH)^8), with no constant. Its one "
         "explicit figure is this one, Yu's bound on how nearly f and f' can vanish together. "
         "Beside "
         "it is the k that is really needed."},
    [BOUND_PRECISION] =
        {"k = 2D + 1",
         "With D the largest ord f' at a simple root in Z_p, this k shows them all. The paper's "
         "smaller k, one more than the digits that two roots share, does not always."},
    [BOUND_TREE_DEPTH] =
        {"depth of the tree",
         "Each level uses up at least 2 of k, so the depth is at most floor((k - 1)/2)."},
    [BOUND_TREE_SIZE] =
        {"nodes of the tree",
         "A trinomial with f(0) not 0 mod p has at most 1 + (2 floor((k - 1)/2) - 1)(p - 1)."},
    [BOUND_NODAL_DEGREE] =
        {"degree below the top",
         "Under a nonzero digit, a trinomial's reductions have degree at most 4 for p = 2, 3 for "
         "p = 3, and else 2; a binomial's at most 2 for p = 2, and else 1."},
};

const char *bound_meaning(bound_kind kind) {
    return WORDS[kind].meaning;
}

static const char *shown_figure(output_page *page, bool exists, const arb_t x,
                                const char *otherwise) {
    LOCAL_INT(n);
    if (!exists || !arb_is_int(x))
        return exists ? brief_ball(page, x, 4) : otherwise;
    arf_get_fmpz(n, arb_midref(x), ARF_RND_NEAR);
    return brief_int(page, n, 16);
}

static const char *footnote(output_page *page, const bound_table *bounds, const bound_row *row) {
    if (row->kind != BOUND_CLOSEST_IN_CP || !row->has_value)
        return WORDS[row->kind].meaning;
    return phrase(page, "%s Here that ord is %s.", WORDS[row->kind].meaning,
                  brief_rat(page, &bounds->pair.ord, 24));
}

void view_bounds(output_page *page, const bound_table *bounds, const fmpz *prime) {
    if (!bounds->rows.count) {
        say(page, 0, "No bound applies: one term has no root other than 0.");
        return;
    }
    say(page, 0, "Over %s, with %ld terms, degree d = %s and largest coefficient H = %s:",
        field_name(page, "Q", prime), bounds->terms, brief_int(page, &bounds->degree, 24),
        brief_int(page, &bounds->height, 24));
    LOCAL(table, figures);
    figures.alignment = "llrr";
    table_row(&figures, "", "quantity", "bound", "true");
    EACH (const bound_row, row, bounds->rows)
        table_row(&figures, phrase(page, "%td", row - bounds->rows.items + 1),
                  WORDS[row->kind].title,
                  shown_figure(page, row->has_bound, &row->bound,
                               row->kind == BOUND_CLOSEST_IN_CP ? "" : "O(...)"),
                  shown_figure(page, row->has_value, &row->value,
                               row->kind == BOUND_YU ? "unknown" : "no pair"));
    blank_line(page);
    table_show(page, &figures);
    blank_line(page);
    EACH (const bound_row, row, bounds->rows)
        wrap_words(page, phrase(page, "  %td  ", row - bounds->rows.items + 1), "     ",
                   footnote(page, bounds, row));
    if (bounds->terms > 3)
        say(page, 2,
            "With four or more terms the paper bounds neither the number of roots nor their "
            "spacing; 'chasm' shows how close they can be.");
    if (prime && !bounds->has_tree)
        say(page, 2,
            "The tree is past a limit, so its bounds are left out; 'tree' says which limit.");
    if (!bounds->complete)
        say(page, 2, "A cluster is undecided, so the true values count only the proved roots.");
}
