#include "shell/hints.h"

#include "unit.h"

TEST(each_hint_is_given_once) {
    hint_record given = {0};
    bool seen[30] = {0};
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(waiting_hints, waiting);
        LOCAL(output_page, page);
        LOCAL(text, wanted);
        page.look.width = DEFAULT_WIDTH;
        bool statement_fails = random_below(2);
        for (int i = 0; i < 3; i++) {
            slong topic = random_below(COUNT_OF(seen));
            hints_offer(&waiting, &given, phrase(&page, "%ld", topic),
                        phrase(&page, "on %ld\nand more", topic));
            if (!statement_fails && !seen[topic])
                text_format(&wanted, "on %ld\nand more\n", topic);
            seen[topic] = seen[topic] || !statement_fails;
        }
        if (!statement_fails)
            hints_give(&page, &waiting, &given);
        assert_string_equal(text_string(&page.out), text_string(&wanted));
    }
}
