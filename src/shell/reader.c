#include "shell/reader.h"

#include <errno.h>
#include <string.h>

#include "base/limits.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "shell/signals.h"

/* Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9F. */
static const uint16_t WINDOWS_CODES[32] = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};

void reader_clear(reader *in) {
    text_clear(&in->raw);
    text_clear(&in->pending);
    text_clear(&in->line);
}

/* Without a byte-order mark, UTF-16 shows by the zero byte of its first character. */
static void detect_encoding(reader *in) {
    const unsigned char *start = (const unsigned char *)text_string(&in->raw);
    if (in->raw.length < 2 && !in->ended && start[0] != '\n')
        return;
    in->encoding = ENCODING_BYTES;
    if (in->raw.length < 2)
        return;
    if ((start[0] == 0xFF && start[1] == 0xFE) || (start[0] && !start[1]))
        in->encoding = ENCODING_UTF16_LITTLE;
    else if ((start[0] == 0xFE && start[1] == 0xFF) || (!start[0] && start[1]))
        in->encoding = ENCODING_UTF16_BIG;
}

static uint32_t unit_at(const reader *in, size_t at) {
    const unsigned char *bytes = (const unsigned char *)in->raw.bytes + at;
    bool big = in->encoding == ENCODING_UTF16_BIG;
    return (uint32_t)bytes[!big] << 8 | bytes[big];
}

/* Returns how many raw bytes it used. */
static size_t decode_utf16(reader *in) {
    size_t at = 0;
    for (; at + 2 <= in->raw.length; at += 2) {
        uint32_t code = unit_at(in, at);
        bool leads = code >> 10 == 0xD800 >> 10, followed = at + 4 <= in->raw.length;
        if (leads && !followed && !in->ended)
            break;
        if (leads && followed && unit_at(in, at + 2) >> 10 == 0xDC00 >> 10) {
            at += 2;
            code = 0x10000 + ((code & 0x3FF) << 10) + (unit_at(in, at) & 0x3FF);
        }
        utf8_encode(&in->pending, code >> 11 == 0xD800 >> 11 ? UTF8_REPLACEMENT : code);
    }
    if (in->ended && at < in->raw.length)
        utf8_encode(&in->pending, UTF8_REPLACEMENT);
    return at;
}

static void accept_bytes(reader *in, const char *bytes, size_t length) {
    text_truncate(&in->pending, in->next = 0);
    text_append(&in->raw, bytes, length);
    if (in->encoding == ENCODING_UNKNOWN)
        detect_encoding(in);
    if (in->encoding == ENCODING_BYTES) {
        SWAP(text, in->raw, in->pending);
    } else if (in->encoding != ENCODING_UNKNOWN) {
        size_t used = decode_utf16(in);
        memmove(in->raw.bytes, in->raw.bytes + used, in->raw.length - used);
        text_truncate(&in->raw, in->raw.length - used);
    }
}

void reader_from_bytes(reader *in, const char *bytes, size_t length) {
    in->ended = true;
    accept_bytes(in, bytes, length);
}

static void refill(reader *in) {
    char chunk[1 << 15];
    if (in->waiting)
        in->waiting(true);
    ssize_t got = read_patiently(in->descriptor, chunk, sizeof chunk);
    in->error = got < 0 ? errno : 0;
    in->ended = got <= 0;
    if (in->waiting)
        in->waiting(false);
    accept_bytes(in, chunk, got > 0 ? (size_t)got : 0);
}

static void decode_windows(text *line) {
    LOCAL(text, old);
    SWAP(text, old, *line);
    for (size_t i = 0; i < old.length; i++) {
        unsigned char byte = (unsigned char)old.bytes[i];
        utf8_encode(line, byte >= 0x80 && byte < 0xA0 ? WINDOWS_CODES[byte - 0x80] : byte);
    }
}

/* Moves what is pending into the line, and tells whether that reached the line's end. */
static bool take_pending(reader *in) {
    const char *bytes = in->pending.bytes;
    in->next += in->after_return && bytes[in->next] == '\n';
    size_t end = in->next;
    while (end < in->pending.length && bytes[end] != '\n' && bytes[end] != '\r')
        end++;
    text_append(&in->line, bytes + in->next, end - in->next);
    bool whole = end < in->pending.length;
    in->after_return = whole && bytes[end] == '\r';
    in->next = end + whole;
    return whole;
}

bool reader_next(reader *in) {
    static const char MARK[] = "\xEF\xBB\xBF";
    bool whole = false;
    text_truncate(&in->line, 0);
    text_add(&in->line, "");
    while (!whole && (in->next < in->pending.length || !in->ended)) {
        if (in->next == in->pending.length)
            refill(in);
        else
            whole = take_pending(in);
        if (in->line.length > LIMIT_STATEMENT_BYTES) {
            in->ended = true; /* the line may never end; the passage refuses it */
            in->next = in->pending.length;
            return true;
        }
    }
    if (strncmp(in->line.bytes, MARK, strlen(MARK)) == 0) {
        memmove(in->line.bytes, in->line.bytes + strlen(MARK), in->line.length - strlen(MARK));
        text_truncate(&in->line, in->line.length - strlen(MARK));
    }
    if (!utf8_is_valid(in->line.bytes, in->line.length))
        decode_windows(&in->line);
    return whole || (in->line.length && !in->error);
}
