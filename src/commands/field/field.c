#include "commands/field/field.h"

bool need_field(request *r) {
    if (option_syntax(r, &OPTION_MOD)) {
        r->field = &MODULAR_FIELD;
        return true;
    }
    if (!settings_check_field(&r->settings, r->why))
        return BLAME(r->why, r->statement->word);
    r->field = r->asked.prime ? &PADIC_FIELD : &REAL_FIELD;
    return r->subject->terms.count ||
           FAIL_AT(r->why, r->subject_place, "the polynomial is 0, so every number is a root");
}

bool field_lacks(request *r) {
    return FAIL_AT(r->why, r->statement->word, "%s %s", r->command->name, r->field->refusal);
}
