#include "json/error.h"

#include "json/line.h"

void json_error(text *out, const char *message, slong line, slong column, const char *file) {
    json_string(out, FIRST_KEY("error") FIRST_KEY("message"), message);
    json_number(out, KEY("line"), line);
    json_number(out, KEY("column"), column);
    if (file)
        json_string(out, KEY("file"), file);
    json_end(out, "}");
}

void json_exhaustion(char *buffer, size_t size, slong line) {
    (void)snprintf(buffer, size,
                   "{\"error\":{\"message\":\"out of memory\",\"line\":%ld,\"column\":1}}\n", line);
}
