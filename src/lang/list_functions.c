/* len, sum and prod. Operands are combined in a balanced tree, a few at a time, so that a long sum
 * takes little room, and a sum of fractions or a product little more time than its last step. */
#include <math.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "lang/arithmetic.h"
#include "lang/functions/family.h"
#include "lang/list.h"
#include "lang/walk.h"

#define LIMIT_SUMMED_BITS 4e10

enum {
    BRANCHES = 8,
    LEVELS = 12,
    LEAST_SAMPLED = 1000,
    SMALL_VALUE_BITS = 8192,
    MOST_SAMPLED_PRIME_BITS = 512
};

typedef struct {
    scope in;
    settings settings;
    bool multiplies;
    syntax_index summand;
    value *waiting[LEVELS][BRANCHES];
    int count[LEVELS];
} fold;

static void fold_clear(fold *f) {
    settings_clear(&f->settings);
    for (int level = 0; level < LEVELS; level++)
        while (f->count[level])
            value_drop(&f->waiting[level][--f->count[level]]);
}

static value *combine(fold *f, int level) {
    LOCAL(running_sum, sum);
    LOCAL(running_product, product);
    while (f->count[level]) {
        HELD(v) = f->waiting[level][--f->count[level]];
        if (f->multiplies ? !product_include(&product, v, false, f->in.why)
                          : !sum_include(&sum, v, false, f->in.why))
            return NULL;
    }
    return f->multiplies ? product_finish(&product, f->in.why) : sum_finish(&sum, f->in.why);
}

/* Takes over the reference, and fails if there is none. */
static bool take(fold *f, int level, value *v) {
    if (!v)
        return false;
    f->waiting[level][f->count[level]++] = v;
    return f->count[level] < BRANCHES || take(f, level + 1, combine(f, level));
}

static value *finish(fold *f) {
    for (int level = 0; level + 1 < LEVELS; level++) {
        if (f->count[level] == 1 && level
                ? !take(f, level + 1, f->waiting[level][--f->count[level]])
                : f->count[level] && !take(f, level + 1, combine(f, level)))
            return NULL;
    }
    return f->count[LEVELS - 1] ? f->waiting[LEVELS - 1][--f->count[LEVELS - 1]] : combine(f, 0);
}

static bool take_item(void *context, value *item) {
    return take(context, 0, value_keep(item));
}

static bool take_summand(void *context) {
    fold *f = context;
    return take(f, 0, evaluate(&f->in, f->summand));
}

/* The bits that a factor adds to a product. The middle of 1..N is a little above the mean, and of
 * a fraction much may cancel: with its neighbour, or with factors far from it. */
static double bits_added(const value *middle, const value *next) {
    const fmpq *a = value_rat(middle), *b = value_rat(next);
    if (!a || !b)
        return middle->terms.count ? (double)poly_height_bits(&middle->terms) / 2 - 1 : 0;
    if (value_int(middle) && value_int(next))
        return 0.96 * fmin(rat_log2_height(a), rat_log2_height(b));
    LOCAL_RAT(both);
    fmpq_mul(both, a, b);
    return (rat_log2_height(both) - fmax(rat_log2_height(a), rat_log2_height(b))) / 2;
}

/* Judges the size of the whole, of n operands, from two neighbours in the middle. */
static bool check_size(const fold *f, const value *middle, const value *next, double n) {
    const poly *a = &middle->terms, *b = &next->terms;
    double height = a->count ? (double)poly_height_bits(a) - 1 : 0;
    problem *why = f->in.why;
    if (f->multiplies && (!check_number_bits(bits_added(middle, next) * n, why) ||
                          (a->count > 1 && !check_poly_size(n, n * n * height / 4, why))))
        return false;
    if (a->count && b->count && !fmpz_equal(&LAST(*a)->exponent, &LAST(*b)->exponent) &&
        !f->multiplies && !check_poly_size(n, 0, why))
        return false;
    return (value_bits(middle) - SMALL_VALUE_BITS) * n <= LIMIT_SUMMED_BITS ||
           FAIL(why, "these operands would pass the limit of %.0f GB in all",
                LIMIT_SUMMED_BITS / 8e9);
}

/* About how many primes a range holds. If they are many, two from its middle go into the list. */
static double sample_primes(value *two, const value *range) {
    LOCAL_INT(p);
    fmpz_add_si(p, &range->list.first, range->list.run / 2);
    bool is_plain = fmpz_sgn(&range->list.first) >= 0 && fmpz_bits(p) <= MOST_SAMPLED_PRIME_BITS;
    double count = is_plain ? (double)range->list.run / fmpz_dlog(p) : 0;
    for (int i = 0; i < 2 && count >= LEAST_SAMPLED; i++) {
        fmpz_nextprime(p, p, 0);
        list_append(two, value_from_int(p));
    }
    return count;
}

static bool is_p(const statement *s, span name) {
    return name.end - name.start == 1 && s->source[name.start] == 'p';
}

/* Judges `count` operands by those at two neighbouring items. */
static bool sample_at(fold *f, span name, const value *two, double count) {
    if (!walk_rounds(&f->in, name, two, &f->settings, take_summand, f))
        return false;
    HELD(next) = f->waiting[0][--f->count[0]];
    HELD(middle) = f->waiting[0][--f->count[0]];
    return check_size(f, middle, next, count);
}

static bool sample_part(fold *f, span name, const value *list, slong first, slong length) {
    HELD(two) = value_new(VALUE_LIST);
    list_append(two, list_item(list, first + length / 2));
    list_append(two, list_item(list, first + length / 2 + 1));
    return sample_at(f, name, two, (double)length);
}

/* Each half of a range is judged too, since the middle of -N..N says nothing of its ends. */
static bool sample(fold *f, span name, const value *list) {
    slong length = list_length(list), half = length / 2;
    if (length < LEAST_SAMPLED)
        return true;
    if (list->list.run && is_p(f->in.statement, name)) {
        HELD(two) = value_new(VALUE_LIST);
        double count = sample_primes(two, list);
        return !list_length(two) || sample_at(f, name, two, count);
    }
    return sample_part(f, name, list, 0, length) &&
           (!list->list.run ||
            (sample_part(f, name, list, 0, half) && sample_part(f, name, list, half, half)));
}

static const syntax_node *name_in(const statement *s, syntax_index argument) {
    const syntax_node *node = syntax_at(s, argument);
    return node->kind == SYNTAX_EQUATION && syntax_at(s, node->first)->kind == SYNTAX_NAME
               ? syntax_at(s, node->first)
               : NULL;
}

static value *evaluate_between(const scope *in, syntax_index from, syntax_index to) {
    HELD(first) = evaluate(in, from);
    HELD(last) = first ? evaluate(in, to) : NULL;
    return last ? list_range(first, last, in->why) : NULL;
}

/* The list of sum(L), sum(a, n=L), gp's sum(n=0, 9, a), or Sage's sum(a, n, 0, 9). */
static value *read_form(fold *f, span *name, const syntax_node *arguments, const char *word) {
    const statement *s = f->in.statement;
    syntax_index first = arguments->first, second = syntax_at(s, first)->next;
    slong count = syntax_count(s, arguments);
    const syntax_node *named =
        count == 4 ? syntax_at(s, second) : name_in(s, count == 2 ? second : first);
    if (count == 1 && !named)
        return evaluate(&f->in, first);
    if (count == 1 || !named || named->kind != SYNTAX_NAME)
        return REFUSE(&f->in, "%s is written as in %s(x^n, n=1..9), or %s(L) for a list", word,
                      word, word);
    *name = named->where;
    if (count > 2 && is_p(s, *name))
        return REFUSE(&f->in,
                      "p takes only primes, as in %s(1/p, p=2..50); for all the integers between "
                      "two ends, choose another name",
                      word);
    f->summand = count == 3 ? arguments->last : first;
    if (count == 2)
        return evaluate(&f->in, syntax_at(s, second)->last);
    return count == 3 ? evaluate_between(&f->in, syntax_at(s, first)->last, second)
                      : evaluate_between(&f->in, syntax_at(s, second)->next, arguments->last);
}

static value *read_fold(const scope *in, const syntax_node *arguments, bool multiplies) {
    const char *word = multiplies ? "prod" : "sum";
    LOCAL(fold, f);
    span name = {0, 0};
    settings_set(&f.settings, in->settings);
    f.in = *in;
    f.in.settings = &f.settings;
    f.multiplies = multiplies;
    HELD(list) = read_form(&f, &name, arguments, word);
    if (!list)
        return NULL;
    if (list->kind != VALUE_LIST)
        return REFUSE(in, "%s needs a list or a range, as in %s(x^n, n=1..9)", word, word);
    if (list_length(list) > LIMIT_ROUNDS)
        return REFUSE(in, "this would pass the limit of %ld rounds", LIMIT_ROUNDS);
    HELD(middle) = !f.summand && list->list.run ? list_item(list, list->list.run / 2) : NULL;
    bool done = f.summand ? sample(&f, name, list) &&
                                walk_rounds(&f.in, name, list, &f.settings, take_summand, &f)
                          : (!middle || check_size(&f, middle, middle, (double)list->list.run)) &&
                                walk_list(list, false, take_item, &f);
    return done ? finish(&f) : NULL;
}

static value *read_sum(const scope *in, const syntax_node *arguments) {
    return read_fold(in, arguments, false);
}

static value *read_product(const scope *in, const syntax_node *arguments) {
    return read_fold(in, arguments, true);
}

static value *apply_len(const scope *in, value *const *arguments) {
    if (arguments[0]->kind != VALUE_LIST)
        return REFUSE(in, "len needs a list; a list of one item is written [7,]");
    return value_from_slong(list_length(arguments[0]));
}

const function LIST_FUNCTIONS[] = {
    {"len", "len(L)", "the number of items in a list", "len([2, 3, 5])", 1, 1, .apply = apply_len},
    {"sum", "sum(a, n=L)", "the sum over a range or a list; also sum(L)", "sum(x^n/n!, n=0..5)", 1,
     4, .read = read_sum},
    {"prod", "prod(a, n=L)", "the product likewise", "prod(x - n, n=1..4)", 1, 4,
     .read = read_product},
    {0},
};
