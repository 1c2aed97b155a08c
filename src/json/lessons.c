#include "json/lessons.h"

#include "json/line.h"

void json_begin_lessons(text *out) {
    json_begin(out, "lessons");
    text_add(out, KEY("lessons") "[");
}

void json_listed_lesson(text *out, const char *name, const char *title) {
    text_add(out, out->bytes[out->length - 1] == '[' ? "" : ",");
    json_string(out, FIRST_KEY("name"), name);
    json_string(out, KEY("title"), title);
    text_add(out, "}");
}

void json_end_lessons(text *out) {
    json_end(out, "]");
}

void json_lesson(text *out, const char *name, const char *script) {
    json_begin(out, "lessons");
    json_string(out, KEY("name"), name);
    json_string(out, KEY("script"), script);
    json_end(out, "");
}
