// Each part of the C interface, on input whose answers are known by hand.
#include <math.h>

#include "check.h"

// Handles that a test is done with at its end.
#define KEEPER(kind)                                  \
    static cylcad_##kind *kept_##kind[64];            \
    static int kept_##kind##s;                        \
    static cylcad_##kind *kind(cylcad_##kind *made) { \
        CHECK(made && kept_##kind##s < 64);           \
        return kept_##kind[kept_##kind##s++] = made;  \
    }
#define RELEASE(kind)      \
    while (kept_##kind##s) \
    OK(cylcad_##kind##_free(kept_##kind[--kept_##kind##s]))

KEEPER(poly) KEEPER(formula) KEEPER(problem) KEEPER(options) KEEPER(projection)
KEEPER(decomposition) KEEPER(cell) KEEPER(number) KEEPER(job) KEEPER(ranking)
KEEPER(script) KEEPER(question) KEEPER(solution)

#define POLY(text) poly(cylcad_poly_parse(text))
#define PROBLEM(text) problem(cylcad_problem_parse(text, NULL))
#define FORMULA(text) formula(cylcad_formula_parse(text))
#define WITH(...) options(OPTIONS(__VA_ARGS__))
#define SAME(made, text) EQUAL(cylcad_poly_equal(poly(made), POLY(text)), 1)
#define FAILS(call, status) ((void)(call), failed_with(status, __LINE__))

static void failed_with(cylcad_status status, int line) {
    if (cylcad_error_status() != status) {
        fprintf(stderr, "line %d: status %d, not %d. %s\n", line, cylcad_error_status(), status, LAST_ERROR);
        exit(1);
    }
}

static void errors_and_strings(void) {
    EQUAL(cylcad_abi_version(), CYLCAD_ABI_VERSION);
    CHECK(!cylcad_poly_parse("x +\n sin(x)"));
    EQUAL(cylcad_poly_free(NULL), CYLCAD_ERROR_HANDLE);
    EQUAL(cylcad_error_status(), CYLCAD_ERROR_SYNTAX);
    CHECK(strstr(cylcad_error_message(), "2:2: ") && strstr(cylcad_error_message(), "sin"));
    EQUAL(cylcad_poly_term_count((cylcad_poly *)WITH("threads", "1")), CYLCAD_FAILED);
    TEXT(cylcad_error_message(), "the handle is a cylcad_options, not a cylcad_poly");
    EQUAL(cylcad_options_set(WITH("threads", "1"), "speed", "high"), CYLCAD_ERROR_INVALID);
    CHECK(strstr(cylcad_options_describe(), "\ntimeout\tSECONDS\t"));

    const char *first = cylcad_poly_text(POLY("y + y"));
    for (int later = 0; later < 7; later++)
        CHECK(strchr(cylcad_version(), '.'));
    TEXT(first, "2*y");
    TEXT(cylcad_error_message(), "");
}

static void polynomials(void) {
    const int64_t exponents[] = {2, 0, 0, 1, 2, 0}, coefficients[] = {3, INT64_MIN, 4}, negative[] = {-1};
    SAME(cylcad_poly_from_arrays("x, y", 3, exponents, coefficients), "7*x^2 - 2^63*y");
    SAME(cylcad_poly_from_terms("x[1,2], `a,b`", 2, exponents, "-3/4, 100000000000000000000"),
         "10^20*`a,b` - 3/4*x[1,2]^2");
    SAME(cylcad_poly_from_arrays("", 1, NULL, coefficients), "3");
    SAME(cylcad_poly_from_arrays("x", 0, NULL, NULL), "0");
    FAILS(cylcad_poly_from_arrays("x", 1, negative, coefficients), CYLCAD_ERROR_INVALID);
    FAILS(cylcad_poly_from_arrays("x, x", 1, exponents, coefficients), CYLCAD_ERROR_INVALID);
    FAILS(cylcad_poly_from_arrays("2*x", 1, exponents, coefficients), CYLCAD_ERROR_INVALID);
    FAILS(cylcad_poly_from_terms("x", 2, exponents, "1"), CYLCAD_ERROR_INVALID);

    cylcad_poly *x = poly(cylcad_poly_from_name("x")), *two = poly(cylcad_poly_from_integer(2));
    SAME(cylcad_poly_power(poly(cylcad_poly_add(x, two)), 2), "x^2 + 4*x + 4");
    SAME(cylcad_poly_multiply(poly(cylcad_poly_subtract(x, two)), poly(cylcad_poly_negate(x))), "2*x - x^2");
    SAME(cylcad_poly_divide(x, two), "0.5*x");
    EQUAL(cylcad_poly_equal(x, two), 0);
    FAILS(cylcad_poly_divide(two, x), CYLCAD_ERROR_INVALID);

    cylcad_poly *term = POLY("-6/4*`a b`^5");
    EQUAL(cylcad_poly_term_count(term), 1);
    EQUAL(cylcad_poly_variable_count(term), 1);
    TEXT(cylcad_poly_variable(term, 0), "a b");
    TEXT(cylcad_poly_coefficient(term, 0), "-3/2");
    EQUAL(cylcad_poly_exponent(term, 0, 0), 5);
}

// Each connective of x > 0 and y > 0, in the four quadrants.
static void formulae(void) {
    cylcad_formula *a = formula(cylcad_formula_compare(POLY("x"), ">", POLY("0")));
    cylcad_formula *b = formula(cylcad_formula_parse("y > 0"));
    cylcad_problem *all = problem(cylcad_problem_new());
    OK(cylcad_problem_add_formula(all, a));
    OK(cylcad_problem_add_formula(all, b));
    cylcad_problem *pair = problem(cylcad_problem_copy(all));
    cylcad_formula *made[] = {cylcad_formula_not(a),    cylcad_formula_and(a, b),     cylcad_formula_or(a, b),
                              cylcad_formula_xor(a, b), cylcad_formula_implies(a, b), cylcad_formula_iff(a, b),
                              cylcad_formula_constant(7), cylcad_problem_conjunction(pair),
                              cylcad_problem_disjunction(pair)};
    const char *tables[] = {"0011", "0101", "1100", "0001", "0111", "0110", "1101", "1001", "1111", "0001", "0111"};
    for (size_t i = 0; i < COUNT(made); i++)
        OK(cylcad_problem_add_formula(all, formula(made[i])));
    OK(cylcad_problem_set_order(all, "y, x"));
    EQUAL(cylcad_problem_item_count(pair), 2);
    cylcad_decomposition *cad = decomposition(cylcad_problem_decompose(all, NULL));
    TEXT(cylcad_decomposition_variable(cad, 0), "y");
    EQUAL(cylcad_decomposition_formula_count(cad), COUNT(tables));
    const char *points[] = {"-1, -1", "1, -1", "x = 1, y = -1", "1/2, 0.5"};
    for (int point = 0; point < 4; point++) {
        cylcad_cell *found = cell(cylcad_decomposition_locate(cad, points[point], NULL));
        for (size_t i = 0; i < COUNT(tables); i++)
            EQUAL(cylcad_cell_truth(found, (int64_t)i), tables[i][point] - '0');
    }
    TEXT(cylcad_formula_text(formula(cylcad_formula_forall("y", formula(cylcad_formula_exists("x, z", a))))),
         "forall([y], exists([x, z], x > 0))");
    cylcad_formula *whole = formula(cylcad_formula_parse("forall([x, y], x > 0 or y <= 1)"));
    TEXT(cylcad_formula_kind(whole), "forall");
    EQUAL(cylcad_formula_bound_count(whole), 2);
    TEXT(cylcad_formula_bound(whole, 1), "y");
    cylcad_formula *body = formula(cylcad_formula_operand(whole, 0)), *atom = formula(cylcad_formula_operand(body, 1));
    EQUAL(cylcad_formula_operand_count(body), 2);
    TEXT(cylcad_formula_kind(atom), "<=");
    SAME(cylcad_formula_poly(atom), "y - 1");
    OK(cylcad_problem_add_poly(pair, POLY("x*y")));
    OK(cylcad_problem_set_order(pair, "y > x"));
    TEXT(cylcad_problem_text(pair), "order x < y;\nx > 0;\ny > 0;\nx*y;\n");
    EQUAL(cylcad_problem_is_formula(pair, 2), 0);
    SAME(cylcad_problem_poly(pair, 2), "x*y");
    TEXT(cylcad_formula_text(formula(cylcad_problem_formula(pair, 1))), "y > 0");
}

static void cells(void) {
    cylcad_decomposition *cad = decomposition(decompose("order x < y; x^2 = 2; y^2 = x;", OPTIONS("invariance", "sign")));
    TEXT(cylcad_decomposition_invariance(cad), "sign");
    TEXT(cylcad_decomposition_operator(cad), "mccallum");
    TEXT(cylcad_decomposition_fallback(cad), "");
    EQUAL(cylcad_decomposition_poly_count(cad), 2);
    SAME(cylcad_decomposition_poly(cad, 1), "y^2 - x");

    // The point x = sqrt 2, y = sqrt sqrt 2.
    cylcad_cell *point = cell(cylcad_decomposition_find(cad, (const int64_t[]){6, 4}, 2));
    EQUAL(cylcad_cell_level(point), 2);
    EQUAL(cylcad_cell_dimension(point), 0);
    EQUAL(cylcad_cell_index(point, 0), 6);
    EQUAL(cylcad_cell_number(point), 1 + 1 + 1 + 3 + 5 + 3);
    EQUAL(cylcad_cell_sign(point, 1), 0);
    EQUAL(cylcad_cell_bound_root(point, 1, CYLCAD_LOWER), 2);
    EQUAL(cylcad_cell_sign_of(point, POLY("y^4 - 2"), NULL), 0);
    EQUAL(cylcad_cell_sign_of(point, POLY("y - x"), NULL), -1);
    TEXT(cylcad_cell_decimal(point, 1, 20, NULL), "1.1892071150027210667");
    cylcad_number *y = number(cylcad_cell_minimal(point, 1, NULL));
    SAME(cylcad_number_poly(y), "y^4 - 2");
    EQUAL(cylcad_number_is_rational(y), 0);
    CHECK(fabs(cylcad_number_approx(number(cylcad_cell_sample(point, 1))) - 1.189207115) < 1e-8);
    EQUAL(cylcad_cell_sign_of(point, poly(cylcad_poly_subtract(POLY("y"), POLY(cylcad_number_end(y, CYLCAD_LOWER)))), NULL), 1);
    EQUAL(cylcad_cell_sign_of(point, poly(cylcad_poly_subtract(POLY("y"), POLY(cylcad_number_end(y, CYLCAD_UPPER)))), NULL), -1);
    CHECK(strstr(cylcad_cell_json(point), "\"bounds\""));

    cylcad_cell *above = cell(cylcad_cell_child(cell(cylcad_cell_parent(point)), 4));
    EQUAL(cylcad_cell_sign(above, 1), 1);
    EQUAL(cylcad_cell_bound_root(above, 1, CYLCAD_UPPER), 0);
    SAME(cylcad_cell_bound_poly(above, 0, CYLCAD_LOWER), "x^2 - 2");
    FAILS(cylcad_cell_bound_poly(above, 1, CYLCAD_UPPER), CYLCAD_ERROR_RANGE);
    FAILS(cylcad_cell_parent(cell(cylcad_cell_parent(above))), CYLCAD_ERROR_RANGE);
    cylcad_number *zero = number(cylcad_cell_sample(cell(cylcad_decomposition_cell(cad, 1, 3)), 0));
    EQUAL(cylcad_number_is_rational(zero), 1);
    TEXT(cylcad_number_end(zero, CYLCAD_UPPER), "0");
    EQUAL(cells_of(cylcad_cell_stack(point, PROBLEM("z^2 - x; z - y^2;"), "z", NULL)), 7);
    EQUAL(cells_of(cylcad_cell_stack(point, PROBLEM("z^2 - x; z - y;"), "z", NULL)), 5);

    cad = decomposition(decompose(CIRCLE_HYPERBOLA, OPTIONS("invariance", "ec")));
    EQUAL(cylcad_cell_sign(cell(cylcad_decomposition_cell(cad, 2, 0)), 1), CYLCAD_UNKNOWN);
}

static void files_and_slices(void) {
    cylcad_options *ec = WITH("invariance", "ec");
    cylcad_projection *set = projection(cylcad_problem_project(PROBLEM(CIRCLE_HYPERBOLA), ec));
    EQUAL(cylcad_projection_factor_count(set, 1), 3);
    EQUAL(cylcad_projection_ndrr(set, NULL), 6);
    CHECK(*cylcad_projection_origins(set, 1, 0));
    OK(cylcad_projection_save(set, "set.json", NULL));
    set = projection(cylcad_projection_load("set.json", NULL));
    EQUAL(cells_of(cylcad_projection_lift(set, WITH("base-cells", "1..2"))), 1 + 3);
    EQUAL(cells_of(cylcad_projection_lift(set, WITH("base-cells", "3..13"))), 49);

    cylcad_decomposition *cad = decomposition(cylcad_projection_lift(set, ec));
    OK(cylcad_decomposition_save(cad, "cad.json", NULL));
    cylcad_decomposition *loaded = decomposition(cylcad_decomposition_load("cad.json", NULL));
    const char *formats[] = {"summary", "json", "list", "listwithrep", "rootof", "piecewise"};
    for (size_t i = 0; i < COUNT(formats); i++) {
        OK(cylcad_decomposition_write(loaded, formats[i], "out", NULL));
        EQUAL(cylcad_decomposition_write(loaded, "braille", "out", NULL), CYLCAD_ERROR_INVALID);
        static char written[100000];
        FILE *file = fopen("out", "r");
        written[fread(written, 1, sizeof written - 1, file)] = 0;
        fclose(file);
        CHECK(*written);
        TEXT(cylcad_decomposition_text(cad, formats[i], NULL), written);
    }
    FAILS(cylcad_decomposition_load("out", NULL), CYLCAD_ERROR_BAD_FILE);
    FAILS(cylcad_problem_read("missing.cad", NULL), CYLCAD_ERROR_IO);
    CHECK(strstr(cylcad_error_message(), "missing.cad"));
}

static void formulations(void) {
    EQUAL(cylcad_problem_sotd(PROBLEM("x^2*y + y - 1; x")), 5);
    EQUAL(cylcad_problem_ndrr(PROBLEM("x^2 - 2; x^4 - 4; x; x^2 + 1"), NULL), 3);
    cylcad_ranking *orders = ranking(cylcad_problem_formulations(PROBLEM("x*y*z - 1"), NULL));
    EQUAL(cylcad_ranking_candidate_count(orders), 6);
    EQUAL(cylcad_ranking_rank(orders, 5), -1);

    cylcad_problem *three = PROBLEM("order x < y < z; x^2-y^2/2-z^2/2 = 0 and x*z+z*y-2*x = 0 and z^2-y = 0;");
    cylcad_options *chosen = WITH("invariance", "ec", "designate", "auto", "heuristic", "sotd");
    cylcad_ranking *table = ranking(cylcad_problem_formulate(three, chosen));
    EQUAL(cylcad_ranking_is_complete(table), 1);
    EQUAL(cylcad_ranking_rank(table, 2), 3);
    EQUAL(cylcad_ranking_sotd(table, 0), 42);
    EQUAL(cylcad_ranking_ndrr(table, 0), 4);
    TEXT(cylcad_ranking_variable(table, 0, 2), "z");
    SAME(cylcad_problem_poly(problem(cylcad_ranking_constraint(table, 0, 0)), 0), "z^2 - y");
    EQUAL(cylcad_problem_item_count(problem(cylcad_ranking_others(table, 0, 0))), 2);
    CHECK(strstr(cylcad_ranking_text(table, "json", NULL), "\"sotd\":64"));
    OK(cylcad_ranking_apply(table, 2, chosen));
    cylcad_decomposition *cad = decomposition(cylcad_problem_decompose(three, chosen));
    EQUAL(cylcad_decomposition_cell_count(cad, 3), 463);
    CHECK(strstr(cylcad_decomposition_svg(cad, "", NULL), "</svg>"));
}

static int32_t answer(cylcad_formula *asked) {
    return cylcad_solution_answer(solution(cylcad_formula_solve(asked, NULL)));
}

static void questions(void) {
    cylcad_formula *root = FORMULA("x^2 = 2 and x < 0");
    cylcad_solution *found = solution(cylcad_formula_solve(root, NULL));
    EQUAL(cylcad_solution_answer(found), CYLCAD_SAT);
    TEXT(cylcad_solution_variable(found, 0), "x");
    SAME(cylcad_number_poly(number(cylcad_solution_value(found, 0))), "x^2 - 2");
    TEXT(cylcad_solution_decimal(found, 0, 5, NULL), "-1.4142");
    EQUAL(cylcad_solution_truth(found, 0), CYLCAD_UNKNOWN);
    found = solution(cylcad_formula_solve(root, WITH("timeout", "1e-9")));
    EQUAL(cylcad_solution_answer(found), CYLCAD_UNKNOWN);
    CHECK(strstr(cylcad_solution_reason(found), "timeout"));

    cylcad_formula *solvable = FORMULA("exists(x, x^2 + b*x + c = 0)");
    cylcad_formula *condition = formula(cylcad_formula_eliminate(solvable, NULL));
    CHECK(!strstr(cylcad_formula_text(condition), "x"));
    EQUAL(answer(formula(cylcad_formula_xor(condition, FORMULA("b^2 >= 4*c")))), CYLCAD_UNSAT);
    cylcad_question *asked = question(cylcad_question_from_formula(solvable));
    CHECK(*cylcad_question_cylindrical(asked, "maple", NULL));
    asked = question(cylcad_question_assuming(asked, FORMULA("c < 0")));
    TEXT(cylcad_formula_text(formula(cylcad_question_eliminate(asked, NULL))), "true");
    TEXT(cylcad_formula_export(FORMULA("x > 0 and y > 0"), "smtlib", NULL), "(and (> x 0) (> y 0))");

    cylcad_script *two = script(cylcad_script_parse("(declare-const p Bool) (assert (not p)) (check-sat)"
                                                    "(assert (forall ((x Real)) (> x 0))) (check-sat)", "auto", NULL));
    TEXT(cylcad_script_format(two), "smtlib");
    EQUAL(cylcad_script_question_count(two), 2);
    EQUAL(cylcad_solution_truth(solution(cylcad_question_solve(question(cylcad_script_question(two, 0)), NULL)), 0), 0);
    cylcad_job *second = job(cylcad_question_solve_start(question(cylcad_script_question(two, 1)), NULL));
    TEXT(cylcad_solution_text(solution(cylcad_job_solution(second)), "text", NULL), "unsat\n");
}

static void jobs_and_limits(void) {
    cylcad_problem *small = PROBLEM(CIRCLE_HYPERBOLA);
    cylcad_job *quick = job(cylcad_problem_decompose_start(small, WITH("invariance", "sign")));
    EQUAL(cylcad_job_wait(quick, -1), 1);
    EQUAL(cylcad_job_cell_count(quick), 83);
    OK(cylcad_job_cancel(quick));
    EQUAL(cells_of(cylcad_job_decomposition(quick)), 83);
    EQUAL(cells_of(cylcad_job_decomposition(quick)), 83);
    FAILS(cylcad_job_text(quick), CYLCAD_ERROR_HANDLE);
    FAILS(cylcad_problem_decompose(small, WITH("max-cells", "20")), CYLCAD_ERROR_CELL_LIMIT);
    FAILS(cylcad_problem_decompose(small, WITH("max-memory", "100")), CYLCAD_ERROR_MEMORY_LIMIT);
    FAILS(cylcad_problem_decompose(small, WITH("timeout", "1e-9")), CYLCAD_ERROR_TIMEOUT);

    // The constraint vanishes identically over y = 0, where the others meet at x = 2.
    cylcad_problem *nullified = PROBLEM("order x < y < z; y*(z-1) = 0 and z > x and z + x < 4;");
    FAILS(cylcad_problem_decompose(nullified, WITH("invariance", "ec")), CYLCAD_ERROR_NOT_WELL_ORIENTED);
    cylcad_options *lenient = WITH("invariance", "ec", "on-fail", "fallback");
    CHECK(*cylcad_decomposition_fallback(decomposition(cylcad_problem_decompose(nullified, lenient))));
}

int main(void) {
    void (*const tests[])(void) = {errors_and_strings, polynomials, formulae, cells, files_and_slices,
                                   formulations, questions, jobs_and_limits};
    for (size_t i = 0; i < COUNT(tests); i++) {
        tests[i]();
        // Owners go before what was read from them.
        RELEASE(job);
        RELEASE(problem);
        RELEASE(options);
        RELEASE(projection);
        RELEASE(decomposition);
        RELEASE(ranking);
        RELEASE(script);
        RELEASE(question);
        RELEASE(solution);
        RELEASE(cell);
        RELEASE(number);
        RELEASE(formula);
        RELEASE(poly);
        EQUAL(cylcad_handle_count(), 0);
    }
    return 0;
}
