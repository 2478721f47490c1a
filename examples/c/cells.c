// Decomposes the plane for a formula, and prints a point of each cell on which it is true.
#include <inttypes.h>
#include <stdio.h>

#include <cylcad.h>

int main(void) {
    cylcad_problem *problem = cylcad_problem_parse("order x < y;"
                                                   "(x^2+y^2 = 1 and x*y < 1/4) or"
                                                   "((x-4)^2+(y-1)^2 = 1 and (x-4)*(y-1) < 1/4);",
                                                   NULL);
    cylcad_decomposition *cad = problem ? cylcad_problem_decompose(problem, NULL) : NULL;
    cylcad_problem_free(problem);
    if (!cad) {
        fprintf(stderr, "%s\n", cylcad_error_message());
        return 1;
    }

    int64_t count = cylcad_decomposition_cell_count(cad, 2);
    printf("%" PRId64 " cells\n", count);
    for (int64_t number = 0; number < count; number++) {
        cylcad_cell *cell = cylcad_decomposition_cell(cad, 2, number);
        if (cylcad_cell_truth(cell, 0) == 1)
            printf("x = %s, y = %s\n", cylcad_cell_decimal(cell, 0, 6, NULL), cylcad_cell_decimal(cell, 1, 6, NULL));
        cylcad_cell_free(cell);
    }
    cylcad_decomposition_free(cad);
    return 0;
}
