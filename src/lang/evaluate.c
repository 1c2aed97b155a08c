/* Names, derivatives and applications. Recursion here is as deep as the syntax tree, which the
 * parser bounds. */
#include "lang/evaluate.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/limits.h"
#include "lang/functions.h"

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
    if (find_function(word, search.length))
        text_add(&advice, "; as a function it needs brackets");
    else if (search.length >= strlen("polroots") && same_word(word, strlen("polroots"), "polroots"))
        text_add(&advice, "; here it is roots(f, p, prec), with inf as p for the reals");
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
    else if (search.best)
        text_format(&advice, "; did you mean '%s'?", search.best);
    else if (is_letter && *word == '_')
        text_add(&advice, "; there is no last value yet");
    else if (is_letter && strchr("stuvwyzTYZ", *word))
        text_add(&advice, "; the variable is x");
    else if (is_letter && !applied)
        text_format(&advice, "; give it a value first, as in %c = ...; the variable is x", *word);
    problem_describe(in->why, "unknown %s '%.*s'%s", noun, SPAN_TEXT(s, where),
                     text_string(&advice));
    problem_locate(in->why, where);
    return NULL;
}

static value *evaluate_name(const scope *in, span where, bool applied) {
    const char *name = in->statement->source + where.start;
    size_t length = (size_t)(where.end - where.start);
    if (is_variable(name, length)) {
        value *x = value_new(VALUE_POLYNOMIAL);
        poly_push_small(&x->terms, 1, 1);
        return x;
    }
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

static value *evaluate_derivative(const scope *in, const syntax_node *node) {
    HELD(f) = evaluate(in, node->first);
    if (!f)
        return NULL;
    if (!value_is_exact(f))
        return REFUSE(in, "only a polynomial has a derivative");
    double bits = 0;
    EACH (const term, t, f->terms)
        bits += term_bits(t) + (double)fmpz_bits(&t->exponent);
    if (!check_poly_size(0, bits, in->why))
        return NULL;
    value *derivative = value_new(VALUE_POLYNOMIAL);
    poly_derivative(&derivative->terms, &f->terms);
    return derivative;
}

/* The factors of f(g) are those of f, at g. They are only a help, so failing loses nothing. */
static void compose_factors(value *composition, const value *f, const poly *g) {
    problem ignored;
    LOCAL(poly, part);
    VECTOR(value_factor) parts = {0};
    EACH (const value_factor, factor, f->factors) {
        if (!poly_compose(&part, &factor->base->terms, g, &ignored) ||
            (factor->power < 0 && part.count != 1))
            break;
        *PUSH(parts) = (value_factor){value_new(factor->base->kind), factor->power};
        poly_move(&LAST(parts)->base->terms, &part);
    }
    EACH (value_factor, factor, parts) {
        if (parts.count == f->factors.count)
            value_add_factor(composition, factor->base, factor->power);
        value_drop(&factor->base);
    }
    free(parts.items);
}

static value *substitute(const scope *in, value *f, const value *point) {
    if (!value_is_exact(f) || point->kind == VALUE_INFINITY)
        return REFUSE(in, "only a polynomial can be evaluated, and not at inf");
    if (point->kind == VALUE_PADIC) {
        LOCAL(qp, result);
        if (value_rat(f))
            return value_from_rat(value_rat(f));
        return qp_evaluate(&result, &f->terms, &point->padic, LIMIT_PRECISION + 1, in->why)
                   ? value_from_qp(&result)
                   : NULL;
    }
    HELD(result) = value_new(point->kind);
    if (!poly_compose(&result->terms, &f->terms, &point->terms, in->why))
        return NULL;
    if (!value_rat(point))
        compose_factors(result, f, &point->terms);
    return value_take(&result);
}

static value *evaluate_application(const scope *in, const syntax_node *node) {
    const statement *s = in->statement;
    const syntax_node *callee = syntax_at(s, node->first), *list = syntax_at(s, node->last);
    HELD(f) = NULL;
    if (callee->kind == SYNTAX_NAME) {
        const char *name = s->source + callee->where.start;
        size_t length = (size_t)(callee->where.end - callee->where.start);
        const value *bound = session_lookup(in->session, name, length);
        const function *known = find_function(name, length);
        if (known && !(bound && bound->kind == VALUE_POLYNOMIAL))
            return call_function(in, known, list);
        f = evaluate_name(in, callee->where, true);
    } else {
        f = evaluate(in, node->first);
    }
    if (!f)
        return NULL;
    if (!list->first || list->first != list->last)
        return REFUSE(in, "a polynomial takes one argument; a decimal is written 0.5");
    HELD(point) = evaluate(in, list->first);
    return point ? substitute(in, f, point) : NULL;
}

static value *evaluate_node(const scope *in, const syntax_node *node) {
    switch ((syntax_kind)node->kind) {
    case SYNTAX_NUMBER:
    case SYNTAX_SUPERSCRIPT:
    case SYNTAX_DIGITS:
        return evaluate_literal(in, node);
    case SYNTAX_NAME:
        return evaluate_name(in, node->where, false);
    case SYNTAX_SUM:
        return evaluate_sum(in, node);
    case SYNTAX_PRODUCT:
        return evaluate_product(in, node);
    case SYNTAX_POWER:
        return evaluate_power(in, node);
    case SYNTAX_NEGATION: {
        HELD(operand) = evaluate(in, node->first);
        return operand ? negated(in, operand) : NULL;
    }
    case SYNTAX_DERIVATIVE:
        return evaluate_derivative(in, node);
    case SYNTAX_APPLICATION:
        return evaluate_application(in, node);
    default:
        return REFUSE(in, "a number or a polynomial is needed here");
    }
}

value *evaluate(const scope *in, syntax_index index) {
    const syntax_node *node = syntax_at(in->statement, index);
    value *result = evaluate_node(in, node);
    if (!result)
        problem_locate(in->why, node->where);
    return result;
}

static value *evaluate_exact(const scope *in, syntax_index index) {
    HELD(v) = evaluate(in, index);
    if (!v || value_is_exact(v))
        return value_take(&v);
    problem_describe(in->why, "a polynomial with exact coefficients is needed here");
    problem_locate(in->why, syntax_at(in->statement, index)->where);
    return NULL;
}

value *evaluate_polynomial(const scope *in, syntax_index index) {
    const syntax_node *node = syntax_at(in->statement, index);
    if (node->kind != SYNTAX_EQUATION)
        return evaluate_exact(in, index);
    HELD(left) = evaluate_exact(in, node->first);
    HELD(right) = left ? evaluate_exact(in, node->last) : NULL;
    if (!right)
        return NULL;
    if (!right->terms.count)
        return value_take(&left);
    if (!left->terms.count)
        return negated(in, right);
    value *difference = value_new(VALUE_POLYNOMIAL);
    poly_set(&difference->terms, &right->terms);
    poly_negate(&difference->terms);
    EACH (const term, t, left->terms)
        poly_push(&difference->terms, &t->coefficient, &t->exponent);
    poly_normalise(&difference->terms);
    return difference;
}
