// Every figure that the report gives for its own package.
#include "check.h"

#define CLAUSE_1 "(x^2+y^2-1 = 0 and x*y-1/4 < 0)"
#define RELAXED_1 "(x^2+y^2-1 < 0 and x*y-1/4 < 0)"
#define OR_2 " or ((x-4)^2+(y-1)^2-1 = 0 and (x-4)*(y-1)-1/4 < 0)"
#define OR_3 " or ((x+4)^2+(y+1)^2-1 = 0 and (x+4)*(y+1)-1/4 < 0)"
#define PLANE "order x < y;"
#define FINER "order x < y < z < w; x+y+z+w = 0 and z*y-x^2*w < 0;"
#define NULLIFIED "order x < y < z < w; z+y*w = 0 and y*x+1 < 0 and w*(z+1)+1 < 0;"

static const struct figure {
    const char *name, *text, *invariance, *lift_all;
    int64_t level, cells;
} figures[] = {
    {"circle and hyperbola", CIRCLE_HYPERBOLA, "sign", "false", 2, 83},
    {"circle and hyperbola", CIRCLE_HYPERBOLA, "sign", "false", 1, 15},
    {"circle and hyperbola", CIRCLE_HYPERBOLA, "ec", "false", 2, 53},
    {"circle and hyperbola", CIRCLE_HYPERBOLA, "ec", "false", 1, 13},
    {"circle and hyperbola, lift-all", CIRCLE_HYPERBOLA, "ec", "true", 2, 69},
    {"phi1", PLANE CLAUSE_1, "sign", "false", 2, 83},
    // Table 1 prints 69 here, which is the count when every polynomial is lifted with.
    {"phi1", PLANE CLAUSE_1, "ec", "false", 2, 53},
    {"phi1, lift-all", PLANE CLAUSE_1, "ec", "true", 2, 69},
    {"phi1", PLANE CLAUSE_1, "tti", "false", 2, 53},
    {"phi2", PLANE CLAUSE_1 OR_2, "sign", "false", 2, 317},
    {"phi2", PLANE CLAUSE_1 OR_2, "ec", "false", 2, 145},
    {"phi2, lift-all", PLANE CLAUSE_1 OR_2, "ec", "true", 2, 249},
    {"phi2", PLANE CLAUSE_1 OR_2, "tti", "false", 2, 105},
    {"phi3", PLANE CLAUSE_1 OR_2 OR_3, "sign", "false", 2, 695},
    {"phi3", PLANE CLAUSE_1 OR_2 OR_3, "ec", "false", 2, 237},
    {"phi3", PLANE CLAUSE_1 OR_2 OR_3, "tti", "false", 2, 157},
    {"phi1, relaxed", PLANE RELAXED_1, "tti", "false", 2, 83},
    {"phi2, relaxed", PLANE RELAXED_1 OR_2, "tti", "false", 2, 183},
    {"phi3, relaxed", PLANE RELAXED_1 OR_2 OR_3, "tti", "false", 2, 283},
    {"finer check", FINER, "sign", "false", 4, 557},
    {"finer check", FINER, "ec", "false", 4, 165},
    {"nullified constraint", NULLIFIED, "sign", "false", 4, 927},
    {"nullified constraint", NULLIFIED, "ec", "false", 4, 467},
    {"nullified constraint", NULLIFIED, "ec", "false", 3, 169},
};

// The size of the stack that holds a point.
static int64_t stack_at(const cylcad_decomposition *cad, const char *point) {
    cylcad_cell *cell = cylcad_decomposition_locate(cad, point, NULL), *base = cylcad_cell_parent(cell);
    int64_t size = cylcad_cell_child_count(base);
    OK(cylcad_cell_free(cell));
    OK(cylcad_cell_free(base));
    return size;
}

// The constraint vanishes identically over five cells, and only there do the others split a stack.
static void nullified_constraint(void) {
    cylcad_decomposition *cad = decompose(NULLIFIED, OPTIONS("invariance", "ec"));
    cylcad_poly *coefficients = cylcad_poly_parse("y^2+z^2");
    int nullified = 0;
    for (int64_t number = 0; number < cylcad_decomposition_cell_count(cad, 3); number++) {
        cylcad_cell *cell = cylcad_decomposition_cell(cad, 3, number);
        nullified += cylcad_cell_sign_of(cell, coefficients, NULL) == 0;
        OK(cylcad_cell_free(cell));
    }
    EQUAL(nullified, 5);
    EQUAL(stack_at(cad, "0, 0, 0, 0"), 3);
    EQUAL(stack_at(cad, "0, 0, -2, 0"), 1);
    OK(cylcad_poly_free(coefficients));
    OK(cylcad_decomposition_free(cad));
}

int main(void) {
    for (const struct figure *figure = figures; figure < figures + COUNT(figures); figure++) {
        cylcad_options *options = OPTIONS("invariance", figure->invariance, "lift-all", figure->lift_all);
        cylcad_decomposition *cad = decompose(figure->text, options);
        CHECK(cad);
        int64_t cells = cylcad_decomposition_cell_count(cad, figure->level);
        printf("%-32s %-4s R^%d %4d\n", figure->name, figure->invariance, (int)figure->level, (int)cells);
        EQUAL(cells, figure->cells);
        OK(cylcad_decomposition_free(cad));
    }
    nullified_constraint();
    EQUAL(cylcad_handle_count(), 0);
    return 0;
}
