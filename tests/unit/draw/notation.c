#include "draw/notation.h"

#include <string.h>

#include "unit.h"

TEST(notation_folding_keeps_the_sign_point_and_exponent) {
    for (int round = 0; round < 10 * ROUNDS; round++) {
        LOCAL(output_page, page);
        LOCAL(text, number);
        bool negative = random_below(2), has_point = random_below(2);
        const char *exponent = random_below(2) ? "e-1234567" : "";
        text_add(&number, negative ? "-" : "");
        text_repeat(&number, "7", 1 + random_below(2) * random_below(80));
        text_add(&number, has_point ? "." : "");
        text_repeat(&number, "8", has_point ? 1 + random_below(80) : 0);
        text_add(&number, exponent);
        const char *folded = brief_digits(&page, number.bytes, 8 + random_below(50));
        slong points = 0;
        for (const char *c = folded; *c; c++)
            points += *c == '.';
        assert_int_equal(*folded == '-', negative);
        assert_int_equal(points % 3, has_point);
        assert_non_null(strstr(folded, exponent));
        assert_true(strlen(folded) <= number.length);
    }
}
