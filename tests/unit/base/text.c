#include <string.h>

#include "arith/integer.h"
#include "base/utf8.h"
#include "unit.h"

TEST(characters_survive_encoding) {
    for (uint32_t code = 1, decoded; code < 0x110000; code += 1 + code / 100) {
        if (code >= 0xD800 && code < 0xE000)
            continue;
        LOCAL(text, bytes);
        utf8_encode(&bytes, code);
        assert_int_equal(utf8_decode(&decoded, bytes.bytes, bytes.length), bytes.length);
        assert_int_equal(decoded, code);
        assert_true(bytes.length == 1 || !utf8_is_valid(bytes.bytes, bytes.length - 1));
    }
    assert_false(utf8_is_valid("\xC0\xAF", 2));
    assert_false(utf8_is_valid("\xED\xA0\x80", 3));
}

TEST(only_near_words_are_suggested) {
    suggestion near = {.word = "rotos", .length = 5}, far = {.word = "banana", .length = 6};
    suggestion_offer(&near, "count");
    suggestion_offer(&near, "roots");
    suggestion_offer(&far, "roots");
    assert_string_equal(near.best, "roots");
    assert_null(far.best);
}

TEST(digits_are_those_of_repeated_division) {
    LOCAL_INT(p);
    LOCAL_INT(n);
    LOCAL_INT(rebuilt);
    LOCAL_INT(digit);
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(int_list, digits);
        random_prime(p);
        random_int(n, 3000);
        fmpz_abs(n, n);
        int_digits(&digits, n, p, 0, (slong)fmpz_bits(n) / ((slong)fmpz_bits(p) - 1) + 1);
        int_from_digits(rebuilt, digits.items, digits.count, p);
        assert_true(fmpz_equal(rebuilt, n));
        EACH (const fmpz, wanted, digits) {
            fmpz_fdiv_qr(n, digit, n, p);
            assert_true(fmpz_equal(digit, wanted));
        }
    }
}
