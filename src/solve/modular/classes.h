/* Lists of residue classes. The classes can be millions, but their steps are few and are shared. */
#ifndef NODAL_SOLVE_MODULAR_CLASSES_H
#define NODAL_SOLVE_MODULAR_CLASSES_H

#include "base/memory.h"

typedef struct {
    fmpz residue;
    slong step; /* a place among the steps of its list */
} residue_class;

typedef struct {
    residue_class *items;
    slong count, capacity;
    int_list steps;
} class_list;

void class_list_clear(class_list *classes);
void class_list_add(class_list *classes, const fmpz_t residue, const fmpz_t step);
const fmpz *class_step(const class_list *classes, const residue_class *c);
/* Sorted residues lie all over memory. A loop over them calls this at each, to fetch later ones. */
void class_list_prefetch(const class_list *classes, const residue_class *c);
/* By ascending residue. */
void class_list_sort(class_list *classes);
/* Intersects each class with each of `more`, whose steps are prime to theirs. Uses up `more`. */
void class_list_combine(class_list *classes, class_list *more);
/* Whether so many classes, each of so many bits, are within the limits for a list. */
bool classes_fit(double count, double bits);

#endif
