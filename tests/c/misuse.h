// Good arguments and checks for the program that tests/abi/misuse.rs writes from the header.
// GOOD_<parameter> is a good value; GOOD_<function>_<parameter> overrides it for one function.
#include <math.h>

#include "check.h"

enum { ANY_ERROR = -1, ANY_ANSWER = -2 };
static int calls, faults;
static const int64_t two_ones[] = {1, 1};
static int64_t integers[64];
static double doubles[64];

#define GOOD_arguments "[[x]]"
#define GOOD_bits 10
#define GOOD_candidate 0
#define GOOD_capacity 64
#define GOOD_child 0
#define GOOD_clause 0
#define GOOD_coefficients two_ones
#define GOOD_command "sotd"
#define GOOD_component 0
#define GOOD_count 1
#define GOOD_degree 3
#define GOOD_digits 5
#define GOOD_entries integers
#define GOOD_exponent 2
#define GOOD_exponents two_ones
#define GOOD_factor 0
#define GOOD_first 0
#define GOOD_format "json"
#define GOOD_formula 0
#define GOOD_index two_ones
#define GOOD_interval 0
#define GOOD_item 0
#define GOOD_level 1
#define GOOD_milliseconds 0
#define GOOD_name "z"
#define GOOD_number 0
#define GOOD_operand 0
#define GOOD_parameters "y"
#define GOOD_part CYLCAD_NUMERATOR
#define GOOD_path "file"
#define GOOD_point "0, 0"
#define GOOD_poly 0
#define GOOD_power 2
#define GOOD_property "open"
#define GOOD_question 0
#define GOOD_root 1
#define GOOD_side CYLCAD_UPPER
#define GOOD_sign 1
#define GOOD_symbol "<"
#define GOOD_term 0
#define GOOD_term_count 1
#define GOOD_text "x > 0"
#define GOOD_value 1
#define GOOD_variable 0
#define GOOD_variables "x, y"
#define GOOD_which "closure"
#define GOOD_window "-2..2"
#define GOOD_words integers

#define GOOD_cell_stack_problem keep_problem(cylcad_problem_parse("z^2 - 2", NULL))
#define GOOD_decomposition_load_path saved_decomposition()
#define GOOD_decomposition_samples_entries doubles
#define GOOD_formula_bound_formula keep_formula(cylcad_formula_exists("x", good_formula))
#define GOOD_formula_operand_formula keep_formula(cylcad_formula_exists("x", good_formula))
#define GOOD_formula_export_format "maple"
#define GOOD_job_cell_job keep_job(cylcad_decomposition_locate_start(good_decomposition, "0", NULL))
#define GOOD_job_decomposition_job keep_job(cylcad_problem_decompose_start(good_problem, NULL))
#define GOOD_job_formula_job keep_job(cylcad_formula_eliminate_start(good_formula, NULL))
#define GOOD_job_integer_job keep_job(cylcad_projection_ndrr_start(good_projection, NULL))
#define GOOD_job_list_job keep_job(cylcad_poly_factors_start(good_poly, NULL))
#define GOOD_job_poly_job keep_job(cylcad_poly_gcd_start(good_poly, good_poly, NULL))
#define GOOD_job_number_job keep_job(cylcad_cell_minimal_start(good_cell, 0, NULL))
#define GOOD_job_projection_job keep_job(cylcad_problem_project_start(good_problem, NULL))
#define GOOD_job_ranking_job keep_job(cylcad_problem_formulate_start(good_problem, NULL))
#define GOOD_job_script_job keep_job(cylcad_script_parse_start("x > 0", "auto", NULL))
#define GOOD_job_solution_job keep_job(cylcad_formula_solve_start(good_formula, NULL))
#define GOOD_job_text_job keep_job(cylcad_decomposition_text_start(good_decomposition, "list", NULL))
#define GOOD_list_formula_list keep_list(one_formula())
#define GOOD_list_integer_item 2
#define GOOD_list_integer_list keep_list(cylcad_poly_factors(good_poly, NULL))
#define GOOD_list_poly_list keep_list(cylcad_poly_factors(good_poly, NULL))
#define GOOD_number_between_upper keep_number(cylcad_number_from_integer(2))
#define GOOD_number_from_interval_poly keep_poly(cylcad_poly_parse("x^2 - 2"))
#define GOOD_number_from_root_poly keep_poly(cylcad_poly_parse("x^2 - 2"))
#define GOOD_number_parse_text "sqrt(2)"
#define GOOD_number_words_number keep_number(cylcad_number_from_integer(2))
#define GOOD_options_set_name "threads"
#define GOOD_options_set_value "1"
#define GOOD_poly_divide_right keep_poly(cylcad_poly_from_integer(2))
#define GOOD_poly_from_terms_coefficients "1/2"
#define GOOD_poly_parse_text "x"
#define GOOD_poly_real_roots_poly keep_poly(cylcad_poly_parse("x^2 - 2"))
#define GOOD_problem_ndrr_problem keep_problem(cylcad_problem_parse("x", NULL))
#define GOOD_problem_poly_problem keep_problem(cylcad_problem_parse("x", NULL))
#define GOOD_problem_sotd_problem keep_problem(cylcad_problem_parse("x", NULL))
#define GOOD_problem_read_path problem_file()
#define GOOD_projection_load_path saved_projection()
#define GOOD_question_cylindrical_format "maple"
#define GOOD_question_export_format "smtlib"
#define GOOD_script_parse_format "auto"
#define GOOD_script_read_format "cad"
#define GOOD_script_read_path problem_file()
#define GOOD_assignment_explain_constraints keep_list(two_constraints())
#define GOOD_assignment_explain_assignment keep_assignment(make_assignment())
#define GOOD_assignment_pop_assignment keep_assignment(make_assignment())
#define GOOD_assignment_push_assignment keep_assignment(make_assignment())
#define GOOD_assignment_value_name "x"
#define GOOD_assignment_truth_constraint keep_constraint(constraint("x > y"))
#define GOOD_assignment_roots_poly keep_poly(cylcad_poly_parse("z^2 - x"))
#define GOOD_adjacency_neighbours_cell keep_cell(cylcad_decomposition_cell(good_decomposition, 1, 0))
#define GOOD_adjacency_neighbours_adjacency keep_adjacency(cylcad_decomposition_adjacency(good_decomposition, NULL))
#define GOOD_context_check_assumptions keep_list(one_formula())
#define GOOD_context_pop_context keep_context(pushed())
#define GOOD_context_core_context keep_context(checked("x^2 < 0"))
#define GOOD_context_minimal_core_context keep_context(checked("x^2 < 0"))
#define GOOD_context_value_context keep_context(make_context())
#define GOOD_context_truth_context keep_context(make_context())
#define GOOD_job_adjacency_job keep_job(cylcad_decomposition_adjacency_start(good_decomposition, NULL))
#define GOOD_job_components_job keep_job(cylcad_question_components_start(good_question, NULL))
#define GOOD_list_constraint_list keep_list(two_constraints())
#define GOOD_list_list_list keep_list(cylcad_context_core(keep_context(checked("x^2 < 0"))))
#define GOOD_list_solution_list keep_list(cylcad_question_solutions(keep_question(question("x^2 = 2")), NULL))
#define GOOD_question_solutions_question keep_question(question("x^2 = 2"))
#define GOOD_term_parse_text "abs(x)"
#define GOOD_term_power_exponent keep_term(cylcad_term_parse("1/2"))
#define GOOD_term_value_variables "x"
#define GOOD_term_root_name "x"

// Returns `expression`, in which `from` stands for `made`, and frees that.
#define FROM(kind, made, type, expression) \
    cylcad_##kind *from = made;            \
    type result = expression;              \
    OK(cylcad_##kind##_free(from));        \
    return result

static cylcad_poly *make_poly(void) { return cylcad_poly_parse("x + y"); }
static cylcad_formula *make_formula(void) { return cylcad_formula_parse("x > y"); }
static cylcad_options *make_options(void) { return OPTIONS("threads", "1"); }
static cylcad_problem *make_problem(void) { return cylcad_problem_parse("order x < y; y^2 < x", NULL); }
static cylcad_job *make_job(void) { return cylcad_problem_parse_start("x", NULL); }
static cylcad_projection *make_projection(void) {
    FROM(problem, make_problem(), cylcad_projection *, cylcad_problem_project(from, NULL));
}
static cylcad_decomposition *make_decomposition(void) {
    return decompose("order x < y < z; y^2 < 2 and x > 0", make_options());
}
static cylcad_cell *make_cell(void) {
    FROM(decomposition, make_decomposition(), cylcad_cell *, cylcad_decomposition_cell(from, 2, 1));
}
static cylcad_number *make_number(void) {
    FROM(cell, make_cell(), cylcad_number *, cylcad_cell_sample(from, 1));
}
static cylcad_list *make_list(void) {
    FROM(poly, cylcad_poly_parse("x - 1"), cylcad_list *, cylcad_poly_real_roots(from, NULL));
}
static cylcad_list *one_formula(void) {
    cylcad_list *list = cylcad_list_new();
    FROM(formula, make_formula(), cylcad_list *, cylcad_list_add_formula(list, from) ? NULL : list);
}
static cylcad_ranking *make_ranking(void) {
    FROM(problem, cylcad_problem_parse("x = 1", NULL), cylcad_ranking *, cylcad_problem_formulate(from, NULL));
}
static cylcad_script *make_script(void) { return cylcad_script_parse("x > 0", "cad", NULL); }
static cylcad_question *make_question(void) {
    FROM(formula, make_formula(), cylcad_question *, cylcad_question_from_formula(from));
}
static cylcad_solution *make_solution(void) {
    FROM(formula, make_formula(), cylcad_solution *, cylcad_formula_solve(from, NULL));
}

static cylcad_term *make_term(void) { return cylcad_term_parse("x^2 - 2"); }
static cylcad_question *question(const char *text) {
    FROM(formula, cylcad_formula_parse(text), cylcad_question *, cylcad_question_from_formula(from));
}
static cylcad_context *checked(const char *text) {
    cylcad_context *context = cylcad_context_new();
    cylcad_formula *formula = cylcad_formula_parse(text);
    cylcad_list *none = cylcad_list_new();
    EQUAL(cylcad_context_add(context, formula), 0);
    OK(cylcad_solution_free(cylcad_context_check(context, none, NULL)));
    OK(cylcad_formula_free(formula));
    OK(cylcad_list_free(none));
    return context;
}
static cylcad_context *make_context(void) { return checked("x > y"); }
static cylcad_context *pushed(void) {
    cylcad_context *context = cylcad_context_new();
    OK(cylcad_context_push(context));
    return context;
}
static cylcad_assignment *make_assignment(void) {
    cylcad_assignment *at = cylcad_assignment_new();
    FROM(number, cylcad_number_from_integer(2), cylcad_assignment *,
         cylcad_assignment_push(at, "x", from) || cylcad_assignment_push(at, "y", from) ? NULL : at);
}
static cylcad_constraint *constraint(const char *text) {
    FROM(formula, cylcad_formula_parse(text), cylcad_constraint *, cylcad_constraint_from_formula(from));
}
static cylcad_constraint *make_constraint(void) { return constraint("z^2 < x"); }
static cylcad_list *with_constraint(cylcad_list *list, const char *text) {
    FROM(constraint, constraint(text), cylcad_list *, cylcad_list_add_constraint(list, from) ? NULL : list);
}
static cylcad_list *two_constraints(void) { return with_constraint(with_constraint(cylcad_list_new(), "z^2 < x"), "z > y"); }
static cylcad_feasible *feasible_at(cylcad_assignment *at) {
    FROM(constraint, make_constraint(), cylcad_feasible *, cylcad_assignment_feasible(at, from, "z"));
}
static cylcad_feasible *make_feasible(void) { FROM(assignment, make_assignment(), cylcad_feasible *, feasible_at(from)); }
static cylcad_optimum *minimum_over(cylcad_question *set) {
    FROM(term, make_term(), cylcad_optimum *, cylcad_question_minimum(set, from));
}
static cylcad_optimum *make_optimum(void) {
    cylcad_optimum *optimum;
    FROM(question, make_question(), cylcad_optimum *, cylcad_optimum_search(optimum = minimum_over(from), NULL) ? NULL : optimum);
}
static cylcad_components *make_components(void) {
    FROM(question, question("x^2 > 1/4"), cylcad_components *, cylcad_question_components(from, NULL));
}
static cylcad_adjacency *make_adjacency(void) {
    FROM(decomposition, make_decomposition(), cylcad_adjacency *, cylcad_decomposition_adjacency(from, NULL));
}

static const char *problem_file(void) {
    FILE *file = fopen("problem.cad", "w");
    CHECK(file && fputs("x^2 - 2;", file) >= 0 && fclose(file) == 0);
    return "problem.cad";
}
static const char *saved_decomposition(void) {
    FROM(decomposition, make_decomposition(), const char *, cylcad_decomposition_save(from, "cad", NULL) ? "" : "cad");
}
static const char *saved_projection(void) {
    FROM(projection, make_projection(), const char *, cylcad_projection_save(from, "set", NULL) ? "" : "set");
}

// A status, and whether the returned value and the message agree with it.
typedef struct {
    cylcad_status status;
    int consistent;
} outcome;

static outcome ended(int looks_failed) {
    cylcad_status status = cylcad_error_status();
    int failed = status != CYLCAD_OK;
    return (outcome){status, failed == looks_failed && failed == (*cylcad_error_message() != 0)};
}

static outcome returns_status(cylcad_status status) { return (outcome){status, status == cylcad_error_status()}; }
static outcome returns_integer(int64_t value) { return ended(value == CYLCAD_FAILED); }
static outcome returns_real(double value) { return ended(isnan(value) != 0); }
static outcome returns_string(const char *text) {
    return text ? ended(!*text && cylcad_error_status()) : (outcome){0, 0};
}
static outcome FREES(cylcad_status status) { return (outcome){status, 1}; }
static outcome STARTS(cylcad_job *job) {
    outcome result = job ? returns_status(cylcad_job_status(job)) : ended(1);
    cylcad_job_free(job);
    return result;
}

#define RETURNS(what) returns_##what
#define MAKES(kind) makes_##kind
#define FIXTURES(kind)                                              \
    static cylcad_##kind *good_##kind, *freed_##kind, *kept_##kind; \
    static void set_up_##kind(void) {                               \
        if (!freed_##kind)                                          \
            OK(cylcad_##kind##_free(freed_##kind = make_##kind())); \
        cylcad_##kind##_free(good_##kind);                          \
        CHECK((good_##kind = make_##kind()));                       \
    }                                                               \
    /* An argument that is freed when the next is made. */          \
    cylcad_##kind *keep_##kind(cylcad_##kind *made) {               \
        cylcad_##kind##_free(kept_##kind);                          \
        return kept_##kind = made;                                  \
    }                                                               \
    outcome makes_##kind(cylcad_##kind *made) {                     \
        outcome result = ended(!made);                              \
        cylcad_##kind##_free(made);                                 \
        return result;                                              \
    }

static void judge(outcome result, const char *call, int expected) {
    int right = expected >= 0 ? result.status == expected
                              : result.status != CYLCAD_ERROR_INTERNAL && (expected == ANY_ANSWER || result.status);
    if (!right || !result.consistent) {
        fprintf(stderr, "%s: status %d, expected %d. %s\n", call, result.status, expected, cylcad_error_message());
        faults++;
    }
    calls++;
}

#define TRY(check, call, expected) judge(check(call), #call, expected)

static int finish(void) {
    EQUAL(cylcad_handle_count(), 0);
    printf("%d\n", calls);
    return faults != 0;
}
