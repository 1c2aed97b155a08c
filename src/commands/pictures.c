/* `newt` and `tree`. */
#include "base/limits.h"
#include "commands/command.h"
#include "view/views.h"

bool command_newt(request *r) {
    LOCAL(polygon, hull);
    bool full = false;
    if (!option_flag(&full, r, OPTION_FULL) || !need_equation(r))
        return false;
    if (r->asked.prime)
        polygon_padic(&hull, r->asked.f, r->asked.prime);
    else
        polygon_archimedean(&hull, r->asked.f);
    EACH_PAGE (page, r)
        view_newt(page, r->asked.f, &hull, r->asked.prime, full);
    return true;
}

bool command_tree(request *r) {
    LOCAL(paper_tree, tree);
    bool full = false;
    slong k = 0;
    if (!option_flag(&full, r, OPTION_FULL) || !option_bounded(&k, r, OPTION_K, 1, LIMIT_K) ||
        !need_equation(r))
        return false;
    if (!r->asked.prime)
        return FAIL_AT(r->why, r->given[OPTION_P] ? option_place(r, OPTION_P) : r->statement->word,
                       "there is no nodal tree over the reals: its nodes are reductions modulo a "
                       "prime; 'explain' shows how real roots are found");
    if (!paper_tree_build(&tree, &r->asked, k, r->why))
        return false;
    r->incomplete = !tree.complete;
    EACH_PAGE (page, r)
        view_tree(page, r->asked.f, &tree, r->asked.prime, full);
    return true;
}
