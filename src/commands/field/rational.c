/* Q, which over=Q chooses. */
#include "commands/field/field.h"

const field RATIONAL_FIELD = {.refusal = "does not work over Q; give a prime, as in p=3"};
