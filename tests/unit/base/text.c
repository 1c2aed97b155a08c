#include <string.h>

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
