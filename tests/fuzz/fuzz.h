// What the fuzz targets share. A find is a crash, a hang, or the status of an internal error.
#define _POSIX_C_SOURCE 200809L
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <cylcad.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(int holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "%s: %s\n", what, cylcad_error_message());
        abort();
    }
}

// Checks the last call, which failed if `result` is null.
static int succeeded(const void *result) {
    require(result || cylcad_error_status() != CYLCAD_ERROR_INTERNAL, "an internal error");
    return result != NULL;
}

static const cylcad_options *limits(void) {
    static cylcad_options *options;
    if (!options) {
        options = cylcad_options_new();
        cylcad_options_set(options, "timeout", "0.05");
        cylcad_options_set(options, "max-memory", "100MB");
        cylcad_options_set(options, "max-cells", "300");
        cylcad_options_set(options, "threads", "1");
    }
    return options;
}

// The path of a file that holds the input and then `ending`. Its extension names the reader.
static const char *as_file(const uint8_t *data, size_t size, const char *ending) {
    static char path[64];
    const char *extension = strcmp(READER, "smtlib") == 0 ? "smt2" : READER;
    snprintf(path, sizeof path, "/tmp/cylcad-fuzz-%ld.%s", (long)getpid(), extension);
    unlink(path);
    FILE *file = fopen(path, "wbx");
    require(file && fwrite(data, 1, size, file) == size && fputs(ending, file) >= 0 && fclose(file) == 0, path);
    return path;
}
