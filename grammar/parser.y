/* The grammar of one statement. Actions only build the syntax tree.
 *
 * Whatever depends on the names in use is settled before a token gets here, in src/lang/reading:
 * which word is a command or a keyword, which bracket applies a function or picks from a list, and
 * where two factors stand side by side. That leaves the grammar without conflicts. */
%require "3.6"
%define api.pure full
%define api.prefix {nodal_parse_}
%define api.token.prefix {TOKEN_}
%define api.value.type {syntax_index}
%define api.location.type {span}
%locations
%param {struct parser *state}
%parse-param {statement *s}
%expect 0

%code requires {
#include "lang/syntax.h"
struct parser;
}

%code provides {
/* In src/lang/reading. */
int nodal_parse_lex(syntax_index *node, span *where, struct parser *state);
void parser_reject(struct parser *state, const span *where, const char *message);
}

%code {
#include "base/limits.h"

#define YYMAXDEPTH (4 * LIMIT_SYNTAX_DEPTH)
#define YYLLOC_DEFAULT(whole, parts, count)                                                        \
    ((whole).start = (count) ? YYRHSLOC(parts, 1).start : YYRHSLOC(parts, 0).end,                  \
     (whole).end = YYRHSLOC(parts, count).end)

/* A node that would be too deep ends the parse as a full stack does. */
#define BUILD(result, node)                                                                        \
    do {                                                                                           \
        if (!((result) = (node)))                                                                  \
            goto yyexhaustedlab;                                                                   \
    } while (0)

static void nodal_parse_error(const span *where, struct parser *state, statement *s,
                              const char *message) {
    (void)s;
    (void)message;
    parser_reject(state, where, NULL);
}
}

/* From the scanner. */
%token NUMBER DIGITS SUPERSCRIPT NAME STRING FRACTION FIELD
%token PLUS MINUS TIMES DIVIDE PERCENT MOD POWER TICK BANG DOTS OPEN CLOSE COMMA
%token EQUALS SAME BECOMES COLON SEMICOLON UNKNOWN

/* Put in by context. */
%token SEPARATOR   /* between the statements of a loop's block */
%token COMMAND     /* the command that begins a statement */
%token SET         /* "set" and the name of a setting */
%token TARGET      /* "name =" at the start of a statement */
%token DEFINED     /* "name(x) =" likewise */
%token LOOP        /* "for name in" likewise */
%token CALL        /* the bracket of the call form */
%token APPLY       /* a bracket after a function or a polynomial */
%token INDEX       /* a square bracket after a list */
%token SQUARE      /* any other square bracket */
%token BESIDE      /* between factors with no operator */
%token CLAUSE      /* "mod", "in" or "over", where it gives an option */
%token LEAF        /* an operand that is more than its text says */

%%

statement
    : expression options                  { s->kind = STATEMENT_EXPRESSION; s->body = $1; }
    | TARGET expression options           { s->kind = STATEMENT_ASSIGNMENT; s->body = $2; }
    | DEFINED expression options          { s->kind = STATEMENT_DEFINITION; s->body = $2; }
    | LOOP expression                     { s->kind = STATEMENT_LOOP; s->body = $2; }
    | command                             { s->kind = STATEMENT_COMMAND; s->body = s->options = $1; }
    ;

options
    : %empty                              { $$ = 0; }
    | options option                      {
        BUILD($$, $1 ? syntax_append(s, $1, $2) : syntax_branch(s, SYNTAX_LIST, @2, $2, 0));
        s->options = $$;
    }
    ;

option
    : COMMA argument                      { $$ = $2; }
    | clause
    ;

clause
    : CLAUSE side                         { BUILD($$, syntax_append(s, $1, $2)); }
    ;

command
    : COMMAND optional_list               { $$ = $2; s->unnamed = 1; }
    | COMMAND COMMA list                  { $$ = $3; }
    | COMMAND SET                         { BUILD($$, syntax_branch(s, SYNTAX_LIST, @2, $2, 0)); }
    | COMMAND SET expression              { BUILD($$, syntax_branch(s, SYNTAX_LIST, @2, $2, $3)); }
    | call
    ;

call
    : COMMAND CALL optional_list CLOSE    { $$ = $3; s->unnamed = syntax_count(s, syntax_at(s, $3)); }
    | call option                         { BUILD($$, syntax_append(s, $1, $2)); }
    ;

optional_list
    : %empty                              { $$ = syntax_leaf(s, SYNTAX_LIST, @$); }
    | list
    ;

list
    : argument                            { BUILD($$, syntax_branch(s, SYNTAX_LIST, @$, $1, 0)); }
    | clause                              { BUILD($$, syntax_branch(s, SYNTAX_LIST, @$, $1, 0)); }
    | list option                         { BUILD($$, syntax_append(s, $1, $2)); }
    ;

argument
    : side
    | side equals side                    { BUILD($$, syntax_branch(s, SYNTAX_EQUATION, @$, $1, $3)); }
    ;

equals: EQUALS | SAME | BECOMES ;

side: expression | STRING ;

expression
    : sum
    | sum DOTS sum                        { BUILD($$, syntax_branch(s, SYNTAX_RANGE, @$, $1, $3)); }
    | expression MOD sum                  { BUILD($$, syntax_branch(s, SYNTAX_REMAINDER, @$, $1, $3)); }
    ;

sum
    : product
    | sum PLUS product                    { BUILD($$, syntax_extend(s, SYNTAX_SUM, $1, $3, false)); }
    | sum MINUS product                   { BUILD($$, syntax_extend(s, SYNTAX_SUM, $1, $3, true)); }
    ;

product
    : signed
    | product TIMES signed                { BUILD($$, syntax_extend(s, SYNTAX_PRODUCT, $1, $3, false)); }
    | product DIVIDE signed               { BUILD($$, syntax_extend(s, SYNTAX_PRODUCT, $1, $3, true)); }
    | product PERCENT signed              { BUILD($$, syntax_branch(s, SYNTAX_REMAINDER, @$, $1, $3)); }
    | product BESIDE power                {
        if (syntax_at(s, $1)->kind == SYNTAX_REMAINDER && !syntax_at(s, $1)->closed) {
            parser_reject(state, &@$, "a product right after % is ambiguous: for a % 2x write "
                                      "a % (2x), or (a % 2)x");
            YYABORT;
        }
        if (syntax_ends_in_division(s, $1)) {
            parser_reject(state, &@$, "a product right after a division is ambiguous: "
                                      "for 1/2x write (1/2)x, x/2, or 1/(2x)");
            YYABORT;
        }
        BUILD($$, syntax_extend(s, SYNTAX_PRODUCT, $1, $3, false));
    }
    ;

signed
    : power
    | PLUS signed                         { $$ = $2; }
    | MINUS signed                        { BUILD($$, syntax_branch(s, SYNTAX_NEGATION, @$, $2, 0)); }
    ;

power
    : postfix
    | postfix POWER signed                { BUILD($$, syntax_branch(s, SYNTAX_POWER, @$, $1, $3)); }
    | postfix SUPERSCRIPT                 { BUILD($$, syntax_branch(s, SYNTAX_POWER, @$, $1, $2)); }
    ;

postfix
    : atom
    | postfix TICK                        { BUILD($$, syntax_branch(s, SYNTAX_DERIVATIVE, @$, $1, 0)); }
    | postfix BANG                        { BUILD($$, syntax_branch(s, SYNTAX_FACTORIAL, @$, $1, 0)); }
    | postfix INDEX expression CLOSE      { BUILD($$, syntax_branch(s, SYNTAX_INDEX, @$, $1, $3)); }
    | postfix APPLY optional_list CLOSE   { BUILD($$, syntax_branch(s, SYNTAX_APPLICATION, @$, $1, $3)); }
    ;

atom
    : NUMBER
    | DIGITS
    | NAME
    | LEAF
    | group
    | SQUARE CLOSE                        { $$ = syntax_leaf(s, SYNTAX_ITEMS, @$); }
    | SQUARE items CLOSE                  { $$ = syntax_close(s, $2, @$); }
    | SQUARE items expression CLOSE       { BUILD($$, syntax_append(s, $2, $3)); syntax_close(s, $$, @$); }
    | FRACTION group BESIDE group         {
        BUILD($$, syntax_extend(s, SYNTAX_PRODUCT, $2, $4, true));
        syntax_close(s, $$, @$);
    }
    ;

items
    : expression COMMA                    { BUILD($$, syntax_branch(s, SYNTAX_ITEMS, @$, $1, 0)); }
    | items expression COMMA              { BUILD($$, syntax_append(s, $1, $2)); }
    ;

group
    : OPEN expression CLOSE               { $$ = syntax_close(s, $2, @$); }
    | SQUARE expression CLOSE             { $$ = syntax_close(s, $2, @$); }
    ;
