#include "shell/flags.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "base/limits.h"
#include "base/utf8.h"
#include "commands/dispatch/command.h"
#include "commands/dispatch/setting.h"
#include "shell/output.h"

static const char USAGE[] =
    "usage: nodal [OPTIONS] [FILE | -e STATEMENTS]...\n"
    "\n"
    "Solves polynomial equations over the p-adic numbers, Q, the reals and Z/N.\n"
    "With no script: a prompt on a terminal, otherwise statements from stdin (-).\n"
    "\n"
    "  -e STATEMENTS   run these; may be repeated\n"
    "  -p PRIME        the field: a prime, or inf for the reals\n"
    "  --prec N        significant digits (default 10)\n"
    "  --json          one line of JSON for each answer or error\n"
    "  --html          the scripts as one web page, with answers and pictures\n"
    "  --keep-going    go on after an error in a script\n"
    "  --echo          show each statement after a prompt\n"
    "  --step          show comments too, and run one statement at each Enter\n"
    "  -i              give a prompt after the scripts\n"
    "  -q              no banner, notes or progress\n"
    "  --color=WHEN    auto, always or never\n"
    "  --unicode       draw with box characters, braille and superscripts\n"
    "  --width N       break lines at N columns; 0 never breaks them\n"
    "  --threads N     use at most N threads (default: all cores)\n"
    "  --help, --version\n"
    "\n"
    "Exit status: 0 done, 1 a statement failed, 2 wrong usage, 3 an answer is\n"
    "incomplete, 130 interrupted.\n"
    "\n"
    "Example: nodal -e 'roots x^(10^100) - 10x + 738, p=3'\n"
    "'nodal -e help' lists the commands, and 'nodal -e tour' is a first lesson.\n";

enum {
    FLAG_FILE = 1,
    FLAG_PREC = 256,
    FLAG_JSON,
    FLAG_HTML,
    FLAG_KEEP_GOING,
    FLAG_ECHO,
    FLAG_STEP,
    FLAG_COLOR,
    FLAG_UNICODE,
    FLAG_WIDTH,
    FLAG_THREADS,
    FLAG_VERSION
};

static const struct option LONG_FLAGS[] = {
    {"prec", required_argument, NULL, FLAG_PREC},
    {"json", no_argument, NULL, FLAG_JSON},
    {"html", no_argument, NULL, FLAG_HTML},
    {"keep-going", no_argument, NULL, FLAG_KEEP_GOING},
    {"echo", no_argument, NULL, FLAG_ECHO},
    {"step", no_argument, NULL, FLAG_STEP},
    {"color", required_argument, NULL, FLAG_COLOR},
    {"unicode", no_argument, NULL, FLAG_UNICODE},
    {"width", required_argument, NULL, FLAG_WIDTH},
    {"threads", required_argument, NULL, FLAG_THREADS},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, FLAG_VERSION},
    {0},
};

void invocation_clear(invocation *call) {
    free(call->scripts.items);
}

void complain(const char *format, ...) {
    LOCAL(text, raw);
    LOCAL(text, line);
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&raw, format, arguments);
    va_end(arguments);
    text_add(&line, "nodal: ");
    utf8_add_printable(&line, raw.bytes, raw.length);
    text_add(&line, "\n");
    output_message(line.bytes, line.length);
}

/* The argument is an expression of the language, so that -p 2^127-1 works. With no setting, it is
 * the number of threads. */
static bool apply_expression(console *c, const char *setting, const char *argument, problem *why) {
    LOCAL(passage, p);
    LOCAL(statement, s);
    token_range range = {0, 0};
    p.words = &COMMAND_WORDS;
    if (utf8_is_valid(argument, strlen(argument)))
        passage_add_line(&p, argument, strlen(argument));
    passage_finish(&p);
    if (!next_statement(&range, &p) || range.end < p.tokens.count)
        return FAIL(why, "one value is needed");
    if (!parse_statement(&s, &p, range, &c->session, why))
        return false;
    if (s.kind != STATEMENT_EXPRESSION)
        return FAIL(why, "one value is needed");
    const scope in = {&s, &c->session, &c->session.settings, &COMMAND_WORDS, 1, .why = why};
    if (setting)
        return change_setting(&c->session.settings, &in, setting, s.body);
    slong threads;
    HELD(v) = evaluate(&in, s.body);
    if (!v || !value_to_bounded(&threads, v, "the number of threads", 1, LIMIT_THREADS, why))
        return false;
    c->threads = (int)threads;
    return true;
}

static bool apply_value(console *c, const char *flag, const char *setting, const char *argument) {
    problem why = {0};
    if (apply_expression(c, setting, argument, &why))
        return true;
    complain("%s %.60s: %s", flag, argument, why.message);
    return false;
}

static bool answer(invocation *call, const char *words) {
    output_add(words, strlen(words));
    return call->answered = true;
}

static bool apply_flag(invocation *call, shell *sh, int flag, const char *argument) {
    console *c = &sh->console;
    switch (flag) {
    case 'e':
    case FLAG_FILE:
        *PUSH(call->scripts) = (script_argument){argument, flag == FLAG_FILE};
        return true;
    case 'p':
        return apply_value(c, "-p", "p", argument);
    case FLAG_PREC:
        return apply_value(c, "--prec", "prec", argument);
    case FLAG_COLOR:
        return apply_value(c, "--color", "color", argument);
    case FLAG_WIDTH:
        return apply_value(c, "--width", "width", strcmp(argument, "0") == 0 ? "none" : argument);
    case FLAG_THREADS:
        return apply_value(c, "--threads", NULL, argument);
    case FLAG_UNICODE:
        return c->session.settings.unicode = true;
    case FLAG_JSON:
        return c->json = true;
    case FLAG_HTML:
        return c->html = true;
    case FLAG_KEEP_GOING:
        return sh->keep_going = true;
    case FLAG_ECHO:
        return sh->echo = true;
    case FLAG_STEP:
        return c->stepping = true;
    case 'i':
        return call->interactive = true;
    case 'q':
        return sh->quiet = true;
    case FLAG_VERSION:
        return answer(call, "nodal " NODAL_VERSION "\n");
    default:
        return answer(call, USAGE);
    }
}

static void reject_flag(const char *word, bool lacks_value) {
    suggestion search = {.word = word + strspn(word, "-")};
    search.length = strcspn(search.word, "=");
    for (const struct option *known = LONG_FLAGS; known->name; known++)
        suggestion_offer(&search, known->name);
    if (lacks_value)
        complain("%s needs a value; see 'nodal --help'", word);
    else if (search.best)
        complain("unknown option '%s'; did you mean '--%s'?", word, search.best);
    else
        complain("unknown option '%s'; see 'nodal --help'", word);
}

bool read_flags(invocation *call, shell *sh, int count, char **arguments) {
    for (int flag, next = optind;
         !call->answered &&
         (flag = getopt_long(count, arguments, "-:e:p:iqh", LONG_FLAGS, NULL)) != -1;
         next = optind) {
        if (flag == '?' || flag == ':') {
            reject_flag(arguments[next], flag == ':');
            return false;
        }
        if (!apply_flag(call, sh, flag, optarg))
            return false;
    }
    for (; optind < count; optind++)
        *PUSH(call->scripts) = (script_argument){arguments[optind], true};
    if (sh->console.html && !call->answered && (sh->console.json || call->interactive)) {
        complain("--html cannot go with %s", sh->console.json ? "--json" : "-i");
        return false;
    }
    return true;
}
