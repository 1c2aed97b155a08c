#include "lang/functions.h"

#include <string.h>

#include "lang/foreign/pattern.h"
#include "lang/foreign/table.h"

/* In the order of `help functions`. */
/* clang-format off */
#define EACH_FAMILY(entry) \
    entry(PADIC) \
    entry(POLYNOMIAL) \
    entry(INTEGER) \
    entry(PART) \
    entry(LIST) \
    entry(ANSWER)
/* clang-format on */

#define DECLARE(name) extern const function name##_FUNCTIONS[];
#define ADDRESS(name) name##_FUNCTIONS,

EACH_FAMILY(DECLARE)

const function *const FUNCTION_FAMILIES[] = {EACH_FAMILY(ADDRESS) NULL};

static bool spells(const char *name, size_t length, const char *known) {
    return *name == *known && strlen(known) == length && memcmp(name, known, length) == 0;
}

bool is_variable(const char *name, size_t length) {
    return length == 1 ? *name == 'x' || *name == 'X' : spells(name, length, "𝑥");
}

bool is_reserved(const char *name, size_t length) {
    return is_variable(name, length) || spells(name, length, "p") || spells(name, length, "oo") ||
           spells(name, length, "∞") || spells(name, length, "\\infty") ||
           same_word(name, length, "prec") || same_word(name, length, "inf") ||
           same_word(name, length, "infinity");
}

static const function *find_in_families(const char *name, size_t length) {
    EACH_FUNCTION (known)
        if (same_word(name, length, known->name))
            return known;
    return NULL;
}

const function *find_function(const char *name, size_t length) {
    const function *known = find_in_families(name, length);
    if (known)
        return known;
    EACH_FOREIGN (row)
        if (row->kind == FOREIGN_WORKS && foreign_is_about(row, name, length))
            return find_in_families(row->ours, name_length(row->ours));
    return NULL;
}

/* Under another system's name, an old function is as new as any. */
static bool outranks_numbers(const function *known, const char *name, size_t length) {
    return known->outranks_numbers && same_word(name, length, known->name);
}

const function *visible_function(const session *names, const char *name, size_t length) {
    const value *bound = session_lookup(names, name, length);
    if (bound && value_is_polynomial(bound))
        return NULL;
    const function *known = find_function(name, length);
    return known && (!bound || outranks_numbers(known, name, length)) ? known : NULL;
}

/* A much longer word that begins the same, as padicappr does, is another function. */
static void offer_name(suggestion *search, const char *name) {
    if (strlen(name) > 1 && search->length <= strlen(name) + 2)
        suggestion_offer(search, name);
}

void suggest_functions(suggestion *search) {
    EACH_FUNCTION (known)
        offer_name(search, known->name);
    offer_name(search, "prec");
}

static value *refuse_arguments(const scope *in, const function *called) {
    static const char *const COUNTS[MOST_ARGUMENTS + 1] = {"no",   "one", "two",   "three", "four",
                                                           "five", "six", "seven", "eight"};
    if (called->least == called->most)
        return REFUSE(in, "%s takes %s argument%s: %s", called->name, COUNTS[called->most],
                      plural(called->most), called->usage);
    return REFUSE(in, "%s takes %s %s %s arguments: %s", called->name, COUNTS[called->least],
                  called->least + 1 == called->most ? "or" : "to", COUNTS[called->most],
                  called->usage);
}

/* Sage's 250.valuation(5) must not be read as the product of 250. and valuation(5). */
static bool is_method_call(const statement *s, const function *called, const syntax_node *list) {
    const char *end = s->source + list->where.start, *name;
    while (end > s->source && (end[-1] == '(' || end[-1] == ' '))
        end--;
    for (name = end; name > s->source && name_length(name - 1) && name[-1] > '9';)
        name--;
    return name - s->source >= 2 && name[-1] == '.' && name[-2] != '.' &&
           !outranks_numbers(called, name, (size_t)(end - name));
}

value *call_function(const scope *in, const function *called, const syntax_node *list,
                     evaluator *value_of) {
    if (is_method_call(in->statement, called, list))
        return REFUSE(in, "numbers have no methods; write %s", called->usage);
    int given = 0;
    for (syntax_index i = list->first; i; i = syntax_at(in->statement, i)->next)
        given++;
    if (given < called->least || given > called->most)
        return refuse_arguments(in, called);
    if (called->read)
        return called->read(in, list);
    value *arguments[MOST_ARGUMENTS] = {0};
    int ready = 0;
    for (syntax_index i = list->first; i; i = syntax_at(in->statement, i)->next, ready++) {
        arguments[ready] = value_of(in, i);
        if (!arguments[ready])
            break;
    }
    value *result = ready == given ? called->apply(in, arguments) : NULL;
    while (ready)
        value_drop(&arguments[--ready]);
    return result;
}
