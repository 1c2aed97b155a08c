#include "solve/modular/classes.h"

#include <stdlib.h>

#include "base/limits.h"

void class_list_clear(class_list *classes) {
    EACH (residue_class, c, *classes) {
        class_list_prefetch(classes, c);
        fmpz_clear(&c->residue);
    }
    free(classes->items);
    int_list_clear(&classes->steps);
    *classes = (class_list){0};
}

void class_list_add(class_list *classes, const fmpz_t residue, const fmpz_t step) {
    if (!classes->steps.count || !fmpz_equal(LAST(classes->steps), step))
        int_list_push(&classes->steps, step);
    residue_class *c = PUSH(*classes);
    fmpz_set(&c->residue, residue);
    c->step = classes->steps.count - 1;
}

const fmpz *class_step(const class_list *classes, const residue_class *c) {
    return classes->steps.items + c->step;
}

void class_list_prefetch(const class_list *classes, const residue_class *c) {
    enum { NEAR = 8, FAR = 16 };
    if (c - classes->items + FAR >= classes->count)
        return;
    if (COEFF_IS_MPZ(c[FAR].residue))
        __builtin_prefetch(COEFF_TO_PTR(c[FAR].residue));
    if (COEFF_IS_MPZ(c[NEAR].residue))
        __builtin_prefetch(mpz_limbs_read(COEFF_TO_PTR(c[NEAR].residue)));
}

/* The leading bits decide most comparisons, without a visit to the limbs. */
typedef struct {
    ulong leading;
    residue_class member;
} keyed_class;

static int compare_classes(const void *left, const void *right) {
    const keyed_class *a = left, *b = right;
    if (a->leading != b->leading)
        return a->leading < b->leading ? -1 : 1;
    return fmpz_cmp(&a->member.residue, &b->member.residue);
}

void class_list_sort(class_list *classes) {
    LOCAL_INT(leading);
    slong dropped = 0;
    EACH (const residue_class, c, *classes)
        dropped = max_slong(dropped, (slong)fmpz_bits(&c->residue) - (FLINT_BITS - 2));
    keyed_class *keyed = allocate(classes->count, sizeof *keyed);
    for (slong i = 0; i < classes->count; i++) {
        fmpz_fdiv_q_2exp(leading, &classes->items[i].residue, (ulong)dropped);
        keyed[i] = (keyed_class){fmpz_get_ui(leading), classes->items[i]};
    }
    qsort(keyed, (size_t)classes->count, sizeof *keyed, compare_classes);
    for (slong i = 0; i < classes->count; i++)
        classes->items[i] = keyed[i].member;
    free(keyed);
}

static bool is_everything(const class_list *classes) {
    return classes->count == 1 && fmpz_is_one(class_step(classes, classes->items));
}

/* By the Chinese remainder theorem. */
void class_list_combine(class_list *classes, class_list *more) {
    if (is_everything(classes))
        SWAP(class_list, *classes, *more);
    if (is_everything(more))
        return;
    LOCAL(class_list, both);
    LOCAL(int_list, inverses);
    LOCAL_INT(shift);
    EACH (const fmpz, first, classes->steps) {
        EACH (const fmpz, second, more->steps) {
            fmpz_mul(PUSH(both.steps), first, second);
            fmpz_invmod(PUSH(inverses), first, second);
        }
    }
    EACH (const residue_class, a, *classes) {
        EACH (const residue_class, b, *more) {
            residue_class *c = PUSH(both);
            c->step = a->step * more->steps.count + b->step;
            fmpz_sub(shift, &b->residue, &a->residue);
            fmpz_mul(shift, shift, inverses.items + c->step);
            fmpz_mod(shift, shift, class_step(more, b));
            fmpz_set(&c->residue, &a->residue);
            fmpz_addmul(&c->residue, shift, class_step(classes, a));
        }
    }
    SWAP(class_list, *classes, both);
}

bool classes_fit(double count, double bits) {
    return count <= LIMIT_LISTED && count * bits <= LIMIT_ANSWER_BITS;
}
