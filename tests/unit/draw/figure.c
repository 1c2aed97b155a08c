#include <math.h>
#include <string.h>

#include "draw/document.h"
#include "draw/figure.h"
#include "unit.h"

TEST(figure_steps_are_round_and_least) {
    for (int round = 0; round < ROUNDS; round++) {
        double range = (double)(1 + random_below(1000)) * pow(10, (double)random_below(9) - 4);
        double most = (double)(2 + random_below(10)), step = round_step(range, most);
        double lead = step / pow(10, floor(log10(step) + 1e-9));
        assert_true(fabs(lead - 1) < 1e-6 || fabs(lead - 2) < 1e-6 || fabs(lead - 5) < 1e-6);
        assert_true(range / step <= most + 1e-6 && range / step > most / 2.5 - 1e-6);
    }
}

TEST(figure_paragraphs_fit_and_lose_nothing) {
    static const char WORDS[] = "The root 1 + 2*3^4 + O(3^10) of x^(10^100 - 1) + 2 lies in Q_3.";
    for (int width = 90; width < 400; width += 7) {
        LOCAL(figure, picture);
        LOCAL(text, joined);
        double y = 0;
        figure_paragraph(&picture, 0, &y, width, TONE_PLAIN, WORDS);
        EACH (const shape, line, picture) {
            assert_true(line->x2 <= width);
            text_format(&joined, "%s%s", joined.length ? " " : "", line->words.bytes);
        }
        assert_string_equal(joined.bytes, WORDS);
    }
}

TEST(figure_legend_lists_only_what_is_drawn) {
    LOCAL(output_page, page);
    LOCAL(figure, picture);
    LOCAL(text, out);
    page.document = allocate(1, sizeof *page.document);
    figure_mark(&picture, SHAPE_DOT, TONE_GOOD, 0, 0);
    figure_legend(&picture, SHAPE_DOT, TONE_GOOD, "present");
    figure_legend(&picture, SHAPE_DOT, TONE_BAD, "absent");
    figure_show(&page, &picture, "");
    figure_write(&out, &page, document_picture(page.document));
    assert_non_null(strstr(out.bytes, "present"));
    assert_null(strstr(out.bytes, "absent"));
}
