#include "commands/command.h"

const option_entry OPTIONS[OPTION_COUNT] = {
    [OPTION_P] = {"p", "PRIME", "the field: a prime, or inf for the reals"},
    [OPTION_PREC] = {"prec", "N", "significant digits"},
    [OPTION_DEPTH] = {"depth", "N", "digits for which to follow an undecided cluster"},
    [OPTION_FORMAT] = {"format", "NAME", "series, digits or integer"},
    [OPTION_K] = {"k", "K", "work modulo p^K"},
    [OPTION_ROOT] = {"root", "I", "only root number I"},
    [OPTION_FROM] = {"from", "Z", "start at the number Z"},
    [OPTION_STEPS] = {"steps", "N", "take N steps"},
    [OPTION_STEP] = {"step", "1", "wait for Enter before each step"},
    [OPTION_MOD] = {"mod", "N", "work in Z/N"},
    [OPTION_H] = {"h", "H", "the size of the coefficients, at least 3; default 4"},
    [OPTION_DEGREE] = {"degree", "D", "the degree of the last row; default 48"},
    [OPTION_FULL] = {"full", "1", "fold nothing"},
    [OPTION_TO] = {"to", "\"FILE\"", "write a file:"},
};

enum {
    SOLVES =
        BIT(OPTION_P) | BIT(OPTION_PREC) | BIT(OPTION_DEPTH) | BIT(OPTION_FORMAT) | BIT(OPTION_TO),
    DRAWS = BIT(MEDIUM_SVG) | BIT(MEDIUM_TEX)
};

#define IN_ORDER(...) ((const option[]){__VA_ARGS__, OPTION_COUNT})

const command COMMANDS[] = {
    {.name = "roots",
     .usage = "roots f",
     .summary = "every root in Q_p or R, with its multiplicity",
     .details = "Roots are ordered by valuation, then by their digits from the lowest power; 0 "
                "comes last, and real roots ascend. From a root's start point Newton's method "
                "converges quadratically. The call form is roots(f, p, prec).",
     .example = "roots x^(10^100) - 10x + 738, p=3",
     .run = command_roots,
     .role = WORD_COMMAND,
     .takes_polynomial = true,
     .options = SOLVES | BIT(OPTION_FULL),
     .unnamed = IN_ORDER(OPTION_P, OPTION_PREC)},
    {.name = "count",
     .usage = "count f",
     .summary = "how many distinct roots, in the field or in Z/N",
     .details = "Nothing is listed, so the count may be astronomically large.",
     .example = "count x^2, mod=2^1000",
     .run = command_count,
     .role = WORD_COMMAND,
     .takes_polynomial = true,
     .options = SOLVES | BIT(OPTION_MOD),
     .unnamed = IN_ORDER(OPTION_P, OPTION_PREC)},
    {.name = "solve",
     .usage = "solve f, mod=N",
     .summary = "all solutions in Z/N, as residue classes",
     .details = "The classes are disjoint, and each is as large as it can be. Type a large N as a "
                "product of powers, so that it need not be factored. The call form is solve(f, N).",
     .example = "solve x^2 - 1, mod=2^5 * 3",
     .run = command_solve,
     .role = WORD_COMMAND,
     .takes_polynomial = true,
     .options = BIT(OPTION_P) | BIT(OPTION_MOD) | BIT(OPTION_TO),
     .unnamed = IN_ORDER(OPTION_MOD)},
    {.name = "newt",
     .usage = "newt f",
     .summary = "the Newton polygon, and what its edges say",
     .details =
         "An edge of slope -v and length n stands for n roots of valuation v in C_p. With p=inf "
         "the polygon is the Archimedean one, and gives annuli that hold the complex roots.",
     .example = "newt x^10 - 10x + 738, p=3",
     .run = command_newt,
     .role = WORD_COMMAND,
     .takes_polynomial = true,
     .options = BIT(OPTION_P) | BIT(OPTION_PREC) | BIT(OPTION_FULL) | BIT(OPTION_TO),
     .unnamed = IN_ORDER(OPTION_P, OPTION_PREC),
     .pictures = DRAWS},
    {.name = "tree",
     .usage = "tree f",
     .summary = "the nodal tree, which finds roots digit by digit",
     .details =
         "Each node is f seen in a smaller disc, divided by p^s. A simple root of a node mod p "
         "gives one root of f; a degenerate one gives a child if 2 <= s < k. Without k, the least "
         "k that shows every simple root in Z_p is taken. The call form is tree(f, p, k).",
     .example = "tree x^10 - 10x + 738, p=3",
     .run = command_tree,
     .role = WORD_COMMAND,
     .takes_polynomial = true,
     .options = SOLVES | BIT(OPTION_K) | BIT(OPTION_FULL),
     .unnamed = IN_ORDER(OPTION_P, OPTION_K),
     .pictures = DRAWS | BIT(MEDIUM_DOT)},
    {.name = "lift",
     .usage = "lift f",
     .summary = "Newton iterates, with the right digits marked",
     .details = "Without root or from, there is one run for each root. From a bad start point it "
                "shows what goes wrong. At a multiple root it iterates on a polynomial that has "
                "the same root as a simple one.",
     .example = "lift x^2 - 2, p=7, root=1, prec=16",
     .run = command_lift,
     .role = WORD_COMMAND,
     .takes_polynomial = true,
     .options = SOLVES | BIT(OPTION_ROOT) | BIT(OPTION_FROM) | BIT(OPTION_STEPS) | BIT(OPTION_STEP),
     .unnamed = IN_ORDER(OPTION_P, OPTION_PREC),
     .pictures = DRAWS},
    {.name = "explain",
     .usage = "explain f",
     .summary = "the solution, step by step",
     .details = "The steps are those that the solver took: the edges, the rescaling, the roots mod "
                "p, the descent and the start points.",
     .example = "explain x^3 - 10, p=3",
     .run = command_explain,
     .role = WORD_COMMAND,
     .takes_polynomial = true,
     .options = SOLVES | BIT(OPTION_STEP),
     .unnamed = IN_ORDER(OPTION_P, OPTION_PREC)},
    {.name = "sep",
     .usage = "sep f",
     .summary = "the closest pair of roots, and where they part",
     .details = "Only roots in the field are compared. Over Q_p the distance is exact.",
     .example = "sep x^20 - (x/8 - 1/2)^2, p=2",
     .run = command_sep,
     .role = WORD_COMMAND,
     .takes_polynomial = true,
     .options = SOLVES,
     .unnamed = IN_ORDER(OPTION_P, OPTION_PREC)},
    {.name = "bounds",
     .usage = "bounds f",
     .summary = "the bounds of Rojas and Zhu, beside the true values",
     .details = "Each bound that applies to f is evaluated. Where the paper gives no constant, "
                "none is made up.",
     .example = "bounds x^10 - 10x + 738, p=3",
     .run = command_bounds,
     .role = WORD_COMMAND,
     .takes_polynomial = true,
     .options = SOLVES,
     .unnamed = IN_ORDER(OPTION_P, OPTION_PREC)},
    {.name = "chasm",
     .usage = "chasm",
     .summary = "how close roots get with four terms, and with three",
     .details = "For each degree, the solver finds how many digits the closest roots of a "
                "tetranomial share, and those of a trinomial with coefficients of the same size.",
     .example = "chasm p=3, h=4",
     .run = command_chasm,
     .role = WORD_COMMAND,
     .options = BIT(OPTION_P) | BIT(OPTION_H) | BIT(OPTION_DEGREE) | BIT(OPTION_TO),
     .unnamed = IN_ORDER(OPTION_P, OPTION_H),
     .pictures = DRAWS},
    {.name = "tour",
     .usage = "tour",
     .summary = "ten minutes from 3-adic numbers to the chasm",
     .details = "Every step is run live. Your names and settings are left alone.",
     .example = "tour",
     .run = command_tour,
     .role = WORD_COMMAND},
    {.name = "help",
     .usage = "help [TOPIC]",
     .summary = "this list, or one command, function or topic",
     .details = "Each page has an example.",
     .example = "help notation",
     .run = command_help,
     .role = WORD_TAKES_TEXT},
    {.name = "set",
     .usage = "set [NAME VALUE]",
     .summary = "show the settings, or change one",
     .details = "Alone, it lists each setting with the values that it takes. p and prec can also "
                "be assigned, as in p = 3.",
     .example = "set format digits",
     .run = command_set,
     .role = WORD_SETS},
    {.name = "vars",
     .usage = "vars",
     .summary = "the names that are set",
     .details = "Long values are folded; type a name to see all of it.",
     .example = "f = x^2 - 2; vars",
     .run = command_vars,
     .role = WORD_COMMAND,
     .options = BIT(OPTION_TO)},
    {.name = "save",
     .usage = "save FILE",
     .summary = "write the settings and names as a script",
     .details = "The file is written whole or not at all. A plain file name needs no quotes.",
     .example = "save \"work.nodal\"",
     .run = command_save,
     .role = WORD_TAKES_TEXT},
    {.name = "load",
     .usage = "load FILE",
     .summary = "run a script or a saved file",
     .details = "If a statement in it fails, no name or setting is changed. A relative name is "
                "sought in the current folder, then beside the script that loads it.",
     .example = "load \"work.nodal\"",
     .run = command_load,
     .role = WORD_TAKES_TEXT},
    {.name = "quit",
     .usage = "quit",
     .summary = "leave",
     .details = "So do exit, and Ctrl-D on an empty line.",
     .example = "quit",
     .run = command_quit,
     .role = WORD_COMMAND},
    {0},
};

const command *find_command(const char *word, size_t length) {
    if (length < 3)
        return NULL;
    if (same_word(word, length, "exit"))
        word = "quit";
    for (const command *known = COMMANDS; known->name; known++)
        if (same_word(word, length, known->name))
            return known;
    return NULL;
}

static word_role role_of(const char *word, size_t length) {
    const command *known = find_command(word, length);
    return known ? known->role : WORD_PLAIN;
}

static bool is_option(const char *word, size_t length) {
    for (option which = 0; which < OPTION_COUNT; which++)
        if (same_word(word, length, OPTIONS[which].name))
            return true;
    return false;
}

static void suggest_commands(suggestion *search) {
    for (const command *known = COMMANDS; known->name; known++)
        suggestion_offer(search, known->name);
}

const vocabulary COMMAND_WORDS = {role_of, is_option, suggest_commands};
