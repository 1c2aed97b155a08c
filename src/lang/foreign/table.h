/* What users of gp, Sage and SymPy type, and what that is here. The table feeds the lookup of
 * functions, the advice in errors, completion and `help gp`. */
#ifndef NODAL_LANG_FOREIGN_TABLE_H
#define NODAL_LANG_FOREIGN_TABLE_H

#include "base/text.h"

typedef enum {
    FOREIGN_HEADING,    /* `theirs` names the system of the rows that follow */
    FOREIGN_WORKS,      /* unless it is a function itself, it calls the one that begins `ours` */
    FOREIGN_EXPRESSION, /* `ours` can take its place in a statement */
    FOREIGN_RESIDUE,    /* likewise, for $a, if the statement is then taken mod $n */
    FOREIGN_STATEMENT,  /* `ours` is a statement of its own */
    FOREIGN_ABSENT      /* there is only a remark */
} foreign_kind;

/* `theirs` is a pattern, and `ours` a template; see pattern.h. */
typedef struct {
    foreign_kind kind;
    const char *theirs, *ours, *remark;
} foreign_row;

/* The first row that fits is used. Ends with a row that has no pattern. */
extern const foreign_row FOREIGN[];

#define EACH_FOREIGN(row) for (const foreign_row *row = FOREIGN; row->theirs; row++)

/* The name of the function, method or command that a row is about. */
const char *foreign_name(size_t *length, const foreign_row *row);
/* Whether that is this name, in any case. */
bool foreign_is_about(const foreign_row *row, const char *name, size_t length);
/* The two columns of the row in `help gp`. */
void foreign_describe(text *theirs, text *ours, const foreign_row *row);

#endif
