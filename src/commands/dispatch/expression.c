#include "commands/dispatch/expression.h"

#include <string.h>

#include "base/utf8.h"
#include "commands/dispatch/sweep.h"
#include "commands/dispatch/value_text.h"
#include "json/session.h"

enum { MOST_UNFOLDED_LINES = 200, FOLDED_LINES = 4 };

/* Breaks lines between the items, unless one is longer than a line. */
static void wrap_list(output_page *page, const char *written) {
    static const char JOIN[] = " \\\n";
    slong room = page->look.width - 2;
    LOCAL(text, line);
    page->look.width = room;
    for (const char *rest = written; *rest;) {
        slong used = 0;
        text_truncate(&line, 0);
        while (*rest) {
            size_t length = strcspn(rest, ",");
            length += rest[length] != 0;
            length += strspn(rest + length, "],");
            used += utf8_width(rest, length);
            if (line.length && used > room)
                break;
            text_append(&line, rest, length);
            rest += length;
        }
        wrap_value(page, "", "", line.bytes);
        if (*rest) {
            text_truncate(&page->out, page->out.length - 1);
            text_add(&page->out, JOIN);
        }
    }
    page->look.width = room + 2;
}

static void show_value(request *r, const value *v, bool full) {
    output_page *page = r->page;
    LOCAL(text, written);
    write_value(&written, v, &page->look, true);
    slong width = min_slong(page->look.width, 2L * DEFAULT_WIDTH),
          lines = (slong)written.length / width;
    bool folds = !full && lines > MOST_UNFOLDED_LINES && !r->console->html &&
                 r->console->host->shows_on_terminal();
    const char *shown = folds ? brief_value(page, v, (FOLDED_LINES - 1) * width) : written.bytes;
    if (v->kind == VALUE_LIST && !page->document) /* a document breaks its own lines */
        wrap_list(page, shown);
    else
        wrap_value(page, "", "", shown);
    if (folds)
        leave_note(&r->in, "(folded; to see all of it, type _, full=1)");
}

static bool run_expression(request *r) {
    bool full = false;
    if (!option_flag(&full, r, &OPTION_FULL))
        return false;
    r->answer = evaluate(&r->in, r->statement->body);
    if (!r->answer)
        return false;
    if (r->json) {
        LOCAL(text, written);
        write_plain_value(&written, r->answer, &r->settings);
        json_value(r->json, written.bytes);
    }
    if (r->page)
        show_value(r, r->answer, full);
    return true;
}

const command EXPRESSION_COMMAND = {.name = "an expression",
                                    .run = run_expression,
                                    .role = WORD_PLAIN,
                                    .options = OPTIONS(SOLVER_OPTIONS, &OPTION_FULL)};

static value *answer_of(const scope *in, const command *asked, const syntax_node *arguments,
                        slong unnamed) {
    LOCAL(request, r);
    r.wants_answer = true;
    if (!request_open(&r, in, asked, arguments, unnamed))
        return NULL;
    if (option_syntax(&r, &OPTION_TO))
        return REFUSE(in, "a value is not written to a file; to= is for the command");
    if (!run_or_sweep(&r))
        return NULL;
    if (r.incomplete)
        return REFUSE(
            in, "the answer is undecided, so it has no value; the command '%s' shows what is known",
            asked->name);
    return value_take(&r.answer);
}

value *ask_command(const scope *in, const char *name, const syntax_node *arguments) {
    return answer_of(in, find_command(name, strlen(name)), arguments,
                     syntax_count(in->statement, arguments));
}

value *evaluate_with_options(const scope *in) {
    const statement *s = in->statement;
    return s->options ? answer_of(in, &EXPRESSION_COMMAND, syntax_at(s, s->options), 0)
                      : evaluate(in, s->body);
}
