// Loads the library that the argument names, unloads it while a job runs, and loads it again.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <unistd.h>

#define LAST_ERROR ""
#include "check.h"

#define CALL(name) (__extension__(__typeof__(&name)) dlsym(library, #name))

int main(int count, char **arguments) {
    EQUAL(count, 2);
    for (int round = 0; round < 6; round++) {
        void *library = dlopen(arguments[1], RTLD_NOW | RTLD_LOCAL);
        CHECK(library);
        cylcad_problem *problem = CALL(cylcad_problem_parse)(LARGE_NUMBERS, NULL);
        cylcad_decomposition *cad = CALL(cylcad_problem_decompose)(problem, NULL);
        EQUAL(CALL(cylcad_decomposition_cell_count)(cad, 2), 53);
        cylcad_problem *endless = CALL(cylcad_problem_parse)(ENDLESS, NULL);
        cylcad_job *job = CALL(cylcad_problem_decompose_start)(endless, NULL);
        EQUAL(CALL(cylcad_job_wait)(job, 20), 0);
        OK(CALL(cylcad_job_free)(job));
        EQUAL(dlclose(library), 0);
        // In the longer pause, idle threads wake up and end.
        usleep(round % 3 == 0 ? 400000 : 1000);
    }
    return 0;
}
