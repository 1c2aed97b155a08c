/* The widths of Computer Modern, in a few classes and rounded up, so that what is laid out here has
 * room in TeX and in the fonts of an SVG viewer. */
#include <string.h>

#include "draw/typeset.h"

double script_scale(int depth) {
    return depth > 1 ? 0.55 : depth ? 0.7 : 1;
}

static double letter_width(char c) {
    return (c & 0xC0) == 0x80                   ? 0
           : (c & 0xE0) == 0xE0                 ? 10
           : strchr("ijl.,:;'![]", c)           ? 2.8
           : strchr("frt()-I", c)               ? 3.8
           : strchr("mwMW#%&@<>+=", c)          ? 8.4
           : (c >= 'A' && c <= 'Z') || c & 0x80 ? 7
                                                : 5.2;
}

static double piece_width(const piece *each, int depth) {
    if (each->symbol)
        return each->symbol->width + (each->kind == PIECE_OPERATOR && !depth ? 5.6 : 0);
    if (each->kind == PIECE_SPACE)
        return each->length > 1 ? 10 : 3.3;
    double width = each->kind == PIECE_END ? 0.7 : 0;
    for (int i = 0; i < each->length; i++)
        width += each->kind == PIECE_CODE ? 5.5 : letter_width(each->start[i]);
    return width + (each->kind == PIECE_VARIABLE ? 0.6 + (*each->start == 'f') : 0);
}

double typeset_width(const char *words, bool literal) {
    LOCAL(piece_list, pieces);
    typeset(&pieces, words, literal);
    double width = 0;
    int depth = 0;
    EACH (const piece, each, pieces) {
        width += piece_width(each, depth) * (script_scale(depth) + (depth ? 0.04 : 0));
        depth += each->kind == PIECE_END ? -1 : each->kind >= PIECE_RAISE;
    }
    return width;
}
