#include "commands/dispatch/swept.h"

#include <string.h>

#include "lang/functions.h"

/* Without evaluating it where that can be told from its form. */
static bool is_list(const scope *in, syntax_index index) {
    const syntax_node *node = syntax_at(in->statement, index);
    span word =
        syntax_at(in->statement, node->kind == SYNTAX_APPLICATION ? node->first : index)->where;
    const char *name = in->statement->source + word.start;
    size_t length = (size_t)(word.end - word.start);
    if (node->kind == SYNTAX_APPLICATION) {
        const function *called = visible_function(in->session, name, length);
        return called && called->gives_list && strcmp(called->name, "count") != 0;
    }
    HELD(v) = node->kind == SYNTAX_INDEX  ? evaluate(in, index)
              : node->kind == SYNTAX_NAME ? value_keep(session_lookup(in->session, name, length))
                                          : NULL;
    return v ? v->kind == VALUE_LIST : node->kind == SYNTAX_RANGE || node->kind == SYNTAX_ITEMS;
}

static bool takes_number(const option *which) {
    return which != &OPTION_OVER && which != &OPTION_TO && which != &OPTION_TITLE &&
           which != &OPTION_FORMAT;
}

bool find_swept(swept_options *swept, const request *r) {
    EACH_OPTION (each, r->command->options) {
        syntax_index given = r->given[each - r->command->options];
        if (!given || !takes_number(*each) || !is_list(&r->in, given))
            continue;
        if (swept->count == MOST_SWEPT)
            return FAIL_AT(r->why, option_place(r, *each),
                           "this sweep is past the limit of %d options", MOST_SWEPT);
        int place = swept->count++;
        for (; place && swept->options[place - 1] != &OPTION_P &&
               (*each == &OPTION_P || option_syntax(r, swept->options[place - 1]) > given);
             place--)
            swept->options[place] = swept->options[place - 1];
        swept->options[place] = *each;
    }
    return true;
}

bool is_swept(const swept_options *swept, const option *which) {
    for (int i = 0; i < swept->count; i++)
        if (swept->options[i] == which)
            return true;
    return false;
}
