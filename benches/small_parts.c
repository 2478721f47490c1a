// The mean time of a sign and of a feasible set through the C interface, at a point that changes each time.
// Build it as small_call.c.
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <time.h>

#include <cylcad.h>

enum { CALLS = 20000 };

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e6 + (double)time.tv_nsec / 1e3;
}

int main(void) {
    cylcad_poly *poly = cylcad_poly_parse("x^2*y - 3*x*y^2 + 5*y - 7");
    cylcad_constraint *constraint = cylcad_constraint_from_formula(cylcad_formula_parse("z^2 + x*z - y^2 - 2 < 0"));
    cylcad_assignment *at = cylcad_assignment_new();
    double signs = 0, sets = 0;
    cylcad_assignment_push(at, "x", cylcad_number_parse("3/4", NULL));
    for (int call = 0; call < CALLS; call++) {
        cylcad_number *value = cylcad_number_from_integer(call);
        cylcad_assignment_push(at, "y", value);
        double start = now();
        int32_t sign = cylcad_assignment_sign(at, poly);
        double middle = now();
        cylcad_feasible *set = cylcad_assignment_feasible(at, constraint, "z");
        sets += now() - middle;
        signs += middle - start;
        if (sign != -1 || cylcad_feasible_is_empty(set) != 0) {
            fprintf(stderr, "a wrong result. %s\n", cylcad_error_message());
            return 1;
        }
        cylcad_feasible_free(set);
        cylcad_number_free(value);
        cylcad_assignment_pop(at, 1);
    }
    printf("%.1f microseconds a sign, %.1f a feasible set\n", signs / CALLS, sets / CALLS);
    return 0;
}
