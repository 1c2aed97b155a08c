#include "json/session.h"

#include "json/line.h"

static void json_one_string(text *out, const char *command, const char *key, const char *string) {
    json_begin(out, command);
    json_string(out, key, string);
    json_end(out, "");
}

void json_value(text *out, const char *written) {
    json_one_string(out, "value", KEY("text"), written);
}

void json_help(text *out, const char *page) {
    json_one_string(out, "help", KEY("text"), page);
}

void json_file(text *out, const char *command, const char *path) {
    json_one_string(out, command, KEY("file"), path);
}

void json_tour(text *out, const char *script) {
    json_one_string(out, "tour", KEY("script"), script);
}

void json_quit(text *out) {
    json_begin(out, "quit");
    json_end(out, "");
}

void json_begin_settings(text *out) {
    json_begin(out, "set");
    text_add(out, KEY("settings") "{");
}

void json_begin_names(text *out) {
    json_begin(out, "vars");
    text_add(out, KEY("names") "{");
}

void json_member(text *out, const char *name, const char *content) {
    json_string(out, out->bytes[out->length - 1] == '{' ? "" : ",", name);
    json_string(out, ":", content);
}

void json_end_members(text *out) {
    json_end(out, "}");
}
