#include <string.h>

#include "base/string_pool.h"
#include "base/text.h"
#include "unit.h"

TEST(a_kept_string_outlasts_all_later_ones) {
    LOCAL(string_pool, pool);
    const char *copies[ROUNDS];
    slong lengths[ROUNDS];
    for (int i = 0; i < ROUNDS; i++) {
        LOCAL(text, string);
        lengths[i] = random_below(i % 10 ? 50 : 3000);
        text_repeat(&string, i % 2 ? "a" : "b", lengths[i]);
        copies[i] = string_pool_keep(&pool, text_string(&string), string.length);
    }
    for (int i = 0; i < ROUNDS; i++) {
        assert_int_equal(strlen(copies[i]), lengths[i]);
        assert_int_equal(strspn(copies[i], i % 2 ? "a" : "b"), lengths[i]);
    }
}
