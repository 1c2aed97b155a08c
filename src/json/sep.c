#include "json/sep.h"

#include "json/line.h"

/* Opens the line, and the object of the pair if there is one. */
static bool json_pair(text *out, const fmpz *prime, bool complete, slong first) {
    json_begin_in(out, "sep", prime);
    json_flag(out, KEY("complete"), complete);
    if (first)
        text_format(out, KEY("closest") FIRST_KEY("roots") "[%ld,%ld]", first, first + 1);
    else
        json_end(out, KEY("closest") "null");
    return first;
}

void json_padic_pair(text *out, const fmpz_t prime, bool complete, const padic_pair *pair) {
    if (json_pair(out, prime, complete, pair->first)) {
        json_number(out, KEY("ord"), pair->ord);
        json_end(out, "}");
    }
}

void json_real_sep(text *out, const real_set *set, const real_pair *pair) {
    if (json_pair(out, NULL, !set->undecided, pair->first)) {
        if (pair->rival)
            text_format(out, KEY("rival") "[%ld,%ld]", pair->rival, pair->rival + 1);
        json_real(out, KEY("log2"), pair->log2);
        json_ball(out, KEY("distance"), &pair->distance);
        json_end(out, "}");
    }
}
