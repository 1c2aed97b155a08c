#include "shell/handout.h"

#include <string.h>

#include "base/utf8.h"
#include "draw/html_document.h"
#include "draw/markup.h"
#include "shell/output.h"

static const char HEAD[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n";

static const char STYLE[] =
    "html{-webkit-text-size-adjust:100%;text-size-adjust:100%}\n"
    "body{max-width:44em;margin:0 auto;padding:1em .9em 3em;color:#111;background:#fff;\n"
    "  font:1.05em/1.45 Georgia,'Times New Roman',serif;overflow-wrap:anywhere}\n"
    "h1,h2{font-family:Helvetica,Arial,sans-serif;line-height:1.2;break-after:avoid}\n"
    "h1{font-size:1.6em}\n"
    "h2{font-size:1.05em;margin-top:2em;color:#1f4e9c}\n"
    "pre,code{font-family:'DejaVu Sans Mono',Menlo,Consolas,monospace;font-size:.85em}\n"
    "pre{margin:.4em 0;white-space:pre-wrap}\n"
    ".statement{padding:.35em .6em;margin:.7em 0 .3em;background:#f1f3f7;\n"
    "  border-left:3px solid #1f4e9c;font-weight:bold;break-inside:avoid;break-after:avoid}\n"
    ".prompt{color:#666;font-weight:normal;-webkit-user-select:none;user-select:none}\n"
    ".answer{margin:0 0 .7em .75em;font-family:Helvetica,Arial,sans-serif;font-size:.92em}\n"
    ".answer pre{white-space:pre;overflow-x:auto}\n"
    ".error{color:#b3261e}\n"
    "@media screen and (max-width:36em){body{font-size:1em}.answer{margin-left:0}}\n"
    "@page{margin:18mm}\n"
    "@media print{body{max-width:none;padding:0;font-size:11pt}\n"
    "  .answer pre{white-space:pre-wrap}figure svg{max-height:23cm;zoom:.8}}\n";

/* A sweep gives its answer in parts, which share one block. */
static bool is_in_code;

static void put(const char *before, const char *words, const char *after) {
    LOCAL(text, out);
    text_add(&out, is_in_code ? "</pre></div>\n" : "");
    is_in_code = false;
    text_add(&out, before);
    markup_literal(&out, words, MARKUP_HTML);
    text_add(&out, after);
    output_add(text_string(&out), out.length);
}

void handout_begin(const char *path) {
    LOCAL(text, name);
    const char *slash = strrchr(path, '/'), *base = slash ? slash + 1 : path;
    const char *dot = strrchr(base, '.');
    utf8_add_printable(&name, base, dot && dot > base ? (size_t)(dot - base) : strlen(base));
    put(HEAD, "", "<title>");
    put("", text_string(&name), "</title>\n<style>\n");
    put(STYLE, "", HTML_DOCUMENT_STYLE);
    put("</style>\n</head>\n<body>\n<h1>", text_string(&name), "</h1>\n");
}

void handout_end(void) {
    put("</body>\n", "", "</html>\n");
}

/* Formulas in a heading, such as Q_p, keep their small letters. */
static bool is_heading(const char *words) {
    slong capitals = 0, small = 0;
    for (const char *c = words; *c; c++) {
        capitals += *c >= 'A' && *c <= 'Z';
        small += *c >= 'a' && *c <= 'z';
    }
    return capitals >= 4 && 5 * small <= capitals && strlen(words) < DEFAULT_WIDTH;
}

void handout_comment(text *paragraph, const char *line) {
    bool was_code = *text_string(paragraph) == ' ', is_code = *line == ' ';
    if (paragraph->length && (!*line || is_code != was_code)) {
        if (was_code)
            put("<pre>", paragraph->bytes, "</pre>\n");
        else if (is_heading(paragraph->bytes))
            put("<h2>", paragraph->bytes, "</h2>\n");
        else
            put("<p>", paragraph->bytes, "</p>\n");
        text_truncate(paragraph, 0);
    }
    text_format(paragraph, "%s%s", !paragraph->length ? "" : is_code ? "\n" : " ", line);
}

void handout_statement(const char *prompt, const char *lines) {
    put("<pre class=\"statement\"><span class=\"prompt\">", prompt, "</span>");
    put("", lines, "</pre>\n");
}

void handout_error(const char *message) {
    LOCAL(text, printable);
    utf8_add_printable(&printable, message, strlen(message));
    put("<p class=\"answer error\">error: ", printable.bytes, "</p>\n");
}

void handout_answer(const text *markup) {
    if (!markup->length)
        return;
    put("<div class=\"answer\">\n", "", "");
    put(markup->bytes, "", "</div>\n");
}

void handout_code(const text *lines) {
    LOCAL(document, plain);
    LOCAL(text, written);
    if (!lines->length)
        return;
    text_append(&written, lines->bytes, lines->length);
    document_take_code(&plain, &written);
    const char *opening = is_in_code ? "" : "<div class=\"answer\"><pre>";
    is_in_code = false;
    put(opening, text_string(&plain.blocks.items->words), "");
    is_in_code = true;
}
