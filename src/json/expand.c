#include "json/expand.h"

#include "json/line.h"

static void json_digits(text *out, const char *key, const int_list *digits) {
    text_format(out, "%s[", key);
    EACH (const fmpz, digit, *digits) {
        json_next(out);
        json_int(out, "", digit);
    }
    text_add(out, "]");
}

void json_expansion(text *out, const expansion *e) {
    json_begin(out, "expand");
    json_int(out, KEY("base"), &e->base);
    if (fmpq_is_zero(&e->number))
        text_add(out, KEY("valuation") "null");
    else
        json_number(out, KEY("valuation"), e->valuation);
    json_digits(out, KEY("head"), &e->head);
    json_digits(out, KEY("period"), &e->period);
    json_end(out, "");
}
