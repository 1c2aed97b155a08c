/* The settings by name, for `set`, options, flags, `save` and completion. */
#ifndef NODAL_COMMANDS_DISPATCH_SETTING_H
#define NODAL_COMMANDS_DISPATCH_SETTING_H

#include "lang/evaluate.h"

enum { MOST_SETTING_WORDS = 3 };

typedef struct {
    const char *name, *summary;
    const char *expression; /* what else it takes beside its words, or NULL */
    const char *words[MOST_SETTING_WORDS + 1];
} setting_entry;

/* Ends with an entry that has no name. */
extern const setting_entry SETTINGS[];

const setting_entry *find_setting(const char *name, size_t length);
/* `name` is that of a setting. If it fails, nothing is changed. */
bool change_setting(settings *target, const scope *in, const char *name, syntax_index given);
/* The word that a setting has; NULL if it has an expression. */
const char *setting_word(const session *s, const setting_entry *entry);
/* The expression that a setting has, as a reference. */
value *setting_value(const session *s, const setting_entry *entry);

#endif
