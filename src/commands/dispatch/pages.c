#include "commands/dispatch/pages.h"

#include <string.h>

#include "base/utf8.h"
#include "draw/figure.h"
#include "draw/html_document.h"
#include "draw/latex_document.h"

enum { LIMIT_TITLE = 300, LEAST_SIZE = 3, LIMIT_SIZE = 200 };

static const char *const EXTENSIONS[] = {[MEDIUM_TEXT] = ".txt",
                                         [MEDIUM_JSON] = ".json",
                                         [MEDIUM_SVG] = ".svg",
                                         [MEDIUM_TEX] = ".tex",
                                         [MEDIUM_DOT] = ".dot"};

void open_page(output_page *page, const console *c, const settings *wanted) {
    page->threads = c->threads;
    page->look = c->host->look(wanted);
    page->look.format = wanted->format;
}

void open_plain_page(output_page *page, const settings *wanted) {
    page->look = (style){.width = DEFAULT_WIDTH, .format = wanted->format};
}

/* Colours tell the document which lines are headings. */
static void open_document(output_page *page, medium kind, const settings *wanted) {
    page->medium = kind;
    page->document = allocate(1, sizeof *page->document);
    page->look = (style){.width = DEFAULT_WIDTH, .color = true, .format = wanted->format};
}

static void open_answer_page(output_page *page, const console *c, const settings *wanted) {
    open_page(page, c, wanted);
    page->is_answer = true;
    page->handout = c->html;
    if (c->html)
        open_document(page, MEDIUM_TEXT, wanted);
}

bool takes_parts(const request *whole) {
    return whole->own_page.medium == MEDIUM_TEX &&
           (!can_write(whole->command, MEDIUM_SVG) || can_write(whole->command, MEDIUM_DOT));
}

void open_part_page(request *r) {
    open_document(&r->own_page, MEDIUM_TEXT, &r->settings);
}

static void show_page(console *c, output_page *page) {
    if (!page->document) {
        c->host->show(c, &page->out);
        return;
    }
    document_take_code(page->document, &page->out);
    if (!page->handout) /* a part, which its owner takes */
        return;
    LOCAL(text, markup);
    html_document(&markup, page);
    c->host->show_html(c, &markup);
}

static bool open_file_page(request *r) {
    span place = option_place(r, &OPTION_TO);
    if (syntax_at(r->statement, option_syntax(r, &OPTION_TO))->kind != SYNTAX_STRING)
        return FAIL_AT(r->why, place, "a file name in quotes is needed here");
    if (!read_path(&r->path, r, place))
        return false;
    const char *dot = strrchr(r->path.bytes, '.');
    for (medium kind = MEDIUM_TEXT; dot && kind <= MEDIUM_DOT; kind++) {
        if (can_write(r->command, kind) && same_word(dot, strlen(dot), EXTENSIONS[kind])) {
            output_page *page = &r->own_page;
            page->medium = kind;
            page->threads = r->console->threads;
            page->look =
                (style){.width = kind == MEDIUM_TEXT && r->settings.width ? r->settings.width
                                                                          : DEFAULT_WIDTH,
                        .unicode = kind == MEDIUM_TEXT && r->settings.unicode,
                        .format = r->settings.format};
            page->is_answer = true;
            if (kind >= MEDIUM_SVG)
                open_document(page, kind, &r->settings);
            return true;
        }
    }
    LOCAL(text, known);
    list_extensions(&known, r->command);
    return FAIL_AT(r->why, place, "the extension picks the format, and %s writes %s",
                   r->command->name, known.bytes);
}

void list_extensions(text *out, const command *writer) {
    for (int kind = MEDIUM_DOT; kind >= MEDIUM_TEXT; kind--)
        if (can_write(writer, (medium)kind))
            text_format(out, "%s%s", EXTENSIONS[kind],
                        kind > MEDIUM_JSON ? ", "
                        : kind             ? " or "
                                           : "");
}

static bool read_title(request *r) {
    LOCAL(text, typed);
    LOCAL(text, title);
    span place = option_place(r, &OPTION_TITLE);
    if (syntax_at(r->statement, option_syntax(r, &OPTION_TITLE))->kind != SYNTAX_STRING)
        return FAIL_AT(r->why, place, "a title stands in quotes, as in title=\"Three roots\"");
    string_contents(&typed, r->statement, place);
    utf8_add_printable(&title, text_string(&typed), typed.length);
    if (title.length > LIMIT_TITLE)
        return FAIL_AT(r->why, place, "this title is past the limit of %d bytes", LIMIT_TITLE);
    if (r->own_page.document) {
        r->own_page.document->has_title = true;
        SWAP(text, title, r->own_page.document->title);
    } else if (r->page && title.length) {
        LOCAL(output_page, heading);
        heading.look = r->page->look;
        say(&heading, 0, "%s", painted(&heading, TONE_STRONG, title.bytes));
        text_add(&r->page->out, heading.out.bytes);
    }
    return true;
}

static bool read_size(request *r) {
    const double POINTS_PER_CM = 72.27 / 2.54;
    HELD(v) = evaluate(&r->in, option_syntax(r, &OPTION_SIZE));
    if (!v)
        return false;
    const fmpq *size = value_rat(v);
    if (!size || fmpq_cmp_ui(size, LEAST_SIZE) < 0 || fmpq_cmp_ui(size, LIMIT_SIZE) > 0)
        return FAIL_AT(r->why, option_place(r, &OPTION_SIZE),
                       "size is a width in cm, from %d to %d, as in size=8", LEAST_SIZE,
                       LIMIT_SIZE);
    if (r->own_page.document)
        r->own_page.document->width = fmpq_get_d(size) * POINTS_PER_CM;
    return true;
}

/* The others, such as help, show statements, which must stay as they are typed. */
static bool gives_answer(const command *asked) {
    EACH_OPTION (each, asked->options)
        if (*each == &OPTION_TO)
            return true;
    return asked->role == WORD_PLAIN;
}

bool open_pages(request *r) {
    output_page *page = &r->own_page;
    bool to_file = option_syntax(r, &OPTION_TO), pauses = r->console->stepping;
    if (!option_flag(&pauses, r, &OPTION_STEP) || (to_file && !open_file_page(r)))
        return false;
    if (!to_file && page->document) {
        page->threads = r->console->threads;
        page->look.format = r->settings.format;
    } else if (!to_file && !r->console->json) {
        (gives_answer(r->command) ? open_answer_page : open_page)(page, r->console, &r->settings);
        page->look.pauses = page->look.pauses && pauses;
        if (page->handout && can_write(r->command, MEDIUM_SVG))
            page->medium = MEDIUM_SVG;
    }
    if (r->console->json || page->medium == MEDIUM_JSON)
        r->json = &r->json_line;
    if (to_file ? page->medium != MEDIUM_JSON : !r->console->json)
        r->page = page;
    return (!option_syntax(r, &OPTION_TITLE) || read_title(r)) &&
           (!option_syntax(r, &OPTION_SIZE) || read_size(r));
}

/* Puts the contents of the file in page->out. *remark says if they are too much for a slide. */
static bool finish_file(const char **remark, output_page *page, problem *why) {
    static const char *const REMARKS[] = {
        [SLIDE_FITS] = "",
        [SLIDE_SHRINKS] = "; it shrinks to fit a slide",
        [SLIDE_OVERLAYS] = "; in a beamer frame it may take several slides",
        [SLIDE_NEEDS_BREAKS] = "; a beamer frame needs [allowframebreaks] for it"};
    if (page->medium == MEDIUM_TEX) {
        document_take_code(page->document, &page->out);
        *remark = REMARKS[latex_document(&page->out, page)];
    } else if (page->medium == MEDIUM_SVG) {
        const block *picture = document_picture(page->document);
        EACH (const block, each, page->document->blocks)
            if (!picture && each->kind > BLOCK_PARAGRAPH)
                return FAIL(why, "this answer has no picture; .tex and .txt take its words");
        text_truncate(&page->out, 0);
        text_add(&page->out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        figure_write(&page->out, page, picture);
    }
    return true;
}

bool deliver_pages(request *r) {
    console *c = r->console;
    const char *remark = "";
    if (r->own_page.refusal)
        return FAIL(r->why, "%s", r->own_page.refusal);
    if (r->path.length &&
        (!finish_file(&remark, &r->own_page, r->why) ||
         !c->host->write_file(r->path.bytes, r->page ? &r->page->out : r->json, r->why)))
        return BLAME(r->why, option_place(r, &OPTION_TO));
    if (c->json)
        c->host->show(c, r->json);
    else if (!r->path.length)
        show_page(c, &r->own_page);
    else
        c->host->note(c, phrase(&r->own_page, "wrote %s%s%s", r->path.bytes,
                                r->incomplete ? "; the answer is incomplete" : "", remark));
    return true;
}
