/* Every limit of the program. Each is checked before the work that it guards; man/nodal.1 lists
 * them for users. */
#ifndef NODAL_BASE_LIMITS_H
#define NODAL_BASE_LIMITS_H

/* Values */
#define LIMIT_NUMBER_BITS (1L << 27)
#define LIMIT_EXPONENT_BITS (1L << 20)
#define LIMIT_TERMS 4000000L
#define LIMIT_POLYNOMIAL_BITS (1L << 32)
#define LIMIT_TERM_PRODUCTS 200000000L
#define LIMIT_PRIME_BITS 8192L
#define LIMIT_PRECISION 100000000L
#define LIMIT_REAL_PRECISION 10000000L

/* Input */
#define LIMIT_BRACKETS 2000
#define LIMIT_SYNTAX_DEPTH 8000
#define LIMIT_STATEMENT_BYTES (1L << 29)
#define LIMIT_TOKENS 30000000L
#define LIMIT_LOAD_DEPTH 64

/* Answers */
#define LIMIT_LISTED 2000000L
#define LIMIT_ANSWER_BITS (1L << 31)
#define LIMIT_K 100000000L
#define LIMIT_STEPS 1000L
#define LIMIT_WIDTH 1000000L
#define LIMIT_CHASM_BITS 2000000L

/* Methods */
#define LIMIT_DENSE_DEGREE (1L << 21)
#define LIMIT_FIELD_WORK (1L << 31) /* degree times the square of the bits of p */
#define LIMIT_WALK_PRIME_BITS 32
#define LIMIT_DISCRIMINANT_BITS (1L << 21)
#define LIMIT_FACTORED_DEGREE 2000L
#define LIMIT_SIGN_CHANGES 1000L
#define LIMIT_REAL_DENSE_DEGREE 20000L
#define LIMIT_THREADS 256
#define DEFAULT_DEPTH_BITS 65536L

#endif
