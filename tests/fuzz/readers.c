// Reads any bytes as a problem. What is read must print as text that reads again, and decompose.
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *path = as_file(data, size, "");
    cylcad_problem *problem = cylcad_problem_read(path, limits());
    int read = succeeded(problem);
    unlink(path);
    if (!read) {
        return 0;
    }
    const char *text = cylcad_problem_text(problem);
    if (*text) {
        cylcad_problem *again = cylcad_problem_parse(text, limits());
        require(succeeded(again) || cylcad_error_status() != CYLCAD_ERROR_SYNTAX, "its own text is refused");
        cylcad_problem_free(again);
    }
    if (size < 80) {
        cylcad_decomposition *cad = cylcad_problem_decompose(problem, limits());
        if (succeeded(cad)) {
            cylcad_decomposition_free(cad);
        }
    }
    cylcad_problem_free(problem);
    return 0;
}
