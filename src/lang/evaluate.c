/* Names, derivatives and applications. Recursion here is as deep as the syntax tree, which the
 * parser bounds. */
#include "lang/evaluate.h"

#include <ctype.h>
#include <string.h>

#include "lang/arithmetic.h"
#include "lang/calculus.h"
#include "lang/functions.h"
#include "lang/functions/integer.h"
#include "lang/list.h"
#include "lang/operators.h"

enum { MOST_NOTE_BYTES = 1000 };

static value *fail_unknown(const scope *in, span where, bool applied) {
    const statement *s = in->statement;
    const char *word = s->source + where.start;
    suggestion search = {.word = word, .length = (size_t)(where.end - where.start)};
    bool is_first = where.start == s->whole.start, is_letter = search.length == 1;
    EACH (const binding, b, in->session->names)
        suggestion_offer(&search, b->name);
    if (is_first)
        in->words->suggest(&search);
    suggest_functions(&search);
    const char *noun = is_first && search.best && in->words->role(search.best, strlen(search.best))
                           ? "command"
                       : applied ? "function"
                                 : "name";
    LOCAL(text, advice);
    if (find_function(word, search.length) && !applied)
        text_add(&advice, "; as a function it needs brackets");
    else if (in->words->role(word, search.length))
        text_add(&advice, "; as a command it must begin a statement");
    else if (search.length > 1 && (*word | ' ') == 'x' && isdigit((unsigned char)word[1]))
        text_format(&advice, "; for a power write x^%.*s",
                    SPAN_TEXT(s, ((span){where.start + 1, where.end})));
    else if (search.length > 1 && *word == '_' && isdigit((unsigned char)word[1]))
        text_add(&advice, "; write a number without separators, as in 1000");
    else if (search.length == 2 && word[1] == 'x' &&
             (*word == 'p' || session_lookup(in->session, word, 1)))
        text_format(&advice, "; for a product write %c*x", *word);
    else if (is_letter && (*word == '_' || *word == '%'))
        text_add(&advice, "; there is no last value yet");
    else if (span_is(s, where, "mod"))
        text_add(&advice, "; as a word it stands between two values, as in 17 mod 5");
    else if (span_is(s, where, "for"))
        text_add(&advice, "; a loop begins a statement, as in: for d in 1..6: count x^d - 1");
    else if (span_is(s, where, "in") || span_is(s, where, "over"))
        text_add(&advice, "; a field follows the polynomial, as in: roots x^2 - 2 in Q_7");
    else if (search.best)
        text_format(&advice, "; did you mean '%s'?", search.best);
    else if (!s->letter && !applied)
        text_format(&advice, "; give it a value first, or if it is the variable, type %.*s = x",
                    SPAN_TEXT(s, where));
    else if (is_letter && !applied)
        text_format(&advice, "; give it a value first, as in %c = ...; the variable is x", *word);
    problem_describe(in->why, "unknown %s '%.*s'%s", noun, SPAN_TEXT(s, where),
                     text_string(&advice));
    problem_locate(in->why, where);
    return NULL;
}

static value *the_variable(void) {
    value *x = value_new(VALUE_POLYNOMIAL);
    poly_push_small(&x->terms, 1, 1);
    return x;
}

static value *evaluate_name(const scope *in, span where, bool applied) {
    const char *name = in->statement->source + where.start;
    size_t length = (size_t)(where.end - where.start);
    if (is_variable(name, length) && !session_local(in->session, name, length))
        return the_variable();
    value *bound = session_lookup(in->session, name, length);
    if (bound)
        return value_keep(bound);
    if (!is_reserved(name, length))
        return fail_unknown(in, where, applied);
    if (span_is(in->statement, where, "prec")) {
        const fmpz precision = in->settings->precision;
        return value_from_int(&precision);
    }
    if (*name != 'p' || in->settings->field == FIELD_REAL)
        return value_new(VALUE_INFINITY);
    if (in->settings->field == FIELD_PADIC)
        return value_from_int(&in->settings->prime);
    return REFUSE(in, "p is not set; first type p = 3, or any other prime");
}

static value *evaluate_application(const scope *in, const syntax_node *node) {
    const statement *s = in->statement;
    const syntax_node *callee = syntax_at(s, node->first), *list = syntax_at(s, node->last);
    HELD(f) = NULL;
    if (callee->kind == SYNTAX_NAME) {
        const char *name = s->source + callee->where.start;
        size_t length = (size_t)(callee->where.end - callee->where.start);
        const function *known = visible_function(in->session, name, length);
        if (known)
            return call_function(in, known, list, evaluate);
        f = evaluate_name(in, callee->where, true);
    } else {
        f = evaluate(in, node->first);
    }
    if (!f)
        return NULL;
    if (f->kind == VALUE_NUMBER || f->kind == VALUE_PADIC)
        return REFUSE(in, "this is a number, which takes no argument; for a product, write *");
    if (!list->first || list->first != list->last)
        return REFUSE(in, "a polynomial takes one argument; a decimal is written 0.5");
    if (syntax_at(s, list->first)->kind == SYNTAX_EQUATION)
        return REFUSE(in, "a polynomial takes its argument without a name, as in f(3)");
    HELD(point) = evaluate(in, list->first);
    return point ? value_substitute(f, point, in->why) : NULL;
}

static value *evaluate_items(const scope *in, const syntax_node *node) {
    HELD(list) = value_new(VALUE_LIST);
    for (syntax_index i = node->first; i; i = syntax_at(in->statement, i)->next) {
        value *item = evaluate(in, i);
        if (!item)
            return NULL;
        list_append(list, item);
        if (!list_check(list, in->why))
            return NULL;
    }
    return value_take(&list);
}

/* a..b, or a[b]. */
static value *evaluate_pair(const scope *in, const syntax_node *node) {
    HELD(left) = evaluate(in, node->first);
    HELD(right) = left ? evaluate(in, node->last) : NULL;
    if (!right)
        return NULL;
    if (node->kind == SYNTAX_RANGE)
        return list_range(left, right, in->why);
    return left->kind == VALUE_LIST ? list_select(left, right, in->why)
                                    : REFUSE(in, "only a list has items; for a product, write *");
}

static value *evaluate_unary(const scope *in, const syntax_node *node) {
    HELD(operand) = evaluate(in, node->first);
    if (!operand)
        return NULL;
    return node->kind == SYNTAX_NEGATION     ? value_negate(operand, in->why)
           : node->kind == SYNTAX_DERIVATIVE ? value_derivative(operand, in->why)
                                             : factorial_of(in, operand);
}

static value *evaluate_node(const scope *in, const syntax_node *node) {
    switch ((syntax_kind)node->kind) {
    case SYNTAX_NUMBER:
    case SYNTAX_SUPERSCRIPT:
    case SYNTAX_DIGITS:
    case SYNTAX_RADIX:
    case SYNTAX_MONOMIAL:
        return evaluate_literal(in, node);
    case SYNTAX_NAME:
        return evaluate_name(in, node->where, false);
    case SYNTAX_SUM:
        return evaluate_sum(in, node, evaluate);
    case SYNTAX_PRODUCT:
        return evaluate_product(in, node, evaluate);
    case SYNTAX_POWER:
        return evaluate_power(in, node, evaluate);
    case SYNTAX_REMAINDER:
        return evaluate_remainder(in, node, evaluate);
    case SYNTAX_NEGATION:
    case SYNTAX_DERIVATIVE:
    case SYNTAX_FACTORIAL:
        return evaluate_unary(in, node);
    case SYNTAX_VARIABLE:
        return the_variable();
    case SYNTAX_REALS:
        return value_new(VALUE_INFINITY);
    case SYNTAX_ITEMS:
        return evaluate_items(in, node);
    case SYNTAX_RANGE:
    case SYNTAX_INDEX:
        return evaluate_pair(in, node);
    case SYNTAX_EQUATION:
        return REFUSE(in, "a number or a polynomial is needed here; an option goes after the whole "
                          "expression, as in ord(250), p=5");
    case SYNTAX_APPLICATION:
        return evaluate_application(in, node);
    default:
        return REFUSE(in, "a number or a polynomial is needed here");
    }
}

value *pinned_value(const scope *in, syntax_index index) {
    for (const pin *each = in->pins; each; each = each->next)
        if (each->index == index)
            return each->held;
    return NULL;
}

value *evaluate(const scope *in, syntax_index index) {
    if (pinned_value(in, index))
        return value_keep(pinned_value(in, index));
    const syntax_node *node = syntax_at(in->statement, index);
    value *result = evaluate_node(in, node);
    if (!result)
        problem_locate(in->why, node->where);
    return result;
}

void leave_note(const scope *in, const char *format, ...) {
    LOCAL(text, line);
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&line, format, arguments);
    va_end(arguments);
    text_add_char(&line, '\n');
    if (in->notes && in->notes->length < MOST_NOTE_BYTES &&
        !strstr(text_string(in->notes), line.bytes))
        text_add(in->notes, line.bytes);
}
