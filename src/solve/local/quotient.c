/* An integer of the field is a polynomial with bounded denominators, so the inverse of b is held as
 * an integral z with b z near p^k. The chain lifts the inverse of b's residue, and each step of
 * Newton's method doubles the value of the relative error. */
#include "solve/local/quotient.h"

#include "arith/integer.h"

typedef struct {
    om_chain *chain;
    const fmpz_poly_struct *key, *b;
    slong b_value, z_value, k;
} division;

void reciprocal_clear(reciprocal *inverse) {
    fmpz_poly_clear(&inverse->z);
    *inverse = (reciprocal){0};
}

/* a b p^shift, modulo the key and p^digits. */
static void multiply(fmpz_poly_t product, const fmpz_poly_t a, const fmpz_poly_t b, slong shift,
                     slong digits, const division *job) {
    LOCAL(ring, r);
    LOCAL(monic, divisor);
    LOCAL_DENSE(left);
    LOCAL_DENSE(right);
    ring_set(&r, job->chain->prime, max_slong(1, digits - shift));
    ring_reduce(left, a, &r);
    ring_reduce(right, b, &r);
    if (left->length + right->length > job->key->length) {
        monic_set(&divisor, job->key, &r);
        monic_multiply(product, left, right, &divisor);
    } else {
        ring_multiply(product, left, right, &r);
    }
    dense_shift(product, product, job->chain->prime, shift);
}

static void invert_residue(fmpz_poly_t z, const division *job) {
    om_chain *chain = job->chain;
    if (!chain->spread) {
        invert_mod_prime(z, job->b, job->key, chain->prime);
        return;
    }
    const residue_field *field = chain_field(chain);
    LOCAL_DENSE(power);
    LOCAL_DENSE(wanted);
    LOCAL_DENSE(residue);
    fmpz_poly_one(power);
    dense_shift(power, power, chain->prime, job->k);
    chain_residue(wanted, chain, power, job->k * chain->ramification);
    chain_residue(residue, chain, job->b, job->b_value);
    fq_inv(residue, residue, field->context);
    fq_mul(wanted, wanted, residue, field->context);
    chain_lift(z, chain, wanted, job->z_value);
}

static void invert(reciprocal *inverse, slong accuracy, const division *job) {
    const om_chain *chain = job->chain;
    if (inverse->accuracy >= accuracy)
        return;
    if (accuracy == 1) {
        invert_residue(&inverse->z, job);
    } else {
        invert(inverse, (accuracy + 1) / 2, job);
        LOCAL_DENSE(error);
        LOCAL_INT(power);
        slong content = chain_content(chain, job->k * chain->ramification + inverse->accuracy);
        int_power(power, chain->prime, job->k);
        multiply(error, job->b, &inverse->z, 0, job->k + chain_digits(chain, accuracy), job);
        fmpz_poly_sub_fmpz(error, error, power);
        dense_shift(error, error, chain->prime, -content);
        multiply(error, error, &inverse->z, content - job->k,
                 chain_digits(chain, job->z_value + accuracy), job);
        fmpz_poly_sub(&inverse->z, &inverse->z, error);
    }
    inverse->accuracy = accuracy;
}

void chain_quotient(fmpz_poly_t quotient, om_chain *chain, const fmpz_poly_t key, valued a,
                    valued b, slong accuracy, reciprocal *inverse) {
    slong a_content = chain_content(chain, a.value), b_content = chain_content(chain, b.value);
    LOCAL_DENSE(top);
    LOCAL_DENSE(bottom);
    dense_shift(top, a.poly, chain->prime, -a_content);
    dense_shift(bottom, b.poly, chain->prime, -b_content);
    division job = {chain, key, bottom, .b_value = b.value - b_content * chain->ramification};
    job.k = ceiling_quotient(job.b_value + chain->spread, chain->ramification);
    job.z_value = job.k * chain->ramification - job.b_value;
    invert(inverse, accuracy, &job);
    multiply(quotient, top, &inverse->z, a_content - b_content - job.k,
             chain_digits(chain, a.value - b.value + accuracy), &job);
}
