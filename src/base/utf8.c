#include "base/utf8.h"

#include <string.h>

size_t utf8_decode(uint32_t *code, const char *bytes, size_t length) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    unsigned char lead = (unsigned char)bytes[0];
    *code = lead;
    if (lead < 0x80)
        return 1;
    size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC0 || lead > 0xF4 || size > length)
        return 0;
    uint32_t value = lead & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        if (((unsigned char)bytes[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | ((unsigned char)bytes[i] & 0x3FU);
    }
    if (value < least[size] || value > 0x10FFFF || (value >= 0xD800 && value < 0xE000))
        return 0;
    *code = value;
    return size;
}

bool utf8_is_valid(const char *bytes, size_t length) {
    for (size_t at = 0; at < length;) {
        uint32_t code;
        size_t size = utf8_decode(&code, bytes + at, length - at);
        if (!size)
            return false;
        at += size;
    }
    return true;
}

void utf8_encode(text *out, uint32_t code) {
    static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    unsigned trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text_add_char(out, (char)(lead[trailing] | code >> 6 * trailing));
    while (trailing--)
        text_add_char(out, (char)(0x80 | (code >> 6 * trailing & 0x3F)));
}

static slong code_width(uint32_t code) {
    if ((code >= 0x300 && code < 0x370) || (code >= 0x200B && code <= 0x200D) ||
        (code >= 0x2060 && code <= 0x2064) || code == 0xFEFF)
        return 0;
    bool wide = (code >= 0x1100 && code < 0x1160) || (code >= 0x2E80 && code < 0xD7A4) ||
                (code >= 0xFF01 && code <= 0xFF60) || (code >= 0x1F300 && code < 0x1FB00);
    return wide ? 2 : 1;
}

/* The bytes at the start that take one column each. Long numbers are nothing else. */
static size_t plain_run(const char *bytes, size_t length) {
    size_t run = 0;
    for (uint64_t word; run + sizeof word <= length; run += sizeof word) {
        memcpy(&word, bytes + run, sizeof word);
        /* A byte is past ASCII if it has the top bit, and no control if adding 0x60 gives it. */
        if ((word | ~(word + UINT64_C(0x6060606060606060))) & UINT64_C(0x8080808080808080))
            break;
    }
    return run;
}

/* The size of the character or colour sequence that `bytes` begins with. */
static size_t next_glyph(slong *width, const char *bytes, size_t length) {
    size_t size = 1;
    *width = 0;
    if (bytes[0] == '\033') {
        while (size < length && bytes[size - 1] != 'm')
            size++;
        return size;
    }
    uint32_t code;
    size = utf8_decode(&code, bytes, length);
    *width = code < 0x80 ? 1 : code_width(code);
    return size ? size : 1;
}

slong utf8_width(const char *bytes, size_t length) {
    slong total = (slong)plain_run(bytes, length), width;
    for (size_t at = (size_t)total; at < length; total += width)
        at += next_glyph(&width, bytes + at, length - at);
    return total;
}

size_t utf8_prefix(const char *bytes, size_t length, slong columns) {
    size_t at = plain_run(bytes, (size_t)min_slong((slong)length, max_slong(columns, 0)));
    columns -= (slong)at;
    while (at < length) {
        slong width;
        size_t size = next_glyph(&width, bytes + at, length - at);
        if (width > columns)
            break;
        columns -= width;
        at += size;
    }
    return at;
}

static bool is_control(uint32_t code) {
    bool reorders_text = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return code < ' ' || (code >= 0x7F && code < 0xA0) || reorders_text || code == 0xFFFE ||
           code == 0xFFFF;
}

void utf8_add_printable(text *out, const char *bytes, size_t length) {
    for (size_t at = 0; at < length;) {
        uint32_t code;
        size_t size = utf8_decode(&code, bytes + at, length - at);
        if (!size)
            text_format(out, "<%02X>", code);
        else if (code == '\t')
            text_add_char(out, ' ');
        else if (is_control(code))
            text_format(out, "<U+%04X>", code);
        else
            text_append(out, bytes + at, size);
        at += size ? size : 1;
    }
}
