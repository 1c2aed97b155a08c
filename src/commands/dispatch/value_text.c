#include "commands/dispatch/value_text.h"

#include "draw/notation.h"
#include "draw/notation_inexact.h"
#include "lang/list.h"

enum { LONGEST_SPELLED_RANGE = 1000, LEAST_ITEM_COLUMNS = 24 };

void write_range(text *out, const value *range) {
    LOCAL_INT(last);
    fmpz_add_si(last, &range->list.first, range->list.run - 1);
    text_add_int(out, &range->list.first);
    text_add(out, "..");
    text_add_int(out, last);
}

static void write_list(text *out, const value *list, const style *look, bool compact_exponents) {
    if (list->list.run > LONGEST_SPELLED_RANGE) {
        write_range(out, list);
        return;
    }
    text_add(out, "[");
    for (slong i = 0; i < list_length(list); i++) {
        HELD(item) = list_item(list, i);
        text_add(out, i ? ", " : "");
        write_value(out, item, look, compact_exponents);
    }
    text_add(out, list_length(list) == 1 ? ",]" : "]");
}

void write_value(text *out, const value *v, const style *look, bool compact_exponents) {
    if (v->kind == VALUE_PADIC)
        write_qp(out, &v->padic, look);
    else if (v->kind == VALUE_INEXACT)
        write_inexact(out, &v->inexact, look, compact_exponents);
    else if (v->kind == VALUE_LIST)
        write_list(out, v, look, compact_exponents);
    else if (v->kind == VALUE_INFINITY)
        text_add(out, "inf");
    else
        write_poly(out, &v->terms, look, compact_exponents);
}

void write_plain_value(text *out, const value *v, const settings *wanted) {
    write_value(out, v, &(style){.format = wanted->format}, false);
}

static const char *brief_list(output_page *page, const value *list, slong most) {
    slong length = list_length(list);
    if (list->list.run) {
        HELD(last) = list_item(list, length - 1);
        return phrase(page, "%s..%s", brief_int(page, &list->list.first, most / 2),
                      brief_int(page, value_int(last), most / 2));
    }
    LOCAL(text, items);
    slong room = max_slong(most / max_slong(length, 1), LEAST_ITEM_COLUMNS);
    for (slong i = 0; i < length; i++) {
        const char *item = brief_value(page, list->list.items.items[i], room);
        if (i &&
            width_of_string(items.bytes) + width_of_string(item) + (i + 1 < length ? 16 : 4) > most)
            return phrase(page, "[%s, (%ld more)]", items.bytes, length - i);
        text_format(&items, "%s%s", i ? ", " : "", item);
    }
    return phrase(page, length == 1 ? "[%s,]" : "[%s]", text_string(&items));
}

const char *brief_value(output_page *page, const value *v, slong most) {
    switch (v->kind) {
    case VALUE_INFINITY:
        return "inf";
    case VALUE_INEXACT:
        return brief_inexact(page, &v->inexact, most);
    case VALUE_PADIC:
        return brief_qp(page, &v->padic, most);
    case VALUE_LIST:
        return brief_list(page, v, most);
    default:
        return brief_poly(page, &v->terms, most);
    }
}
