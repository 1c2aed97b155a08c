/* The turns are gathered in batches. A batch runs on all cores, and is then shown in order and
 * forgotten. Batches grow while they are quick and their answers short, so that the first answers
 * come at once and memory stays constant. */
#include "commands/dispatch/sweep.h"

#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/limits.h"
#include "base/parallel.h"
#include "base/progress.h"
#include "commands/dispatch/count_table.h"
#include "commands/dispatch/pages.h"
#include "commands/dispatch/setting.h"
#include "lang/equation.h"
#include "lang/list.h"
#include "lang/walk.h"

enum { LARGEST_BATCH = 2048, SHARES_PER_THREAD = 32, BATCH_BYTES = 1 << 22 };
static const double BATCH_SECONDS = 0.1;

typedef struct {
    request *whole;
    swept_options swept;
    pin polynomial; /* the subject, if it is the same in each turn */
    bool has_table, is_left;
    count_table table;
    value *items[MOST_SWEPT]; /* those of the turn that is being made; borrowed */
    bool is_sieved;
    VECTOR(turn) batch;
    const value *outermost;
    slong reached, reported; /* places in that list */
    slong batch_size, share, shown;
    size_t typeset_bytes; /* of the document, in a sweep to TeX */
} sweep;

static void sweep_clear(sweep *s) {
    EACH (turn, t, s->batch)
        turn_clear(t);
    free(s->batch.items);
    value_drop(&s->polynomial.held);
    count_table_clear(&s->table);
}

static void run_share(void *context, slong index) {
    sweep *s = context;
    const request *r = s->whole;
    int threads = (int)max_slong(r->console->threads / s->batch.count, 1);
    bool was_muted = progress_mute(true);
    for (slong i = index * s->share; i < min_slong((index + 1) * s->share, s->batch.count); i++) {
        turn *t = &s->batch.items[i];
        turn_run(t, r, &s->swept, s->polynomial.held ? &s->polynomial : r->in.pins,
                 r->wants_answer || s->has_table, threads);
        if (!t->done)
            break;
    }
    progress_mute(was_muted);
}

/* A file gets the whole at the end, and so does a handout, where a table is one block. */
static void flush(const sweep *s, output_page *page) {
    request *r = s->whole;
    if (!page->out.length)
        return;
    if (takes_parts(r))
        document_lines(r->own_page.document, page->out.bytes);
    else if (r->path.length || (r->console->html && s->has_table))
        text_append(r->json ? r->json : &r->own_page.out, page->out.bytes, page->out.length);
    else
        r->console->host->show(r->console, &page->out);
    text_truncate(&page->out, 0);
}

static void show_turn(sweep *s, output_page *page, turn *t) {
    console *c = s->whole->console;
    tone shade = t->typeset.blocks.count ? TONE_STRONG : TONE_ACCENT;
    bool is_value = s->whole->command->role == WORD_PLAIN;
    if (!c->json && !s->whole->json) {
        const char *label = painted(page, shade, turn_label(page, t, &s->swept));
        text_format(&page->out, is_value ? "%s%s: " : "%s%s\n", s->shown && !is_value ? "\n" : "",
                    label);
    }
    text_append(&page->out, text_string(&t->shown), t->shown.length);
    if (t->markup.length) {
        flush(s, page);
        c->host->show_html(c, &t->markup);
    } else if (t->typeset.blocks.count) {
        flush(s, page);
        document_take(s->whole->own_page.document, &t->typeset);
    }
}

static bool take_turn(sweep *s, output_page *page, turn *t) {
    request *r = s->whole;
    if (!t->done || (r->wants_answer && t->incomplete)) {
        problem_describe(r->why, "at %s: %s", turn_label(page, t, &s->swept),
                         t->done ? "the answer is undecided" : t->why->message);
        return !t->done && t->why->located && BLAME(r->why, t->why->where);
    }
    for (const char *line = t->notes.bytes, *end; line && (end = strchr(line, '\n'));
         line = end + 1)
        leave_note(&r->in, "%.*s", (int)(end - line), line);
    r->incomplete = r->incomplete || t->incomplete;
    SWAP(value *, r->subject, t->subject);
    if (r->wants_answer) {
        list_append(r->answer, value_take(&t->answer));
    } else if (s->has_table) {
        count_table_row(page, &s->table, t);
    } else {
        show_turn(s, page, t);
        SWAP(value *, r->answer, t->answer);
    }
    s->shown++;
    return !r->wants_answer || list_check(r->answer, r->why);
}

static bool run_batch(sweep *s) {
    console *c = s->whole->console;
    LOCAL(output_page, page);
    open_page(&page, c, &s->whole->settings);
    double start = clock_seconds(), bytes = 0;
    s->share = s->batch.count / (SHARES_PER_THREAD * (slong)c->threads) + 1;
    parallel_for((s->batch.count + s->share - 1) / s->share, c->threads, run_share, s);
    double seconds = clock_seconds() - start;
    const document *typeset = s->whole->own_page.document;
    slong blocks_before = typeset ? typeset->blocks.count : 0;
    bool done = true;
    EACH (turn, t, s->batch) {
        bytes += (double)(t->shown.length + t->markup.length + document_bytes(&t->typeset, 0)) +
                 (t->answer ? value_bits(t->answer) / 8 : 0) +
                 (t->subject && !s->polynomial.held ? value_bits(t->subject) / 8 : 0);
        done = done && take_turn(s, &page, t);
        turn_clear(t);
    }
    flush(s, &page);
    s->typeset_bytes += typeset ? document_bytes(typeset, blocks_before) : 0;
    progress_advance(s->reached - s->reported);
    s->reported = s->reached;
    s->batch.count = 0;
    s->batch_size = seconds < BATCH_SECONDS && bytes < BATCH_BYTES
                        ? min_slong(2 * s->batch_size, LARGEST_BATCH)
                        : s->batch_size / 2;
    s->batch_size = max_slong(s->batch_size, c->threads);
    const text *file = s->whole->json ? s->whole->json : &s->whole->own_page.out;
    if (done && file->length + s->typeset_bytes > LIMIT_ANSWER_BITS / 8)
        return FAIL(s->whole->why,
                    "this file would pass the limit of %ld MB; send the output itself to a file",
                    LIMIT_ANSWER_BITS >> 23);
    s->is_left = done && c->unread && !s->whole->wants_answer && !s->whole->path.length;
    return done && !s->is_left;
}

/* One swept option, while those outside it stand at an item. */
typedef struct {
    sweep *sweep;
    int place;
    const scope *in;
    double turns; /* of this option and those outside it */
} level;

static bool sweep_level(sweep *s, int place, const scope *in, double turns);

static slong place_in_range(const value *range, const value *item) {
    LOCAL_INT(place);
    fmpz_sub(place, value_int(item), &range->list.first);
    return fmpz_get_si(place);
}

static bool visit_item(void *context, value *item) {
    const level *at = context;
    sweep *s = at->sweep;
    const option *which = s->swept.options[at->place];
    if (item->kind == VALUE_LIST) {
        bool was_sieved = s->is_sieved;
        s->is_sieved = which == &OPTION_P ? item->list.run != 0 : was_sieved;
        bool done = walk_list(item, which == &OPTION_P, visit_item, context);
        s->is_sieved = was_sieved;
        return done;
    }
    s->items[at->place] = item;
    if (!at->place)
        s->reached = s->outermost->list.run ? place_in_range(s->outermost, item) : s->reached + 1;
    if (at->place + 1 == s->swept.count) {
        turn *t = PUSH(s->batch);
        for (int i = 0; i < s->swept.count; i++)
            t->items[i] = value_keep(s->items[i]);
        t->is_sieved = s->is_sieved && fmpz_abs_fits_ui(value_int(t->items[0]));
        return s->batch.count < s->batch_size || run_batch(s);
    }
    LOCAL(settings, inner);
    settings_set(&inner, at->in->settings);
    const pin fixed = {option_syntax(s->whole, which), item, at->in->pins};
    scope in = *at->in;
    in.settings = &inner;
    in.pins = &fixed;
    return (!which->is_setting || change_setting(&inner, &in, which->name, fixed.index)) &&
           sweep_level(s, at->place + 1, &in, at->turns);
}

static bool sweep_level(sweep *s, int place, const scope *in, double turns) {
    const option *which = s->swept.options[place];
    HELD(list) = evaluate(in, option_syntax(s->whole, which));
    if (!list)
        return false;
    level at = {s, place, in, turns * (double)max_slong(list_length(list), 1)};
    if (at.turns > LIMIT_RANGE)
        return FAIL_AT(in->why, option_place(s->whole, which),
                       "this sweep would pass the limit of %ld turns", LIMIT_RANGE);
    if (!place) {
        s->outermost = list;
        progress_begin("sweeping", list_length(list));
    }
    if (s->has_table)
        count_table_fit(&s->table, place, list);
    return visit_item(&at, list);
}

static bool may_vary(const statement *s, const syntax_node *node) {
    return node->kind == SYNTAX_APPLICATION ||
           (node->kind == SYNTAX_NAME && span_is(s, node->where, "prec"));
}

/* A polynomial that can be worked out with no field set is the same in each turn. */
static void share_polynomial(sweep *s) {
    const request *r = s->whole;
    const settings fieldless = {.precision = DEFAULT_PRECISION};
    scope in = r->in;
    in.settings = &fieldless;
    if (r->polynomial && !syntax_any(r->statement, r->polynomial, may_vary))
        s->polynomial = (pin){r->polynomial, evaluate_equation(&in, r->polynomial), r->in.pins};
}

/* The turns then write as they would to a plain screen, and the file takes it all. For TeX, colours
 * mark the headings. */
static bool open_file(request *r) {
    if (!open_pages(r))
        return false;
    if (r->page && r->page->medium != MEDIUM_TEXT && r->page->medium != MEDIUM_TEX)
        return FAIL_AT(r->why, option_place(r, &OPTION_TO),
                       "a sweep draws no picture; it writes .txt, .tex or .json");
    if (r->page && r->json)
        return FAIL_AT(r->why, option_place(r, &OPTION_TO),
                       "with --json a sweep writes only .json");
    r->settings.color = takes_parts(r) ? COLOR_ALWAYS : COLOR_NEVER;
    r->settings.width = r->own_page.look.width;
    r->settings.unicode = r->own_page.look.unicode;
    return true;
}

static bool run_sweep(sweep *s) {
    request *r = s->whole;
    console *c = r->console;
    if (option_syntax(r, &OPTION_TO) && !open_file(r))
        return false;
    /* A list may use the settings that are not swept: from=roots(f), p=7. */
    if (!is_swept(&s->swept, &OPTION_P) && option_syntax(r, &OPTION_P) &&
        !change_setting(&r->settings, &r->in, "p", option_syntax(r, &OPTION_P)))
        return false;
    s->has_table =
        !r->wants_answer && !c->json && !r->json && strcmp(r->command->name, "count") == 0;
    s->table =
        (count_table){&s->swept, .noun = option_syntax(r, &OPTION_MOD) ? "solution" : "root"};
    s->batch_size = c->threads;
    r->answer = r->wants_answer ? value_new(VALUE_LIST) : NULL;
    share_polynomial(s);
    if (!sweep_level(s, 0, &r->in, 1)) {
        /* What came before a bad item is still shown, and may hold an earlier failure. */
        if (s->batch.count)
            (void)run_batch(s);
        return false;
    }
    if (s->batch.count && !run_batch(s))
        return false;
    if (!s->shown && !r->wants_answer)
        leave_note(&r->in, "there is nothing to sweep: %s",
                   is_swept(&s->swept, &OPTION_P)
                       ? "a list is empty, or the range of p holds no prime"
                       : "a list is empty");
    if (s->shown && s->has_table) {
        LOCAL(output_page, page);
        open_page(&page, c, &r->settings);
        count_table_end(&page, &s->table);
        flush(s, &page);
    }
    if (!r->path.length && r->own_page.out.length)
        c->host->show(c, &r->own_page.out);
    return !r->path.length || deliver_pages(r);
}

bool run_or_sweep(request *r) {
    swept_options swept = {0};
    if (!find_swept(&swept, r))
        return false;
    if (!swept.count)
        return request_run(r);
    LOCAL(sweep, s);
    s.whole = r;
    s.swept = swept;
    return run_sweep(&s) || s.is_left || BLAME(r->why, r->statement->whole);
}
