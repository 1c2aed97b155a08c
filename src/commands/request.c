/* From a command's arguments to a request, and from its pages to the console and a file. */
#include <stdlib.h>
#include <string.h>

#include "commands/command.h"
#include "commands/setting.h"

static const char *const EXTENSIONS[] = {[MEDIUM_TEXT] = ".txt",
                                         [MEDIUM_JSON] = ".json",
                                         [MEDIUM_SVG] = ".svg",
                                         [MEDIUM_TEX] = ".tex",
                                         [MEDIUM_DOT] = ".dot"};

static void request_clear(request *r) {
    EACH_PAGE (page, r)
        output_page_clear(page);
    settings_clear(&r->settings);
    value_drop(&r->subject);
    factor_list_clear(&r->typed);
    text_clear(&r->path);
}

span option_place(const request *r, option which) {
    return syntax_at(r->statement, r->given[which])->where;
}

bool option_bounded(slong *out, request *r, option which, slong least, slong most) {
    if (!r->given[which])
        return true;
    HELD(v) = evaluate(&r->in, r->given[which]);
    return v && (value_to_bounded(out, v, OPTIONS[which].name, least, most, r->why) ||
                 BLAME(r->why, option_place(r, which)));
}

bool option_flag(bool *out, request *r, option which) {
    slong flag = *out;
    if (!option_bounded(&flag, r, which, 0, 1))
        return FAIL(r->why, "%s must be 0 or 1", OPTIONS[which].name);
    *out = flag;
    return true;
}

bool need_equation(request *r) {
    if (!settings_check_field(&r->settings, r->why))
        return BLAME(r->why, r->statement->word);
    return r->subject->terms.count ||
           FAIL_AT(r->why, r->subject_place, "the polynomial is 0, so every number is a root");
}

void text_argument(text *out, span *place, const request *r) {
    syntax_index first = syntax_at(r->statement, r->statement->body)->first;
    *place = first ? syntax_at(r->statement, first)->where : r->statement->word;
    text_add(out, "");
    if (first)
        string_contents(out, r->statement, *place);
}

bool read_path(text *path, const request *r, span place) {
    LOCAL(text, typed);
    string_contents(&typed, r->statement, place);
    if (!typed.length || strlen(typed.bytes) < typed.length)
        return FAIL_AT(r->why, place, "this is not a file name");
    const char *home = strncmp(typed.bytes, "~/", 2) == 0 ? getenv("HOME") : NULL;
    text_format(path, "%s%s", home ? home : "", typed.bytes + (home != NULL));
    return true;
}

/* The name, if the argument is `name = value`. */
static const syntax_node *name_in(const statement *s, const syntax_node *argument) {
    bool named =
        argument->kind == SYNTAX_EQUATION && syntax_at(s, argument->first)->kind == SYNTAX_NAME;
    return named ? syntax_at(s, argument->first) : NULL;
}

static option find_option(const statement *s, span name, unsigned among) {
    option which = 0;
    while (which < OPTION_COUNT && !((among & BIT(which)) && span_is(s, name, OPTIONS[which].name)))
        which++;
    return which;
}

static bool reject_option(const request *r, span name) {
    suggestion search = {.word = r->statement->source + name.start,
                         .length = (size_t)(name.end - name.start)};
    LOCAL(text, known);
    for (option which = 0; which < OPTION_COUNT; which++) {
        if (r->command->options & BIT(which)) {
            suggestion_offer(&search, OPTIONS[which].name);
            text_format(&known, "%s%s", known.length ? ", " : "", OPTIONS[which].name);
        }
    }
    if (search.best)
        return FAIL_AT(r->why, name, "%s has no option '%.*s'; did you mean '%s'?",
                       r->command->name, SPAN_TEXT(r->statement, name), search.best);
    return FAIL_AT(r->why, name, "%s has no option '%.*s'; it takes %s", r->command->name,
                   SPAN_TEXT(r->statement, name), known.length ? known.bytes : "none");
}

/* The option that an argument without a name stands for, at this position after the polynomial. */
static option option_by_position(const command *called, slong position) {
    const option *which = called->unnamed;
    for (; which && position && *which != OPTION_COUNT; position--)
        which++;
    return which ? *which : OPTION_COUNT;
}

static bool reject_unnamed(const request *r, span place) {
    if (!r->command->options)
        return FAIL_AT(r->why, place, "%s takes no argument", r->command->name);
    return FAIL_AT(r->why, place, "an option needs its name here, as in %s; see 'help %s'",
                   r->command->options & BIT(OPTION_MOD) ? "mod=27"
                   : r->command->options & BIT(OPTION_P) ? "p=3"
                                                         : "to=\"FILE\"",
                   r->command->name);
}

/* Then "roots P = 0" is an equation, though P also spells an option. */
static bool holds_polynomial(const request *r, span name) {
    const value *v = session_lookup(&r->console->session, r->statement->source + name.start,
                                    (size_t)(name.end - name.start));
    return v && v->kind == VALUE_POLYNOMIAL;
}

static bool sort_arguments(request *r, syntax_index *polynomial) {
    const statement *s = r->statement;
    slong position = 0;
    for (syntax_index i = syntax_at(s, s->body)->first; i; i = syntax_at(s, i)->next, position++) {
        const syntax_node *argument = syntax_at(s, i), *name = name_in(s, argument);
        option which = name ? find_option(s, name->where, r->command->options) : OPTION_COUNT;
        bool may_be_unnamed = position < s->unnamed;
        if (!position && may_be_unnamed && r->command->takes_polynomial &&
            (which == OPTION_COUNT || holds_polynomial(r, name->where))) {
            *polynomial = i;
            continue;
        }
        if (name && which == OPTION_COUNT)
            return reject_option(r, name->where);
        if (!name && may_be_unnamed && argument->kind != SYNTAX_EQUATION)
            which = option_by_position(r->command, position - r->command->takes_polynomial);
        if (which == OPTION_COUNT)
            return reject_unnamed(r, argument->where);
        if (r->given[which])
            return FAIL_AT(r->why, argument->where, "%s is given twice", OPTIONS[which].name);
        r->given[which] = name ? argument->last : i;
    }
    return true;
}

static bool read_subject(request *r, syntax_index polynomial) {
    r->subject_place = polynomial ? syntax_at(r->statement, polynomial)->where : r->statement->word;
    r->subject = polynomial ? evaluate_polynomial(&r->in, polynomial)
                            : value_keep(r->console->session.subject);
    if (!r->subject)
        return !polynomial && FAIL_AT(r->why, r->subject_place, "%s needs a polynomial, as in: %s",
                                      r->command->name, r->command->example);
    value_typed_factors(&r->typed, r->subject);
    r->asked.f = &r->subject->terms;
    r->asked.typed = &r->typed;
    return true;
}

void open_page(output_page *page, const console *c, const settings *wanted) {
    page->medium = c->json ? MEDIUM_JSON : MEDIUM_TEXT;
    page->threads = c->threads;
    page->look = c->json ? (style){.width = DEFAULT_WIDTH} : c->host->look(wanted);
    page->look.format = wanted->format;
}

static bool open_file_page(request *r) {
    span place = option_place(r, OPTION_TO);
    if (syntax_at(r->statement, r->given[OPTION_TO])->kind != SYNTAX_STRING)
        return FAIL_AT(r->why, place, "a file name in quotes is needed here");
    if (!read_path(&r->path, r, place))
        return false;
    const char *dot = strrchr(r->path.bytes, '.');
    for (medium kind = MEDIUM_TEXT; dot && kind <= MEDIUM_DOT; kind++) {
        if (can_write(r->command, kind) && same_word(dot, strlen(dot), EXTENSIONS[kind])) {
            output_page *page = &r->pages[r->page_count++];
            page->medium = kind;
            page->threads = r->console->threads;
            page->look =
                (style){.width = kind == MEDIUM_TEXT && r->settings.width ? r->settings.width
                                                                          : DEFAULT_WIDTH,
                        .unicode = kind == MEDIUM_TEXT && r->settings.unicode,
                        .format = r->settings.format};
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

static bool prepare(request *r) {
    syntax_index polynomial = 0;
    if (r->command->role == WORD_COMMAND && !sort_arguments(r, &polynomial))
        return false;
    for (option which = OPTION_P; which <= OPTION_FORMAT; which++)
        if (r->given[which] &&
            !change_setting(&r->settings, &r->in, OPTIONS[which].name, r->given[which]))
            return false;
    r->asked = (equation){.prime = settings_prime(&r->settings),
                          .depth = r->settings.depth,
                          .threads = r->console->threads};
    if (r->console->json || !r->given[OPTION_TO]) {
        output_page *page = &r->pages[r->page_count++];
        bool pauses = r->console->stepping;
        open_page(page, r->console, &r->settings);
        if (!option_flag(&pauses, r, OPTION_STEP))
            return false;
        page->look.pauses = page->look.pauses && pauses;
    }
    return (!r->given[OPTION_TO] || open_file_page(r)) &&
           (!r->command->takes_polynomial || read_subject(r, polynomial));
}

static bool deliver(request *r) {
    console *c = r->console;
    EACH_PAGE (page, r)
        if (page->refusal)
            return FAIL(r->why, "%s", page->refusal);
    output_page *last = &r->pages[r->page_count - 1];
    if (r->path.length && !c->host->write_file(r->path.bytes, &last->out, r->why))
        return BLAME(r->why, option_place(r, OPTION_TO));
    if (c->json || !r->path.length)
        c->host->show(c, &r->pages[0].out);
    else
        c->host->note(c, phrase(last, "wrote %s%s", r->path.bytes,
                                r->incomplete ? "; the answer is incomplete" : ""));
    return true;
}

bool run_command(console *c, const statement *s, problem *why) {
    LOCAL(request, r);
    r.console = c;
    r.command = find_command(s->source + s->word.start, (size_t)(s->word.end - s->word.start));
    r.statement = s;
    r.why = why;
    r.in = (scope){s, &c->session, &r.settings, &COMMAND_WORDS, c->threads, why};
    settings_set(&r.settings, &c->session.settings);
    if (!prepare(&r) || !r.command->run(&r) || !deliver(&r))
        return BLAME(why, r.subject ? r.subject_place : s->whole);
    if (r.subject)
        session_set_subject(&c->session, r.subject);
    c->incomplete = c->incomplete || r.incomplete;
    return true;
}
