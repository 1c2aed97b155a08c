/* The JSON of values, and of the commands that solve nothing. */
#ifndef NODAL_JSON_SESSION_H
#define NODAL_JSON_SESSION_H

#include "base/text.h"

void json_value(text *out, const char *written);
void json_help(text *out, const char *page);
/* For `save` and `load`. */
void json_file(text *out, const char *command, const char *path);
void json_tour(text *out, const char *script);
void json_quit(text *out);

/* `set` and `vars` write an object of strings: one of these, its members, and the end. */
void json_begin_settings(text *out);
void json_begin_names(text *out);
void json_member(text *out, const char *name, const char *content);
void json_end_members(text *out);

#endif
