// cylcad: exact cylindrical algebraic decomposition. LGPL-3.0-or-later.
// Made by cbindgen from src/ffi/. To renew it: CYLCAD_REWRITE=1 cargo test --release --test abi header
//
// Errors.   Each call sets the calling thread's status and message: see cylcad_error_status and
//           cylcad_error_message. A call that fails returns, by its type: the status, a null handle,
//           the empty string, CYLCAD_FAILED or NaN.
// Handles.  Each handle that is returned is new, and the caller frees it. No call but _free takes a
//           handle over, and handles may be freed in any order. A null, freed or made-up handle, or one
//           of another kind, is an error; but null const `options` stand for the defaults. A _free function
//           only returns its status, so that cleaning up does not hide an earlier error.
// Strings.  All are UTF-8. Arguments are copied. A returned string is borrowed and never null. It is
//           valid until its thread has been returned 8 more, calls cylcad_strings_release, or ends.
// Numbers.  A rational in text is "n" or "n/d". Positions count from 0, and variables come base first.
//           Level k is the space of the first k variables. Entries of a cell's index count from 1.
// Arrays.   A function that writes into your array takes its `capacity` and returns the number of elements.
//           A capacity of 0 only asks for that number; any other that is too small is an error.
// Limits.   A call that takes no options runs under those of cylcad_options_set_default_limits.
// Jobs.     Each long operation has a twin ending in _start, which returns a cylcad_job at once.
// Threads.  Any thread may call any function on any handle at any time.

#ifndef CYLCAD_H
#define CYLCAD_H

#include <stdint.h>

// A polynomial with rational coefficients in named variables.
typedef struct cylcad_poly cylcad_poly;
// A formula over the real numbers.
typedef struct cylcad_formula cylcad_formula;
// A list of polynomials and formulae, and perhaps an order of their variables.
typedef struct cylcad_problem cylcad_problem;
// Choices and limits, set by name.
typedef struct cylcad_options cylcad_options;
// The projection factors of a problem.
typedef struct cylcad_projection cylcad_projection;
// A cylindrical algebraic decomposition, with those that it induces at lower levels.
typedef struct cylcad_decomposition cylcad_decomposition;
// One cell of a decomposition, at any level.
typedef struct cylcad_cell cylcad_cell;
// A real algebraic number.
typedef struct cylcad_number cylcad_number;
// A term, such as a quotient or a square root, which may be undefined at some points.
typedef struct cylcad_term cylcad_term;
// A list of numbers, polynomials, formulae, constraints, solutions, integers or lists.
typedef struct cylcad_list cylcad_list;
// Formulations of a problem: orders of the variables and designated constraints, with their measures.
typedef struct cylcad_ranking cylcad_ranking;
// A .cad file, an SMT-LIB 2 script or a QEPCAD B script.
typedef struct cylcad_script cylcad_script;
// A formula to solve or to eliminate quantifiers from, with an assumption and what its script says of it.
typedef struct cylcad_question cylcad_question;
// Whether a formula can be satisfied, with a witness.
typedef struct cylcad_solution cylcad_solution;
// Constraints that come and go, with a search that keeps what it has learnt from check to check.
typedef struct cylcad_context cylcad_context;
// Values for some variables, as a stack.
typedef struct cylcad_assignment cylcad_assignment;
// A polynomial compared with zero, or a bound: a variable compared with an indexed root.
typedef struct cylcad_constraint cylcad_constraint;
// A finite union of intervals with algebraic ends.
typedef struct cylcad_feasible cylcad_feasible;
// The least or the greatest value of a term over a set.
typedef struct cylcad_optimum cylcad_optimum;
// The connected components of a set.
typedef struct cylcad_components cylcad_components;
// Which cells of a decomposition touch.
typedef struct cylcad_adjacency cylcad_adjacency;
// Work in the background.
typedef struct cylcad_job cylcad_job;

// Goes up only if a program built against an earlier header could break. It is in the SONAME.
#define CYLCAD_ABI_VERSION 1

// What a function that returns an integer other than a status returns on failure.
#define CYLCAD_FAILED -2

// In place of a sign or a truth value that need not be constant, or of an answer that was not found.
#define CYLCAD_UNKNOWN 2

// The `side` that is below.
#define CYLCAD_LOWER 0

// The `side` that is above.
#define CYLCAD_UPPER 1

// The `part` of a rational number that is above the line.
#define CYLCAD_NUMERATOR 0

// The `part` of a rational number that is below the line.
#define CYLCAD_DENOMINATOR 1

// The answer that no values satisfy the formula.
#define CYLCAD_UNSAT 0

// The answer that some values satisfy the formula.
#define CYLCAD_SAT 1

// An end of an interval that is infinite.
#define CYLCAD_END_INFINITE 0

// An end that does not belong to its interval.
#define CYLCAD_END_OPEN 1

// An end that belongs to its interval.
#define CYLCAD_END_CLOSED 2

// The answer that the objective has values beyond every number.
#define CYLCAD_UNBOUNDED 3

// CYLCAD_OK or one of the CYLCAD_ERROR_ numbers. Later versions may add numbers.
typedef int32_t cylcad_status;

// The call succeeded.
#define CYLCAD_OK 0

// Text could not be read. The message gives the line and the column.
#define CYLCAD_ERROR_SYNTAX 1

// An argument, an option or their combination makes no sense.
#define CYLCAD_ERROR_INVALID 2

// The input is not well oriented (FAIL). The message names the polynomial and the cell.
#define CYLCAD_ERROR_NOT_WELL_ORIENTED 3

// The option `timeout` ended the work.
#define CYLCAD_ERROR_TIMEOUT 4

// The option `max-cells` ended the work.
#define CYLCAD_ERROR_CELL_LIMIT 5

// The option `max-memory` ended the work.
#define CYLCAD_ERROR_MEMORY_LIMIT 6

// The job was cancelled.
#define CYLCAD_ERROR_CANCELLED 7

// A position, a level or a count is out of range.
#define CYLCAD_ERROR_RANGE 8

// A handle is null, freed, made up or of another kind.
#define CYLCAD_ERROR_HANDLE 9

// A file could not be read or written.
#define CYLCAD_ERROR_IO 10

// A saved file is cut off, edited or of a newer format.
#define CYLCAD_ERROR_BAD_FILE 11

// A fault in cylcad itself. Other handles stay valid.
#define CYLCAD_ERROR_INTERNAL 12

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// How many handles the process holds. A program that frees all it makes ends with 0.
int64_t cylcad_handle_count(void);

// Frees the strings that this thread has been lent. It is needed only to let go of a large one early.
cylcad_status cylcad_strings_release(void);

// The status of this thread's last call. Asking does not change it.
cylcad_status cylcad_error_status(void);

// Why this thread's last call failed; empty if it succeeded. Asking does not change it.
const char *cylcad_error_message(void);

// The version of the library, such as "0.1.0".
const char *cylcad_version(void);

// The CYLCAD_ABI_VERSION that the library was built with.
int32_t cylcad_abi_version(void);

// The default options.
cylcad_options *cylcad_options_new(void);

// A copy that can be changed on its own.
cylcad_options *cylcad_options_copy(const cylcad_options *options);

// Sets an option by the name and the value that the command takes, such as "timeout" and "2.5".
cylcad_status cylcad_options_set(cylcad_options *options, const char *name, const char *value);

// Makes the limits that are set here (timeout, max-cells, max-memory, threads) those of every call in the
// process that takes no options, or whose options leave them unset. Null restores the first ones.
cylcad_status cylcad_options_set_default_limits(const cylcad_options *options);

// One line for each option: its name, its values and its meaning, with tabs between them.
const char *cylcad_options_describe(void);

// Frees the handle.
cylcad_status cylcad_options_free(cylcad_options *options);

// Reads a polynomial or a number, such as "x^2 + y^2 - 1/4".
cylcad_poly *cylcad_poly_parse(const char *text);

// The variable called `name`, which is taken as it is, without any quoting.
cylcad_poly *cylcad_poly_from_name(const char *name);

// The constant `value`.
cylcad_poly *cylcad_poly_from_integer(int64_t value);

// The sum of `term_count` terms in the n `variables`, such as "x, y". Term t is `coefficients[t]`
// times each variable v to the power `exponents[t*n + v]`. Like terms are added.
cylcad_poly *cylcad_poly_from_arrays(const char *variables, int64_t term_count, const int64_t *exponents, const int64_t *coefficients);

// As cylcad_poly_from_arrays, with rational coefficients of any size, such as "1, -3/4, 0.5".
cylcad_poly *cylcad_poly_from_terms(const char *variables, int64_t term_count, const int64_t *exponents, const char *coefficients);

// As cylcad_poly_from_arrays, with a list of rational numbers as the coefficients.
cylcad_poly *cylcad_poly_from_numbers(const char *variables, int64_t term_count, const int64_t *exponents, const cylcad_list *coefficients);

// The sum.
cylcad_poly *cylcad_poly_add(const cylcad_poly *left, const cylcad_poly *right);

// The difference.
cylcad_poly *cylcad_poly_subtract(const cylcad_poly *left, const cylcad_poly *right);

// The product.
cylcad_poly *cylcad_poly_multiply(const cylcad_poly *left, const cylcad_poly *right);

// The quotient. `right` is a constant other than zero.
cylcad_poly *cylcad_poly_divide(const cylcad_poly *left, const cylcad_poly *right);

// The negative.
cylcad_poly *cylcad_poly_negate(const cylcad_poly *poly);

// The power. `power` is not negative.
cylcad_poly *cylcad_poly_power(const cylcad_poly *poly, int64_t power);

// 1 if the two are the same polynomial, else 0.
int32_t cylcad_poly_equal(const cylcad_poly *left, const cylcad_poly *right);

// The polynomial as cylcad_poly_parse and Maple read it.
const char *cylcad_poly_text(const cylcad_poly *poly);

// How many variables the terms have exponents for. Some may not occur.
int64_t cylcad_poly_variable_count(const cylcad_poly *poly);

// The name of a variable, without quoting.
const char *cylcad_poly_variable(const cylcad_poly *poly, int64_t variable);

// The number of terms; 0 for the zero polynomial.
int64_t cylcad_poly_term_count(const cylcad_poly *poly);

// The coefficient of a term, as "n" or "n/d".
const char *cylcad_poly_coefficient(const cylcad_poly *poly, int64_t term);

// The coefficients of all terms, as a list of numbers.
cylcad_list *cylcad_poly_numbers(const cylcad_poly *poly);

// The exponent of a variable in a term.
int64_t cylcad_poly_exponent(const cylcad_poly *poly, int64_t term, int64_t variable);

// Frees the handle.
cylcad_status cylcad_poly_free(cylcad_poly *poly);

// The degree in the variable called `name`; 0 if it does not occur.
int64_t cylcad_poly_degree(const cylcad_poly *poly, const char *name);

// The polynomials that multiply the powers of a variable, from power 0 up to the degree.
cylcad_list *cylcad_poly_coefficients_in(const cylcad_poly *poly, const char *name);

// The partial derivative.
cylcad_poly *cylcad_poly_derivative(const cylcad_poly *poly, const char *name);

// The polynomial with `replacement` in place of a variable.
cylcad_poly *cylcad_poly_substitute(const cylcad_poly *poly, const char *name, const cylcad_poly *replacement);

// The greatest common divisor, with coprime integer coefficients. That of two zeros is zero.
cylcad_poly *cylcad_poly_gcd(const cylcad_poly *left, const cylcad_poly *right, const cylcad_options *options);

// The same as a job, for cylcad_job_poly.
cylcad_job *cylcad_poly_gcd_start(const cylcad_poly *left, const cylcad_poly *right, const cylcad_options *options);

// The factors over the rationals: first a constant polynomial, then each distinct irreducible factor followed
// by its multiplicity as an integer. Their product is the polynomial.
cylcad_list *cylcad_poly_factors(const cylcad_poly *poly, const cylcad_options *options);

// The same as a job, for cylcad_job_list.
cylcad_job *cylcad_poly_factors_start(const cylcad_poly *poly, const cylcad_options *options);

// The resultant in a variable: the determinant of the Sylvester matrix, with the rows of `left` first.
cylcad_poly *cylcad_poly_resultant(const cylcad_poly *left, const cylcad_poly *right, const char *name, const cylcad_options *options);

// The same as a job, for cylcad_job_poly.
cylcad_job *cylcad_poly_resultant_start(const cylcad_poly *left, const cylcad_poly *right, const char *name, const cylcad_options *options);

// The discriminant in a variable: b^2 - 4*a*c for degree 2, 1 for degree 1, and 0 for degree 0.
cylcad_poly *cylcad_poly_discriminant(const cylcad_poly *poly, const char *name, const cylcad_options *options);

// The same as a job, for cylcad_job_poly.
cylcad_job *cylcad_poly_discriminant_start(const cylcad_poly *poly, const char *name, const cylcad_options *options);

// The distinct real roots, from the left, of a polynomial in one variable that is not zero: a list of numbers.
cylcad_list *cylcad_poly_real_roots(const cylcad_poly *poly, const cylcad_options *options);

// The same as a job, for cylcad_job_list.
cylcad_job *cylcad_poly_real_roots_start(const cylcad_poly *poly, const cylcad_options *options);

// Waits for a job that makes a polynomial, and gives the polynomial.
cylcad_poly *cylcad_job_poly(const cylcad_job *job);

// Reads a formula, such as "x^2 + y^2 = 4 and x*y < 1".
cylcad_formula *cylcad_formula_parse(const char *text);

// The formula "false" for 0, and "true" for any other value.
cylcad_formula *cylcad_formula_constant(int32_t value);

// The formula "left symbol right". `symbol` is "=", "<>", "<", "<=", ">", ">=", "==" or "!=".
cylcad_formula *cylcad_formula_compare(const cylcad_poly *left, const char *symbol, const cylcad_poly *right);

// The negation.
cylcad_formula *cylcad_formula_not(const cylcad_formula *formula);

// The conjunction. For many operands there is cylcad_problem_conjunction.
cylcad_formula *cylcad_formula_and(const cylcad_formula *left, const cylcad_formula *right);

// The disjunction. For many operands there is cylcad_problem_disjunction.
cylcad_formula *cylcad_formula_or(const cylcad_formula *left, const cylcad_formula *right);

// The formula "left implies right".
cylcad_formula *cylcad_formula_implies(const cylcad_formula *left, const cylcad_formula *right);

// The formula that holds where both or neither do.
cylcad_formula *cylcad_formula_iff(const cylcad_formula *left, const cylcad_formula *right);

// The formula that holds where just one does.
cylcad_formula *cylcad_formula_xor(const cylcad_formula *left, const cylcad_formula *right);

// The formula that `body` holds for some value of the `variables`, such as "x, y".
cylcad_formula *cylcad_formula_exists(const char *variables, const cylcad_formula *body);

// The formula that `body` holds for all values of the `variables`, such as "x, y".
cylcad_formula *cylcad_formula_forall(const char *variables, const cylcad_formula *body);

// The outermost part: "true", "false", a relation ("=", "<>", "<", "<=", ">", ">="), "not", "and", "or",
// "iff", "exists" or "forall". Implication and exclusive or are held in terms of these.
const char *cylcad_formula_kind(const cylcad_formula *formula);

// How many formulae the outermost connective or quantifier applies to; 0 for a relation or a constant.
int64_t cylcad_formula_operand_count(const cylcad_formula *formula);

// One of those formulae.
cylcad_formula *cylcad_formula_operand(const cylcad_formula *formula, int64_t operand);

// The polynomial that a relation compares with zero.
cylcad_poly *cylcad_formula_poly(const cylcad_formula *formula);

// How many variables the outermost part binds; 0 unless it is a quantifier.
int64_t cylcad_formula_bound_count(const cylcad_formula *formula);

// The name of one of those variables, without quoting.
const char *cylcad_formula_bound(const cylcad_formula *formula, int64_t variable);

// The formula as cylcad_formula_parse reads it.
const char *cylcad_formula_text(const cylcad_formula *formula);

// The formula for another program. `format` is "infix", "maple", "smtlib" or "qepcad".
const char *cylcad_formula_export(const cylcad_formula *formula, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_formula_export_start(const cylcad_formula *formula, const char *format, const cylcad_options *options);

// Frees the handle.
cylcad_status cylcad_formula_free(cylcad_formula *formula);

// A problem without items or an order.
cylcad_problem *cylcad_problem_new(void);

// A copy that can be changed on its own.
cylcad_problem *cylcad_problem_copy(const cylcad_problem *problem);

// Reads the text of a problem file, such as "order x < y; x^2 + y^2 - 1; x*y < 1;".
// For SMT-LIB and QEPCAD there is cylcad_script_parse.
cylcad_problem *cylcad_problem_parse(const char *text, const cylcad_options *options);

// The same as a job, for cylcad_job_problem.
cylcad_job *cylcad_problem_parse_start(const char *text, const cylcad_options *options);

// Reads a .cad file, in any encoding that the command reads.
cylcad_problem *cylcad_problem_read(const char *path, const cylcad_options *options);

// The same as a job, for cylcad_job_problem.
cylcad_job *cylcad_problem_read_start(const char *path, const cylcad_options *options);

// Adds a polynomial, which is to keep its sign on each cell.
cylcad_status cylcad_problem_add_poly(cylcad_problem *problem, const cylcad_poly *poly);

// Adds a formula, which is to keep its truth value on each cell.
cylcad_status cylcad_problem_add_formula(cylcad_problem *problem, const cylcad_formula *formula);

// Fixes the order of the variables, base first: "x, y, z" or "x < y < z". There z is projected first.
cylcad_status cylcad_problem_set_order(cylcad_problem *problem, const char *variables);

// The number of items: polynomials and formulae.
int64_t cylcad_problem_item_count(const cylcad_problem *problem);

// 1 if the item is a formula, 0 if it is a polynomial.
int32_t cylcad_problem_is_formula(const cylcad_problem *problem, int64_t item);

// An item that is a polynomial.
cylcad_poly *cylcad_problem_poly(const cylcad_problem *problem, int64_t item);

// An item that is a formula.
cylcad_formula *cylcad_problem_formula(const cylcad_problem *problem, int64_t item);

// The conjunction of the items, which are all formulae.
cylcad_formula *cylcad_problem_conjunction(const cylcad_problem *problem);

// The disjunction of the items, which are all formulae.
cylcad_formula *cylcad_problem_disjunction(const cylcad_problem *problem);

// The problem as a .cad file.
const char *cylcad_problem_text(const cylcad_problem *problem);

// Frees the handle.
cylcad_status cylcad_problem_free(cylcad_problem *problem);

// The projection factors of a problem. With the option `steps` at 1, one application of the operator.
cylcad_projection *cylcad_problem_project(const cylcad_problem *problem, const cylcad_options *options);

// The same as a job, for cylcad_job_projection.
cylcad_job *cylcad_problem_project_start(const cylcad_problem *problem, const cylcad_options *options);

// Lifts from the factors. With the option `base-cells`, only over some cells of the line.
cylcad_decomposition *cylcad_projection_lift(const cylcad_projection *projection, const cylcad_options *options);

// The same as a job, for cylcad_job_decomposition.
cylcad_job *cylcad_projection_lift_start(const cylcad_projection *projection, const cylcad_options *options);

// The number of variables, which is the number of levels.
int64_t cylcad_projection_variable_count(const cylcad_projection *projection);

// The name of a variable, without quoting.
const char *cylcad_projection_variable(const cylcad_projection *projection, int64_t variable);

// The name of the operator, such as "mccallum".
const char *cylcad_projection_operator(const cylcad_projection *projection);

// What a lifting keeps constant on each cell: a value of the option `invariance`, or "none".
const char *cylcad_projection_invariance(const cylcad_projection *projection);

// The problem that was projected.
cylcad_problem *cylcad_projection_problem(const cylcad_projection *projection);

// How many factors have their last variable at `level`.
int64_t cylcad_projection_factor_count(const cylcad_projection *projection, int64_t level);

// One of the factors at `level`.
cylcad_poly *cylcad_projection_factor(const cylcad_projection *projection, int64_t level, int64_t factor);

// Where a factor came from: one line for each input, coefficient, discriminant or resultant.
const char *cylcad_projection_origins(const cylcad_projection *projection, int64_t level, int64_t factor);

// The sum of the total degrees of all terms of all factors.
int64_t cylcad_projection_sotd(const cylcad_projection *projection);

// The number of distinct real roots of the factors at level 1.
int64_t cylcad_projection_ndrr(const cylcad_projection *projection, const cylcad_options *options);

// The same as a job, for cylcad_job_integer.
cylcad_job *cylcad_projection_ndrr_start(const cylcad_projection *projection, const cylcad_options *options);

// The factors as text. `format` is "summary", "json" or "list".
const char *cylcad_projection_text(const cylcad_projection *projection, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_projection_text_start(const cylcad_projection *projection, const char *format, const cylcad_options *options);

// Saves the projection with its problem. A file that was at `path` stays until the new one is whole.
cylcad_status cylcad_projection_save(const cylcad_projection *projection, const char *path, const cylcad_options *options);

// The same as a job, for cylcad_job_status.
cylcad_job *cylcad_projection_save_start(const cylcad_projection *projection, const char *path, const cylcad_options *options);

// Loads a saved projection.
cylcad_projection *cylcad_projection_load(const char *path, const cylcad_options *options);

// The same as a job, for cylcad_job_projection.
cylcad_job *cylcad_projection_load_start(const char *path, const cylcad_options *options);

// Frees the handle.
cylcad_status cylcad_projection_free(cylcad_projection *projection);

// Decomposes a problem. The options say what is invariant, and which cells are built.
cylcad_decomposition *cylcad_problem_decompose(const cylcad_problem *problem, const cylcad_options *options);

// The same as a job, for cylcad_job_decomposition.
cylcad_job *cylcad_problem_decompose_start(const cylcad_problem *problem, const cylcad_options *options);

// The number of variables of the cells, which is the last level.
int64_t cylcad_decomposition_variable_count(const cylcad_decomposition *decomposition);

// The name of a variable, without quoting.
const char *cylcad_decomposition_variable(const cylcad_decomposition *decomposition, int64_t variable);

// The number of polynomials: each item that is one, and each distinct "left - right" of a relation.
int64_t cylcad_decomposition_poly_count(const cylcad_decomposition *decomposition);

// One of the problem's polynomials, in the sequence that cylcad_cell_sign uses.
cylcad_poly *cylcad_decomposition_poly(const cylcad_decomposition *decomposition, int64_t poly);

// The number of formulae in the problem.
int64_t cylcad_decomposition_formula_count(const cylcad_decomposition *decomposition);

// What is constant on each cell: a value of the option `invariance`, such as "tti".
const char *cylcad_decomposition_invariance(const cylcad_decomposition *decomposition);

// The name of the projection operator, such as "mccallum".
const char *cylcad_decomposition_operator(const cylcad_decomposition *decomposition);

// Why a complete method had to finish the work; empty if none had to.
const char *cylcad_decomposition_fallback(const cylcad_decomposition *decomposition);

// What was chosen automatically and why, one line for each choice.
const char *cylcad_decomposition_notes(const cylcad_decomposition *decomposition);

// The projection that the cells were lifted from.
cylcad_projection *cylcad_decomposition_projection(const cylcad_decomposition *decomposition);

// The number of cells at `level`.
int64_t cylcad_decomposition_cell_count(const cylcad_decomposition *decomposition, int64_t level);

// A cell at `level`. The cells of a level are numbered from 0, in the order of their indices.
cylcad_cell *cylcad_decomposition_cell(const cylcad_decomposition *decomposition, int64_t level, int64_t number);

// The cell whose index is the `level` entries of `index`.
cylcad_cell *cylcad_decomposition_find(const cylcad_decomposition *decomposition, const int64_t *index, int64_t level);

// The cell that holds a point: "1/2, sqrt(3)", base first, or "x = 1/2, y = 3".
// Fewer coordinates give a cell of a lower level.
cylcad_cell *cylcad_decomposition_locate(const cylcad_decomposition *decomposition, const char *point, const cylcad_options *options);

// The same as a job, for cylcad_job_cell.
cylcad_job *cylcad_decomposition_locate_start(const cylcad_decomposition *decomposition, const char *point, const cylcad_options *options);

// As cylcad_decomposition_locate, for a list of numbers, base first.
cylcad_cell *cylcad_decomposition_cell_at(const cylcad_decomposition *decomposition, const cylcad_list *point, const cylcad_options *options);

// The same as a job, for cylcad_job_cell.
cylcad_job *cylcad_decomposition_cell_at_start(const cylcad_decomposition *decomposition, const cylcad_list *point, const cylcad_options *options);

// All cells as text. `format` is "summary", "json", "list", "listwithrep", "rootof" or "piecewise".
const char *cylcad_decomposition_text(const cylcad_decomposition *decomposition, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_decomposition_text_start(const cylcad_decomposition *decomposition, const char *format, const cylcad_options *options);

// Streams what cylcad_decomposition_text gives to a file, which appears only when it is whole.
cylcad_status cylcad_decomposition_write(const cylcad_decomposition *decomposition, const char *format, const char *path, const cylcad_options *options);

// The same as a job, for cylcad_job_status.
cylcad_job *cylcad_decomposition_write_start(const cylcad_decomposition *decomposition, const char *format, const char *path, const cylcad_options *options);

// An SVG picture of the cells of the line or the plane, or of those induced on the plane.
// `window` is the part to show, such as "-2..2, -1..3"; what it leaves out is fitted to the cells.
const char *cylcad_decomposition_svg(const cylcad_decomposition *decomposition, const char *window, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_decomposition_svg_start(const cylcad_decomposition *decomposition, const char *window, const cylcad_options *options);

// Saves the decomposition with its problem. A file that was at `path` stays until the new one is whole.
cylcad_status cylcad_decomposition_save(const cylcad_decomposition *decomposition, const char *path, const cylcad_options *options);

// The same as a job, for cylcad_job_status.
cylcad_job *cylcad_decomposition_save_start(const cylcad_decomposition *decomposition, const char *path, const cylcad_options *options);

// Loads a saved decomposition, without projecting or lifting again.
cylcad_decomposition *cylcad_decomposition_load(const char *path, const cylcad_options *options);

// The same as a job, for cylcad_job_decomposition.
cylcad_job *cylcad_decomposition_load_start(const char *path, const cylcad_options *options);

// Frees the handle.
cylcad_status cylcad_decomposition_free(cylcad_decomposition *decomposition);

// Writes a row for each of `count` cells at `level`, from number `first` on, and returns the number of entries.
// Here a row is the cell's index: `level` entries.
int64_t cylcad_decomposition_indices(const cylcad_decomposition *decomposition, int64_t level, int64_t first, int64_t count, int64_t *entries, int64_t capacity);

// The same, where a row is the cell's dimension.
int64_t cylcad_decomposition_dimensions(const cylcad_decomposition *decomposition, int64_t level, int64_t first, int64_t count, int64_t *entries, int64_t capacity);

// The same, where a row has the cylcad_cell_truth of each formula.
int64_t cylcad_decomposition_truths(const cylcad_decomposition *decomposition, int64_t level, int64_t first, int64_t count, int64_t *entries, int64_t capacity);

// The same, where a row has the cylcad_cell_sign of each polynomial.
int64_t cylcad_decomposition_signs(const cylcad_decomposition *decomposition, int64_t level, int64_t first, int64_t count, int64_t *entries, int64_t capacity);

// The same, where a row is the sample point in doubles: `level` entries.
int64_t cylcad_decomposition_samples(const cylcad_decomposition *decomposition, int64_t level, int64_t first, int64_t count, double *entries, int64_t capacity);

// The number of coordinates.
int64_t cylcad_cell_level(const cylcad_cell *cell);

// The number that cylcad_decomposition_cell knows this cell by.
int64_t cylcad_cell_number(const cylcad_cell *cell);

// One entry of the index: the position in a stack, from 1. Even entries are sections.
int64_t cylcad_cell_index(const cylcad_cell *cell, int64_t variable);

// The number of odd entries in the index.
int64_t cylcad_cell_dimension(const cylcad_cell *cell);

// The cell that this one lies over. A cell of the line has none: CYLCAD_ERROR_RANGE.
cylcad_cell *cylcad_cell_parent(const cylcad_cell *cell);

// The number of cells over this one; 0 at the last level.
int64_t cylcad_cell_child_count(const cylcad_cell *cell);

// One of the cells over this one, from the lowest up.
cylcad_cell *cylcad_cell_child(const cylcad_cell *cell, int64_t child);

// The sign on the cell of a polynomial of the problem (see cylcad_decomposition_poly):
// -1, 0, 1, or CYLCAD_UNKNOWN where it is not invariant.
int32_t cylcad_cell_sign(const cylcad_cell *cell, int64_t poly);

// The truth on the cell of a formula of the problem: 0, 1, or below the last level CYLCAD_UNKNOWN.
int32_t cylcad_cell_truth(const cylcad_cell *cell, int64_t formula);

// A variable is bounded by the k-th distinct real root of a polynomial, from the left and from 1.
// This is k, or 0 if there is no bound. On a section both sides are the same.
int64_t cylcad_cell_bound_root(const cylcad_cell *cell, int64_t variable, int32_t side);

// The polynomial of that bound. If there is no bound: CYLCAD_ERROR_RANGE.
cylcad_poly *cylcad_cell_bound_poly(const cylcad_cell *cell, int64_t variable, int32_t side);

// A coordinate of the sample point. Its polynomial may use earlier variables. It keeps the cell alive.
cylcad_number *cylcad_cell_sample(const cylcad_cell *cell, int64_t variable);

// The cell as it stands in the JSON format.
const char *cylcad_cell_json(const cylcad_cell *cell);

// The cell as text. `format` is "summary", "json", "list", "listwithrep" or "rootof".
const char *cylcad_cell_text(const cylcad_cell *cell, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_cell_text_start(const cylcad_cell *cell, const char *format, const cylcad_options *options);

// A coordinate of the sample point, with its minimal polynomial over the rationals.
cylcad_number *cylcad_cell_minimal(const cylcad_cell *cell, int64_t variable, const cylcad_options *options);

// The same as a job, for cylcad_job_number.
cylcad_job *cylcad_cell_minimal_start(const cylcad_cell *cell, int64_t variable, const cylcad_options *options);

// A coordinate of the sample point, correctly rounded to `digits` significant digits.
const char *cylcad_cell_decimal(const cylcad_cell *cell, int64_t variable, int64_t digits, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_cell_decimal_start(const cylcad_cell *cell, int64_t variable, int64_t digits, const cylcad_options *options);

// The sign at the sample point of any polynomial in the cell's variables: -1, 0 or 1.
int64_t cylcad_cell_sign_of(const cylcad_cell *cell, const cylcad_poly *poly, const cylcad_options *options);

// The same as a job, for cylcad_job_integer.
cylcad_job *cylcad_cell_sign_of_start(const cylcad_cell *cell, const cylcad_poly *poly, const cylcad_options *options);

// The stack over the sample point of the polynomials in `problem`, in a further variable called `name`.
// The result holds this cell, those under it and the stack. Delineability is not checked.
cylcad_decomposition *cylcad_cell_stack(const cylcad_cell *cell, const cylcad_problem *problem, const char *name, const cylcad_options *options);

// The same as a job, for cylcad_job_decomposition.
cylcad_job *cylcad_cell_stack_start(const cylcad_cell *cell, const cylcad_problem *problem, const char *name, const cylcad_options *options);

// Frees the handle.
cylcad_status cylcad_cell_free(cylcad_cell *cell);

// Reads any constant term, such as "3/4", "1 + sqrt(2)" or "root(x^3 - x - 1, x, 1)".
cylcad_number *cylcad_number_parse(const char *text, const cylcad_options *options);

// The same as a job, for cylcad_job_number.
cylcad_job *cylcad_number_parse_start(const char *text, const cylcad_options *options);

// The integer `value`.
cylcad_number *cylcad_number_from_integer(int64_t value);

// The exact value of a finite double.
cylcad_number *cylcad_number_from_double(double value);

// An integer of any size: `sign`, which is -1, 0 or 1, times the number with these `count` words.
// Words are unsigned, least significant first, as mpz_export(words, &count, -1, 8, 0, 0, z) writes them.
cylcad_number *cylcad_number_from_words(int32_t sign, const int64_t *words, int64_t count);

// Writes the words of a part of a rational number, without its sign, and returns their count: 0 for zero.
// mpz_import(z, count, -1, 8, 0, 0, words) reads them.
int64_t cylcad_number_words(const cylcad_number *number, int32_t part, int64_t *words, int64_t capacity);

// A distinct real root of a polynomial in one variable: from 1 on the left, or from -1 on the right.
cylcad_number *cylcad_number_from_root(const cylcad_poly *poly, int64_t root);

// The one real root of a polynomial in one variable from `lower` to `upper`, ends included.
cylcad_number *cylcad_number_from_interval(const cylcad_poly *poly, const cylcad_number *lower, const cylcad_number *upper);

// The same number, given as a rational if it is one, and otherwise by its minimal polynomial.
// Only the numbers of cylcad_cell_sample may be given in another way.
cylcad_number *cylcad_number_minimal(const cylcad_number *number);

// 1 if the number is given as a rational, 0 if as the one root of a polynomial in an interval.
int32_t cylcad_number_is_rational(const cylcad_number *number);

// An end of the interval; neither is a root. For a rational, both are the number itself.
const char *cylcad_number_end(const cylcad_number *number, int32_t side);

// The polynomial of a number that is not given as a rational. It is in x unless the number is a variable's value.
cylcad_poly *cylcad_number_poly(const cylcad_number *number);

// Which real root of its minimal polynomial the number is, from the left and from 1.
int64_t cylcad_number_root(const cylcad_number *number);

// The number as a double, or the largest double of its sign.
double cylcad_number_approx(const cylcad_number *number);

// The number as "-3/4" or "root(x^2-2, x, 2)". Two numbers have the same text just if they are equal.
const char *cylcad_number_text(const cylcad_number *number);

// The number, correctly rounded to `digits` significant digits.
const char *cylcad_number_decimal(const cylcad_number *number, int64_t digits, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_number_decimal_start(const cylcad_number *number, int64_t digits, const cylcad_options *options);

// A rational bound on one side. The two bounds are at most 2^-`bits` apart, and have no other root of the
// minimal polynomial between them. For a rational, both are the number itself.
cylcad_number *cylcad_number_bound(const cylcad_number *number, int32_t side, int64_t bits);

// The sign: -1, 0 or 1.
int32_t cylcad_number_sign(const cylcad_number *number);

// The sign of `left` minus `right`: -1, 0 or 1.
int32_t cylcad_number_compare(const cylcad_number *left, const cylcad_number *right);

// The sum.
cylcad_number *cylcad_number_add(const cylcad_number *left, const cylcad_number *right);

// The difference.
cylcad_number *cylcad_number_subtract(const cylcad_number *left, const cylcad_number *right);

// The product.
cylcad_number *cylcad_number_multiply(const cylcad_number *left, const cylcad_number *right);

// The quotient. `right` is not zero.
cylcad_number *cylcad_number_divide(const cylcad_number *left, const cylcad_number *right);

// The negative.
cylcad_number *cylcad_number_negate(const cylcad_number *number);

// The power. `exponent` may be negative unless the number is zero.
cylcad_number *cylcad_number_power(const cylcad_number *number, int64_t exponent);

// The real root of this `degree`. For an even degree, the number and the result are not negative.
cylcad_number *cylcad_number_nth_root(const cylcad_number *number, int64_t degree);

// The greatest integer that is not greater.
cylcad_number *cylcad_number_floor(const cylcad_number *number);

// The rational strictly between `lower` and `upper` with the least denominator, and then the nearest to zero.
cylcad_number *cylcad_number_between(const cylcad_number *lower, const cylcad_number *upper);

// Frees the handle.
cylcad_status cylcad_number_free(cylcad_number *number);

// Reads a term, such as "abs(x - 1)/sqrt(y)".
cylcad_term *cylcad_term_parse(const char *text);

// A polynomial as a term.
cylcad_term *cylcad_term_from_poly(const cylcad_poly *poly);

// A number as a term.
cylcad_term *cylcad_term_from_number(const cylcad_number *number);

// The sum.
cylcad_term *cylcad_term_add(const cylcad_term *left, const cylcad_term *right);

// The difference.
cylcad_term *cylcad_term_subtract(const cylcad_term *left, const cylcad_term *right);

// The product.
cylcad_term *cylcad_term_multiply(const cylcad_term *left, const cylcad_term *right);

// The quotient, which is undefined where `right` is zero.
cylcad_term *cylcad_term_divide(const cylcad_term *left, const cylcad_term *right);

// The negative.
cylcad_term *cylcad_term_negate(const cylcad_term *term);

// The power. `exponent` is a rational constant; unless it is an integer, the power is undefined where `base` is negative.
cylcad_term *cylcad_term_power(const cylcad_term *base, const cylcad_term *exponent);

// The real root of this `degree`, such as 2 for the square root. For an even degree it is not negative, and is
// undefined where `term` is negative.
cylcad_term *cylcad_term_surd(const cylcad_term *term, int64_t degree);

// The absolute value.
cylcad_term *cylcad_term_abs(const cylcad_term *term);

// The term that is -1, 0 or 1 with the sign of `term`.
cylcad_term *cylcad_term_signum(const cylcad_term *term);

// The lesser of the two.
cylcad_term *cylcad_term_min(const cylcad_term *left, const cylcad_term *right);

// The greater of the two.
cylcad_term *cylcad_term_max(const cylcad_term *left, const cylcad_term *right);

// The term that is `term` where `condition` holds, and `otherwise` elsewhere.
cylcad_term *cylcad_term_piecewise(const cylcad_formula *condition, const cylcad_term *term, const cylcad_term *otherwise);

// A distinct real root of `term`, which is a polynomial in the variable called `name`: from 1 on the left, or from -1
// on the right. It is undefined where there are too few roots, or where every number is one.
cylcad_term *cylcad_term_root(const cylcad_term *term, const char *name, int64_t root);

// As cylcad_formula_compare. The relation is false wherever one of the terms is undefined.
cylcad_formula *cylcad_term_compare(const cylcad_term *left, const char *symbol, const cylcad_term *right);

// The exact value where the `variables`, such as "x, y", have the numbers in `point`. With "" and an empty list,
// that of a constant. Where the term is undefined: CYLCAD_ERROR_RANGE.
cylcad_number *cylcad_term_value(const cylcad_term *term, const char *variables, const cylcad_list *point, const cylcad_options *options);

// The same as a job, for cylcad_job_number.
cylcad_job *cylcad_term_value_start(const cylcad_term *term, const char *variables, const cylcad_list *point, const cylcad_options *options);

// The term as a polynomial. If it is none: CYLCAD_ERROR_INVALID.
cylcad_poly *cylcad_term_poly(const cylcad_term *term);

// The term as cylcad_term_parse reads it.
const char *cylcad_term_text(const cylcad_term *term);

// Frees the handle.
cylcad_status cylcad_term_free(cylcad_term *term);

// An empty list.
cylcad_list *cylcad_list_new(void);

// Adds a number at the end.
cylcad_status cylcad_list_add_number(cylcad_list *list, const cylcad_number *number);

// Adds a formula at the end.
cylcad_status cylcad_list_add_formula(cylcad_list *list, const cylcad_formula *formula);

// Adds a constraint at the end.
cylcad_status cylcad_list_add_constraint(cylcad_list *list, const cylcad_constraint *constraint);

// The number of items.
int64_t cylcad_list_count(const cylcad_list *list);

// An item that is an integer. Here and below, an item of another kind is CYLCAD_ERROR_HANDLE.
int64_t cylcad_list_integer(const cylcad_list *list, int64_t item);

// An item that is a number.
cylcad_number *cylcad_list_number(const cylcad_list *list, int64_t item);

// An item that is a polynomial.
cylcad_poly *cylcad_list_poly(const cylcad_list *list, int64_t item);

// An item that is a formula.
cylcad_formula *cylcad_list_formula(const cylcad_list *list, int64_t item);

// An item that is a solution.
cylcad_solution *cylcad_list_solution(const cylcad_list *list, int64_t item);

// An item that is a constraint.
cylcad_constraint *cylcad_list_constraint(const cylcad_list *list, int64_t item);

// An item that is a list.
cylcad_list *cylcad_list_list(const cylcad_list *list, int64_t item);

// Waits for a job that makes a list, and gives the list.
cylcad_list *cylcad_job_list(const cylcad_job *job);

// Frees the handle.
cylcad_status cylcad_list_free(cylcad_list *list);

// The sum of the total degrees of all terms of the items, which are all polynomials.
int64_t cylcad_problem_sotd(const cylcad_problem *problem);

// The number of distinct real roots of the items, which are all polynomials in one variable.
int64_t cylcad_problem_ndrr(const cylcad_problem *problem, const cylcad_options *options);

// The same as a job, for cylcad_job_integer.
cylcad_job *cylcad_problem_ndrr_start(const cylcad_problem *problem, const cylcad_options *options);

// Ranks the formulations that are left open, best first. The options `order`, `blocks`, `invariance`,
// `designate` and `split` say what is open, `heuristic` how to rank, and `show` how many to give.
cylcad_ranking *cylcad_problem_formulate(const cylcad_problem *problem, const cylcad_options *options);

// The same as a job, for cylcad_job_ranking.
cylcad_job *cylcad_problem_formulate_start(const cylcad_problem *problem, const cylcad_options *options);

// Lists the formulations that cylcad_problem_formulate would rank, without measuring them.
cylcad_ranking *cylcad_problem_formulations(const cylcad_problem *problem, const cylcad_options *options);

// The same as a job, for cylcad_job_ranking.
cylcad_job *cylcad_problem_formulations_start(const cylcad_problem *problem, const cylcad_options *options);

// The number of formulations; at least 1.
int64_t cylcad_ranking_candidate_count(const cylcad_ranking *ranking);

// 0 if the bound on work left formulations out, else 1.
int32_t cylcad_ranking_is_complete(const cylcad_ranking *ranking);

// Remarks on how the formulations were found, one a line.
const char *cylcad_ranking_notes(const cylcad_ranking *ranking);

// One more than the number of better formulations; -1 if they are only listed.
int64_t cylcad_ranking_rank(const cylcad_ranking *ranking, int64_t candidate);

// The sotd of a formulation's projection factors; -1 if it was not measured.
int64_t cylcad_ranking_sotd(const cylcad_ranking *ranking, int64_t candidate);

// The ndrr of a formulation's projection factors; -1 if it was not measured.
int64_t cylcad_ranking_ndrr(const cylcad_ranking *ranking, int64_t candidate);

// The number of a formulation's full-dimensional cells; -1 unless the heuristic `cells` counted them.
int64_t cylcad_ranking_full_cells(const cylcad_ranking *ranking, int64_t candidate);

// The number of a formulation's variables.
int64_t cylcad_ranking_variable_count(const cylcad_ranking *ranking, int64_t candidate);

// The name of a variable in a formulation's order, without quoting.
const char *cylcad_ranking_variable(const cylcad_ranking *ranking, int64_t candidate, int64_t variable);

// A formulation's value of the option `invariance`.
const char *cylcad_ranking_invariance(const cylcad_ranking *ranking, int64_t candidate);

// The number of a formulation's clauses; 0 for sign- and order-invariance.
int64_t cylcad_ranking_clause_count(const cylcad_ranking *ranking, int64_t candidate);

// The polynomials whose product is a clause's designated constraint; none if it has no constraint.
cylcad_problem *cylcad_ranking_constraint(const cylcad_ranking *ranking, int64_t candidate, int64_t clause);

// A clause's other polynomials.
cylcad_problem *cylcad_ranking_others(const cylcad_ranking *ranking, int64_t candidate, int64_t clause);

// Sets `options` so that the problem is projected or decomposed in this formulation.
cylcad_status cylcad_ranking_apply(const cylcad_ranking *ranking, int64_t candidate, cylcad_options *options);

// The whole table. `format` is "summary" or "json".
const char *cylcad_ranking_text(const cylcad_ranking *ranking, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_ranking_text_start(const cylcad_ranking *ranking, const char *format, const cylcad_options *options);

// Frees the handle.
cylcad_status cylcad_ranking_free(cylcad_ranking *ranking);

// Reads the text of a script. `format` is "auto", "cad", "smtlib" or "qepcad".
cylcad_script *cylcad_script_parse(const char *text, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_script.
cylcad_job *cylcad_script_parse_start(const char *text, const char *format, const cylcad_options *options);

// Reads a file. With the format "auto", its extension or else its content tells what it is.
cylcad_script *cylcad_script_read(const char *path, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_script.
cylcad_job *cylcad_script_read_start(const char *path, const char *format, const cylcad_options *options);

// "cad", "smtlib" or "qepcad".
const char *cylcad_script_format(const cylcad_script *script);

// What was passed over in reading, one remark a line.
const char *cylcad_script_notes(const cylcad_script *script);

// The number of questions: one for each check-sat of an SMT-LIB script, and otherwise 1.
int64_t cylcad_script_question_count(const cylcad_script *script);

// One of the questions. The items of a .cad file mean their conjunction.
cylcad_question *cylcad_script_question(const cylcad_script *script, int64_t question);

// The problem to decompose: a .cad file as it is; of another, the last question's assumption and its
// formula without the leading quantifiers. So it is not what to solve.
cylcad_problem *cylcad_script_problem(const cylcad_script *script);

// Frees the handle.
cylcad_status cylcad_script_free(cylcad_script *script);

// Whether a formula holds for some real values of its free variables, and for which.
// At a limit the call succeeds, with the answer CYLCAD_UNKNOWN.
cylcad_solution *cylcad_formula_solve(const cylcad_formula *formula, const cylcad_options *options);

// The same as a job, for cylcad_job_solution.
cylcad_job *cylcad_formula_solve_start(const cylcad_formula *formula, const cylcad_options *options);

// A short equivalent formula without quantifiers.
cylcad_formula *cylcad_formula_eliminate(const cylcad_formula *formula, const cylcad_options *options);

// The same as a job, for cylcad_job_formula.
cylcad_job *cylcad_formula_eliminate_start(const cylcad_formula *formula, const cylcad_options *options);

// The question about one formula.
cylcad_question *cylcad_question_from_formula(const cylcad_formula *formula);

// The question about the conjunction of the items, which are all formulae.
cylcad_question *cylcad_question_from_problem(const cylcad_problem *problem);

// The same question where `assumption` holds. A witness satisfies it, and the result of an
// elimination is equivalent only there.
cylcad_question *cylcad_question_assuming(const cylcad_question *question, const cylcad_formula *assumption);

// The formula, without the assumption.
cylcad_formula *cylcad_question_formula(const cylcad_question *question);

// What is assumed; the formula "true" if nothing is.
cylcad_formula *cylcad_question_assumption(const cylcad_question *question);

// The number of free variables: those that are declared, and then the others as they first occur.
int64_t cylcad_question_variable_count(const cylcad_question *question);

// The name of a free variable, without quoting.
const char *cylcad_question_variable(const cylcad_question *question, int64_t variable);

// As cylcad_formula_solve, under the assumption.
cylcad_solution *cylcad_question_solve(const cylcad_question *question, const cylcad_options *options);

// The same as a job, for cylcad_job_solution.
cylcad_job *cylcad_question_solve_start(const cylcad_question *question, const cylcad_options *options);

// As cylcad_formula_eliminate, under the assumption.
cylcad_formula *cylcad_question_eliminate(const cylcad_question *question, const cylcad_options *options);

// The same as a job, for cylcad_job_formula.
cylcad_job *cylcad_question_eliminate_start(const cylcad_question *question, const cylcad_options *options);

// An equivalent formula that bounds each free variable by indexed roots, as text.
// `format` is "infix", "maple" or "qepcad".
const char *cylcad_question_cylindrical(const cylcad_question *question, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_question_cylindrical_start(const cylcad_question *question, const char *format, const cylcad_options *options);

// The set where the question holds, as bounds on each free variable in terms of the earlier ones.
// `format` is "infix", "maple", or "json" for the structure.
const char *cylcad_question_solved_form(const cylcad_question *question, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_question_solved_form_start(const cylcad_question *question, const char *format, const cylcad_options *options);

// A list of all solutions. If they are infinitely many: CYLCAD_ERROR_RANGE.
cylcad_list *cylcad_question_solutions(const cylcad_question *question, const cylcad_options *options);

// The same as a job, for cylcad_job_list.
cylcad_job *cylcad_question_solutions_start(const cylcad_question *question, const cylcad_options *options);

// As cylcad_formula_export, for the result of an elimination: in "smtlib", Bool variables stay Bool.
const char *cylcad_question_export(const cylcad_question *question, const cylcad_formula *answer, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_question_export_start(const cylcad_question *question, const cylcad_formula *answer, const char *format, const cylcad_options *options);

// Frees the handle.
cylcad_status cylcad_question_free(cylcad_question *question);

// Waits for a job that solves, and gives the solution. If the job's status is a limit, the answer is CYLCAD_UNKNOWN.
cylcad_solution *cylcad_job_solution(const cylcad_job *job);

// CYLCAD_SAT, CYLCAD_UNSAT or CYLCAD_UNKNOWN.
int32_t cylcad_solution_answer(const cylcad_solution *solution);

// With CYLCAD_UNKNOWN, which limit was reached; otherwise empty.
const char *cylcad_solution_reason(const cylcad_solution *solution);

// The number of variables in the witness: the free ones, and those of leading existential quantifiers.
// Only CYLCAD_SAT has a witness, which has been checked against the formula.
int64_t cylcad_solution_variable_count(const cylcad_solution *solution);

// The name of a variable of the witness, without quoting.
const char *cylcad_solution_variable(const cylcad_solution *solution, int64_t variable);

// The value of a variable: a rational, or a root of its minimal polynomial.
cylcad_number *cylcad_solution_value(const cylcad_solution *solution, int64_t variable);

// The value of a Bool variable of an SMT-LIB script: 0 or 1. For a real variable, CYLCAD_UNKNOWN.
int32_t cylcad_solution_truth(const cylcad_solution *solution, int64_t variable);

// The value of a variable, correctly rounded to `digits` significant digits.
const char *cylcad_solution_decimal(const cylcad_solution *solution, int64_t variable, int64_t digits, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_solution_decimal_start(const cylcad_solution *solution, int64_t variable, int64_t digits, const cylcad_options *options);

// The answer and its witness. `format` is "text", "json", "maple", "smtlib", or "auto" for what
// the script asked for.
const char *cylcad_solution_text(const cylcad_solution *solution, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_solution_text_start(const cylcad_solution *solution, const char *format, const cylcad_options *options);

// Frees the handle.
cylcad_status cylcad_solution_free(cylcad_solution *solution);

// A context without constraints.
cylcad_context *cylcad_context_new(void);

// Adds a constraint, and gives its number: how many there were before.
int64_t cylcad_context_add(cylcad_context *context, const cylcad_formula *formula);

// The number of constraints.
int64_t cylcad_context_count(const cylcad_context *context);

// Marks the present constraints, for cylcad_context_pop.
cylcad_status cylcad_context_push(cylcad_context *context);

// Undoes the last `count` pushes, and removes the constraints added since.
cylcad_status cylcad_context_pop(cylcad_context *context, int64_t count);

// The number of pushes that have not been popped.
int64_t cylcad_context_depth(const cylcad_context *context);

// Whether the constraints and a list of formulae, which may be empty, can hold together. At a limit the
// answer is CYLCAD_UNKNOWN, and the context stays usable.
cylcad_solution *cylcad_context_check(cylcad_context *context, const cylcad_list *assumptions, const cylcad_options *options);

// The same as a job, for cylcad_job_solution.
cylcad_job *cylcad_context_check_start(cylcad_context *context, const cylcad_list *assumptions, const cylcad_options *options);

// After CYLCAD_UNSAT, what the refutation used, as two lists of integers: the numbers of constraints, and
// places in the list of assumptions.
cylcad_list *cylcad_context_core(const cylcad_context *context);

// As cylcad_context_core, but no member can be dropped. After a limit, that function gives the smallest
// core that was found.
cylcad_list *cylcad_context_minimal_core(const cylcad_context *context, const cylcad_options *options);

// The same as a job, for cylcad_job_list.
cylcad_job *cylcad_context_minimal_core_start(const cylcad_context *context, const cylcad_options *options);

// After CYLCAD_SAT, the value of a term in the model, where other variables count as zero. Where the term
// is undefined: CYLCAD_ERROR_RANGE.
cylcad_number *cylcad_context_value(const cylcad_context *context, const cylcad_term *term);

// After CYLCAD_SAT, the truth of a formula in the model: 0 or 1.
int32_t cylcad_context_truth(const cylcad_context *context, const cylcad_formula *formula);

// Frees the handle.
cylcad_status cylcad_context_free(cylcad_context *context);

// An assignment in which no variable has a value.
cylcad_assignment *cylcad_assignment_new(void);

// Gives a value to the variable called `name`, which has none.
cylcad_status cylcad_assignment_push(cylcad_assignment *assignment, const char *name, const cylcad_number *number);

// Takes back the last `count` values.
cylcad_status cylcad_assignment_pop(cylcad_assignment *assignment, int64_t count);

// The number of variables that have values.
int64_t cylcad_assignment_count(const cylcad_assignment *assignment);

// The value of the variable called `name`. If it has none: CYLCAD_ERROR_RANGE.
cylcad_number *cylcad_assignment_value(const cylcad_assignment *assignment, const char *name);

// The sign, -1, 0 or 1, of a polynomial whose variables all have values.
int32_t cylcad_assignment_sign(const cylcad_assignment *assignment, const cylcad_poly *poly);

// The truth, 0 or 1, of a constraint whose variables all have values.
int32_t cylcad_assignment_truth(const cylcad_assignment *assignment, const cylcad_constraint *constraint);

// The distinct real roots from the left, as numbers, in the variable called `name`. All others have values.
cylcad_list *cylcad_assignment_roots(const cylcad_assignment *assignment, const cylcad_poly *poly, const char *name);

// The values of the variable called `name` that satisfy a constraint. All others have values.
cylcad_feasible *cylcad_assignment_feasible(const cylcad_assignment *assignment, const cylcad_constraint *constraint, const char *name);

// Why no value of the variable called `name` satisfies a list of constraints, as two lists. The first has
// the places of the constraints that are needed. The second is a cell: constraints that hold at the
// assignment, and under which the needed ones leave the variable no value.
cylcad_list *cylcad_assignment_explain(const cylcad_assignment *assignment, const cylcad_list *constraints, const char *name, const cylcad_options *options);

// The same as a job, for cylcad_job_list.
cylcad_job *cylcad_assignment_explain_start(const cylcad_assignment *assignment, const cylcad_list *constraints, const char *name, const cylcad_options *options);

// Frees the handle.
cylcad_status cylcad_assignment_free(cylcad_assignment *assignment);

// The constraint of a formula that is one relation of polynomials, or the negation of one.
cylcad_constraint *cylcad_constraint_from_formula(const cylcad_formula *formula);

// The constraint that holds just where this one does not.
cylcad_constraint *cylcad_constraint_negate(const cylcad_constraint *constraint);

// The polynomial that is compared with zero, or whose root is the bound.
cylcad_poly *cylcad_constraint_poly(const cylcad_constraint *constraint);

// How the polynomial compares with zero, or the variable with the root: "<", "<=", "=", "<>", ">=" or ">".
const char *cylcad_constraint_relation(const cylcad_constraint *constraint);

// Of a bound, which distinct real root it is, from 1; otherwise 0.
int64_t cylcad_constraint_root(const cylcad_constraint *constraint);

// Of a bound, the name of its variable; otherwise empty.
const char *cylcad_constraint_variable(const cylcad_constraint *constraint);

// 1 for the negation of a bound, which also holds where the root does not exist; otherwise 0.
int32_t cylcad_constraint_is_negated(const cylcad_constraint *constraint);

// The constraint as cylcad_formula_parse reads it.
const char *cylcad_constraint_text(const cylcad_constraint *constraint);

// Frees the handle.
cylcad_status cylcad_constraint_free(cylcad_constraint *constraint);

// The whole line.
cylcad_feasible *cylcad_feasible_all(void);

// 1 if the set has no number, and otherwise 0.
int32_t cylcad_feasible_is_empty(const cylcad_feasible *feasible);

// The numbers that lie in both sets.
cylcad_feasible *cylcad_feasible_intersect(const cylcad_feasible *left, const cylcad_feasible *right);

// The numbers that are not in the set.
cylcad_feasible *cylcad_feasible_complement(const cylcad_feasible *feasible);

// 1 if the set holds the number, and otherwise 0.
int32_t cylcad_feasible_contains(const cylcad_feasible *feasible, const cylcad_number *number);

// A simple number of the set, rational if it has one. If it is empty: CYLCAD_ERROR_RANGE.
cylcad_number *cylcad_feasible_pick(const cylcad_feasible *feasible);

// The number of maximal intervals. They are numbered from the left.
int64_t cylcad_feasible_interval_count(const cylcad_feasible *feasible);

// What the end of an interval on a `side` is: CYLCAD_END_INFINITE, CYLCAD_END_OPEN or CYLCAD_END_CLOSED.
int32_t cylcad_feasible_end_kind(const cylcad_feasible *feasible, int64_t interval, int32_t side);

// That end. If it is infinite: CYLCAD_ERROR_RANGE.
cylcad_number *cylcad_feasible_end(const cylcad_feasible *feasible, int64_t interval, int32_t side);

// Frees the handle.
cylcad_status cylcad_feasible_free(cylcad_feasible *feasible);

// The infimum of a term where the question holds, not yet searched for.
cylcad_optimum *cylcad_question_minimum(const cylcad_question *question, const cylcad_term *objective);

// The supremum, likewise.
cylcad_optimum *cylcad_question_maximum(const cylcad_question *question, const cylcad_term *objective);

// Searches over all free variables. Until that succeeds, after a limit too, the answer is CYLCAD_UNKNOWN,
// and the functions below give the best that was found.
cylcad_status cylcad_optimum_search(cylcad_optimum *optimum, const cylcad_options *options);

// The same as a job, for cylcad_job_status.
cylcad_job *cylcad_optimum_search_start(cylcad_optimum *optimum, const cylcad_options *options);

// CYLCAD_SAT if the optimum is a number; otherwise CYLCAD_UNBOUNDED, CYLCAD_UNSAT or CYLCAD_UNKNOWN.
int32_t cylcad_optimum_answer(const cylcad_optimum *optimum);

// The optimum; with CYLCAD_UNKNOWN, the best value found. Here and below, what is missing is CYLCAD_ERROR_RANGE.
cylcad_number *cylcad_optimum_value(const cylcad_optimum *optimum);

// 1 if the optimum is the value at some point, and otherwise 0.
int32_t cylcad_optimum_is_attained(const cylcad_optimum *optimum);

// A point with that value.
cylcad_solution *cylcad_optimum_witness(const cylcad_optimum *optimum);

// A number that no value is proved to pass: the optimum, or with CYLCAD_UNKNOWN a bound on it.
cylcad_number *cylcad_optimum_bound(const cylcad_optimum *optimum);

// All of that as "text", "json" or "maple".
const char *cylcad_optimum_text(const cylcad_optimum *optimum, const char *format);

// The optimum as a piecewise function of `parameters`, such as "a, b", in "text", "json" or "maple".
const char *cylcad_optimum_piecewise(const cylcad_optimum *optimum, const char *parameters, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_optimum_piecewise_start(const cylcad_optimum *optimum, const char *parameters, const char *format, const cylcad_options *options);

// Frees the handle.
cylcad_status cylcad_optimum_free(cylcad_optimum *optimum);

// The dimension of the set of values of the free variables where the question holds; -1 if it is empty.
int64_t cylcad_question_dimension(const cylcad_question *question, const cylcad_options *options);

// The same as a job, for cylcad_job_integer.
cylcad_job *cylcad_question_dimension_start(const cylcad_question *question, const cylcad_options *options);

// 1 if that set has the `property` "bounded", "open" or "closed", and otherwise 0.
int64_t cylcad_question_is(const cylcad_question *question, const char *property, const cylcad_options *options);

// The same as a job, for cylcad_job_integer.
cylcad_job *cylcad_question_is_start(const cylcad_question *question, const char *property, const cylcad_options *options);

// A formula for the "closure", the "interior" or the "boundary" of that set.
cylcad_formula *cylcad_question_shape(const cylcad_question *question, const char *which, const cylcad_options *options);

// The same as a job, for cylcad_job_formula.
cylcad_job *cylcad_question_shape_start(const cylcad_question *question, const char *which, const cylcad_options *options);

// The connected components of the set of values of the free variables where the question holds.
cylcad_components *cylcad_question_components(const cylcad_question *question, const cylcad_options *options);

// The same as a job, for cylcad_job_components.
cylcad_job *cylcad_question_components_start(const cylcad_question *question, const cylcad_options *options);

// Those of the cells on which all formulae hold. It fails where cylcad_decomposition_adjacency does.
cylcad_components *cylcad_decomposition_components(const cylcad_decomposition *decomposition, const cylcad_options *options);

// The same as a job, for cylcad_job_components.
cylcad_job *cylcad_decomposition_components_start(const cylcad_decomposition *decomposition, const cylcad_options *options);

// Waits for a job that makes components, and gives them.
cylcad_components *cylcad_job_components(const cylcad_job *job);

// The number of components.
int64_t cylcad_components_count(const cylcad_components *components);

// The number of coordinates of a point.
int64_t cylcad_components_variable_count(const cylcad_components *components);

// The name of a coordinate, without quoting.
const char *cylcad_components_variable(const cylcad_components *components, int64_t variable);

// The dimension of a component.
int64_t cylcad_components_dimension(const cylcad_components *components, int64_t component);

// A point of a component.
cylcad_solution *cylcad_components_sample(const cylcad_components *components, int64_t component);

// A formula that holds on just one component.
cylcad_formula *cylcad_components_formula(const cylcad_components *components, int64_t component, const cylcad_options *options);

// The same as a job, for cylcad_job_formula.
cylcad_job *cylcad_components_formula_start(const cylcad_components *components, int64_t component, const cylcad_options *options);

// The component that holds a point, which is a list of numbers; -1 if that is not in the set.
int64_t cylcad_components_locate(const cylcad_components *components, const cylcad_list *point, const cylcad_options *options);

// The same as a job, for cylcad_job_integer.
cylcad_job *cylcad_components_locate_start(const cylcad_components *components, const cylcad_list *point, const cylcad_options *options);

// Whether two points of the set lie in one component, and if so a chain of adjacent cells between them and in
// the plane a path, as "text", "json" or "maple".
const char *cylcad_components_connect(const cylcad_components *components, const cylcad_list *start, const cylcad_list *goal, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_components_connect_start(const cylcad_components *components, const cylcad_list *start, const cylcad_list *goal, const char *format, const cylcad_options *options);

// The components as "text", "json" or "maple", with the formulae that are quickly found.
const char *cylcad_components_text(const cylcad_components *components, const char *format, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_components_text_start(const cylcad_components *components, const char *format, const cylcad_options *options);

// As cylcad_decomposition_svg, with a colour for each component. Unless `start` and `goal` are empty lists,
// it shows a path between them if there is one.
const char *cylcad_components_svg(const cylcad_components *components, const char *window, const cylcad_list *start, const cylcad_list *goal, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_components_svg_start(const cylcad_components *components, const char *window, const cylcad_list *start, const cylcad_list *goal, const cylcad_options *options);

// Frees the handle.
cylcad_status cylcad_components_free(cylcad_components *components);

// Which cells are adjacent: the closure of one meets the other. With four or more variables there may be no
// proved answer where a polynomial vanishes identically over a cell; the error then names both.
cylcad_adjacency *cylcad_decomposition_adjacency(const cylcad_decomposition *decomposition, const cylcad_options *options);

// The same as a job, for cylcad_job_adjacency.
cylcad_job *cylcad_decomposition_adjacency_start(const cylcad_decomposition *decomposition, const cylcad_options *options);

// Waits for a job that makes an adjacency, and gives it.
cylcad_adjacency *cylcad_job_adjacency(const cylcad_job *job);

// Writes the numbers of the two cells of each adjacent pair of a level. The closure of the first meets the second.
int64_t cylcad_adjacency_pairs(const cylcad_adjacency *adjacency, int64_t level, int64_t *entries, int64_t capacity);

// The numbers of the cells of its level that are adjacent to a cell, as a list of integers.
cylcad_list *cylcad_adjacency_neighbours(const cylcad_adjacency *adjacency, const cylcad_cell *cell);

// Frees the handle.
cylcad_status cylcad_adjacency_free(cylcad_adjacency *adjacency);

// Runs a command of the Maple module, such as "CADFull", on a list of arguments as Maple prints it:
// "[[x^2+y^2-1], [y, x], output = list]". Gives "[value, [warning, ...]]" for Maple to parse.
// Limits are taken from `options` alone.
const char *cylcad_maple_evaluate(const char *command, const char *arguments, const cylcad_options *options);

// The same as a job, for cylcad_job_text.
cylcad_job *cylcad_maple_evaluate_start(const char *command, const char *arguments, const cylcad_options *options);

// Waits for at most `milliseconds`, or without end if that is negative.
// Returns 1 if the job has ended, well or not, and 0 if it is still running.
int32_t cylcad_job_wait(const cylcad_job *job, int64_t milliseconds);

// The name of the phase that the job is in, such as "projection" or "lifting".
const char *cylcad_job_phase(const cylcad_job *job);

// The part of the phase that is done, from 0 to 1; 0 where that is not known.
double cylcad_job_progress(const cylcad_job *job);

// How many cells the job has built so far.
int64_t cylcad_job_cell_count(const cylcad_job *job);

// Ends the job at once with CYLCAD_ERROR_CANCELLED, unless it has ended. Any thread may call it.
cylcad_status cylcad_job_cancel(cylcad_job *job);

// Waits for the job to end, and gives the status of its work.
cylcad_status cylcad_job_status(const cylcad_job *job);

// Waits for a job that makes an integer, and gives the integer.
int64_t cylcad_job_integer(const cylcad_job *job);

// Waits for a job that makes text, and gives the text.
const char *cylcad_job_text(const cylcad_job *job);

// Waits for a job that makes a problem, and gives the problem.
cylcad_problem *cylcad_job_problem(const cylcad_job *job);

// Waits for a job that makes a projection, and gives the projection.
cylcad_projection *cylcad_job_projection(const cylcad_job *job);

// Waits for a job that makes a decomposition, and gives the decomposition.
cylcad_decomposition *cylcad_job_decomposition(const cylcad_job *job);

// Waits for a job that makes a cell, and gives the cell.
cylcad_cell *cylcad_job_cell(const cylcad_job *job);

// Waits for a job that makes a number, and gives the number.
cylcad_number *cylcad_job_number(const cylcad_job *job);

// Waits for a job that makes a ranking, and gives the ranking.
cylcad_ranking *cylcad_job_ranking(const cylcad_job *job);

// Waits for a job that makes a formula, and gives the formula.
cylcad_formula *cylcad_job_formula(const cylcad_job *job);

// Waits for a job that makes a script, and gives the script.
cylcad_script *cylcad_job_script(const cylcad_job *job);

// Frees the handle, and cancels the job if it is still running.
cylcad_status cylcad_job_free(cylcad_job *job);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* CYLCAD_H */
