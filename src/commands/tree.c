#include "base/limits.h"
#include "commands/field/field.h"

static const option OPTION_K = {"k", "K", "work modulo p^K", false};

static const char KEY_TO_TREE[] =
    "key: f_<i,z> is f(z + p^i x), divided by as high a power of p as it allows, and shown mod p. "
    "Each of its roots is a next digit. A simple one gives one root of f. A degenerate (repeated) "
    "one leads a level down, where p^s divides out and uses up s of the precision k.";

static bool run_tree(request *r) {
    bool full = false;
    slong k = 0;
    if (!option_flag(&full, r, &OPTION_FULL) || !option_bounded(&k, r, &OPTION_K, 1, LIMIT_K) ||
        !need_field(r) || !ASK_FIELD(r, tree, r, k, full))
        return false;
    if (r->page && r->page->medium == MEDIUM_TEXT && !r->path.length)
        r->console->host->hint(r->console, "tree", KEY_TO_TREE);
    return true;
}

const command COMMAND_TREE = {
    .name = "tree",
    .usage = "tree f",
    .summary = "the nodal tree, which finds roots digit by digit",
    .details =
        "Each node is f seen in a smaller disc, divided by p^s. A simple root of a node mod p "
        "gives one root of f; a degenerate one gives a child if 2 <= s < k. Without k, the least "
        "k that shows every simple root in Z_p is taken. The call form is tree(f, p, k).",
    .example = "tree x^10 - 10x + 738, p=3",
    .run = run_tree,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .options = OPTIONS(SOLVER_OPTIONS, &OPTION_K, &OPTION_FULL, FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_P, &OPTION_K),
    .pictures = DRAWS | BIT(MEDIUM_DOT),
};
