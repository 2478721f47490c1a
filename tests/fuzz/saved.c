// Loads any bytes as a saved file, with a right checksum added so that they get past it, and asks questions.
#include "fuzz.h"

static uint32_t checksum(const uint8_t *data, size_t size) {
    uint32_t sum = 0xffffffffu;
    for (size_t place = 0; place < size; place++) {
        if (data[place] != '\n' && data[place] != '\r') {
            sum ^= data[place];
            for (int bit = 0; bit < 8; bit++) {
                sum = (sum >> 1) ^ (sum & 1 ? 0xedb88320u : 0);
            }
        }
    }
    return ~sum;
}

static void check_text(const char *text) {
    succeeded(*text ? text : NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char ending[32];
    snprintf(ending, sizeof ending, "\"checksum\": \"%08x\"}", checksum(data, size));
    const char *path = as_file(data, size, ending);
    cylcad_decomposition *cad = cylcad_decomposition_load(path, limits());
    if (succeeded(cad)) {
        check_text(cylcad_decomposition_text(cad, "json", limits()));
        check_text(cylcad_decomposition_text(cad, "piecewise", limits()));
        check_text(cylcad_decomposition_text(cad, "saved", limits()));
        cylcad_cell *cell = cylcad_decomposition_locate(cad, "1,1", limits());
        if (succeeded(cell)) {
            cylcad_cell_free(cell);
        }
        cylcad_decomposition_free(cad);
    }
    cylcad_projection *projection = cylcad_projection_load(path, limits());
    if (succeeded(projection)) {
        check_text(cylcad_projection_text(projection, "json", limits()));
        cad = cylcad_projection_lift(projection, limits());
        if (succeeded(cad)) {
            cylcad_decomposition_free(cad);
        }
        cylcad_projection_free(projection);
    }
    unlink(path);
    return 0;
}
