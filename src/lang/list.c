#include "lang/list.h"

#include "base/limits.h"

void list_append(value *list, value *item) {
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers */
    *PUSH(list->list.items) = item;
    list->list.depth = FLINT_MAX(list->list.depth, item->list.depth + 1);
    list->list.bits += value_bits(item);
}

bool list_check(const value *list, problem *why) {
    if (list->list.depth > LIMIT_LIST_DEPTH)
        return FAIL(why, "lists are nested past the limit of %d", LIMIT_LIST_DEPTH);
    return (list->list.items.count <= LIMIT_LISTED && list->list.bits <= LIMIT_POLYNOMIAL_BITS) ||
           FAIL(why, "this list would pass the limit of %ld items, or of %ld MB", LIMIT_LISTED,
                LIMIT_POLYNOMIAL_BITS >> 23);
}

value *list_range(const value *first, const value *last, problem *why) {
    LOCAL_INT(length);
    if (first->kind == VALUE_INFINITY || last->kind == VALUE_INFINITY) {
        problem_describe(
            why,
            "a range must end, and an infinite sum or product is refused: no "
            "number of its terms proves that the rest are small; choose the last one, as in 0..50");
        return NULL;
    }
    if (!value_int(first) || !value_int(last)) {
        problem_describe(why, "a range runs between whole numbers, as in 1..10");
        return NULL;
    }
    fmpz_sub(length, value_int(last), value_int(first));
    fmpz_add_ui(length, length, 1);
    if (fmpz_cmp_si(length, LIMIT_RANGE) > 0) {
        problem_describe(why, "this range is past the limit of %ld numbers", LIMIT_RANGE);
        return NULL;
    }
    value *range = value_new(VALUE_LIST);
    fmpz_set(&range->list.first, value_int(first));
    range->list.run = fmpz_sgn(length) > 0 ? fmpz_get_si(length) : 0;
    return range;
}

slong list_length(const value *list) {
    return list->list.run + list->list.items.count;
}

value *list_item(const value *list, slong place) {
    if (!list->list.run)
        return value_keep(list->list.items.items[place]);
    LOCAL_INT(n);
    fmpz_add_si(n, &list->list.first, place);
    return value_from_int(n);
}

static value *select_one(const value *list, const value *index, problem *why) {
    const fmpz *i = value_int(index);
    slong length = list_length(list);
    if (i && fmpz_sgn(i) > 0 && fmpz_cmp_si(i, length) <= 0)
        return list_item(list, fmpz_get_si(i) - 1);
    if (!length)
        problem_describe(why, "this list is empty");
    else if (length == 1)
        problem_describe(why, "this list has one item, which is number 1");
    else
        problem_describe(why, "the items of this list are numbered from 1 to %ld", length);
    return NULL;
}

value *list_select(const value *list, const value *index, problem *why) {
    if (index->kind != VALUE_LIST)
        return select_one(list, index, why);
    if (list_length(index) > LIMIT_LISTED) {
        problem_describe(why, "this list would pass the limit of %ld items", LIMIT_LISTED);
        return NULL;
    }
    HELD(chosen) = value_new(VALUE_LIST);
    for (slong i = 0; i < list_length(index); i++) {
        HELD(place) = list_item(index, i);
        value *item = select_one(list, place, why);
        if (!item)
            return NULL;
        list_append(chosen, item);
        if (!list_check(chosen, why))
            return NULL;
    }
    return value_take(&chosen);
}
