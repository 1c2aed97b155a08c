#include "draw/document.h"

#include "unit.h"

TEST(document_finds_the_columns_of_aligned_lines) {
    LOCAL(output_page, page);
    LOCAL(column_layout, layout);
    LOCAL(text, words);
    page.document = allocate(1, sizeof *page.document);
    wrap_words(&page, "", "", "  #  start  root");
    wrap_value(&page, "  1      4  ", "", "1 + 3");
    wrap_value(&page, "  2         ", "", "3^2 + 3^4");
    wrap_words(&page, "1. ", "   ", "A step;  with a pause");
    const block *blocks = page.document->blocks.items;
    column_layout_make(&layout, page.document, blocks);
    assert_ptr_equal(layout.end, blocks + 3);
    assert_int_equal(layout.columns.count, 3);
    assert_true(aligns_right(layout.columns.items + 1));
    assert_false(aligns_right(layout.columns.items + 2));
    row_words(&words, blocks + 2, layout.columns.items + 2);
    assert_string_equal(words.bytes, "3^2 + 3^4");
    assert_int_equal(blocks[3].kind, BLOCK_PARAGRAPH);
    assert_string_equal(blocks[3].label.bytes, "1.");
}
