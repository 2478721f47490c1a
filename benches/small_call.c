// The mean time of the report's 53-cell example through the C interface, from text to cell count.
//
//   cc -O2 -Iinclude benches/small_call.c -Ltarget/release -lcylcad -Wl,-rpath,"$PWD/target/release" -o target/small_call
//   target/small_call [CALLS]
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <cylcad.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

int main(int count, char **arguments) {
    int calls = count > 1 ? atoi(arguments[1]) : 2000;
    if (calls < 1) {
        fputs("usage: small_call [CALLS]\n", stderr);
        return 2;
    }
    double start = now();
    for (int call = 0; call < calls; call++) {
        cylcad_problem *problem = cylcad_problem_parse("order x < y; x^2+y^2-4 = 0 and x*y-1 < 0;", NULL);
        cylcad_decomposition *cad = cylcad_problem_decompose(problem, NULL);
        if (cylcad_decomposition_cell_count(cad, 2) != 53) {
            fprintf(stderr, "not 53 cells. %s\n", cylcad_error_message());
            return 1;
        }
        cylcad_decomposition_free(cad);
        cylcad_problem_free(problem);
    }
    printf("%.1f microseconds a call, the mean of %d\n", (now() - start) / calls * 1e6, calls);
    return 0;
}
