"""The C interface, checked for errors. Made by bindings/generate.py from include/cylcad.h."""

# ruff: noqa: E501, F401
# fmt: off
from collections.abc import Callable, Sequence

from ._native import BUFFER, DOUBLE, INT32, INT64, INT64S, STATUS, TEXT, Buffer, Handle, Library

ABI_VERSION = 1
FAILED = -2
UNKNOWN = 2
LOWER = 0
UPPER = 1
NUMERATOR = 0
DENOMINATOR = 1
UNSAT = 0
SAT = 1
END_INFINITE = 0
END_OPEN = 1
END_CLOSED = 2
UNBOUNDED = 3
OK = 0
ERROR_SYNTAX = 1
ERROR_INVALID = 2
ERROR_NOT_WELL_ORIENTED = 3
ERROR_TIMEOUT = 4
ERROR_CELL_LIMIT = 5
ERROR_MEMORY_LIMIT = 6
ERROR_CANCELLED = 7
ERROR_RANGE = 8
ERROR_HANDLE = 9
ERROR_IO = 10
ERROR_BAD_FILE = 11
ERROR_INTERNAL = 12

library = Library(ABI_VERSION, FAILED)


class PolyHandle(Handle):
    free = library.destructor("cylcad_poly_free")


class FormulaHandle(Handle):
    free = library.destructor("cylcad_formula_free")


class ProblemHandle(Handle):
    free = library.destructor("cylcad_problem_free")


class OptionsHandle(Handle):
    free = library.destructor("cylcad_options_free")


class ProjectionHandle(Handle):
    free = library.destructor("cylcad_projection_free")


class DecompositionHandle(Handle):
    free = library.destructor("cylcad_decomposition_free")


class CellHandle(Handle):
    free = library.destructor("cylcad_cell_free")


class NumberHandle(Handle):
    free = library.destructor("cylcad_number_free")


class TermHandle(Handle):
    free = library.destructor("cylcad_term_free")


class ListHandle(Handle):
    free = library.destructor("cylcad_list_free")


class RankingHandle(Handle):
    free = library.destructor("cylcad_ranking_free")


class ScriptHandle(Handle):
    free = library.destructor("cylcad_script_free")


class QuestionHandle(Handle):
    free = library.destructor("cylcad_question_free")


class SolutionHandle(Handle):
    free = library.destructor("cylcad_solution_free")


class ContextHandle(Handle):
    free = library.destructor("cylcad_context_free")


class AssignmentHandle(Handle):
    free = library.destructor("cylcad_assignment_free")


class ConstraintHandle(Handle):
    free = library.destructor("cylcad_constraint_free")


class FeasibleHandle(Handle):
    free = library.destructor("cylcad_feasible_free")


class OptimumHandle(Handle):
    free = library.destructor("cylcad_optimum_free")


class ComponentsHandle(Handle):
    free = library.destructor("cylcad_components_free")


class AdjacencyHandle(Handle):
    free = library.destructor("cylcad_adjacency_free")


class JobHandle(Handle):
    free = library.destructor("cylcad_job_free")


handle_count: Callable[[], int] = library.declare("cylcad_handle_count", INT64)
strings_release: Callable[[], None] = library.declare("cylcad_strings_release", STATUS)
version: Callable[[], str] = library.declare("cylcad_version", TEXT)
abi_version: Callable[[], int] = library.declare("cylcad_abi_version", INT32)
options_new: Callable[[], OptionsHandle] = library.declare("cylcad_options_new", OptionsHandle)
options_copy: Callable[[OptionsHandle | None], OptionsHandle] = library.declare("cylcad_options_copy", OptionsHandle, OptionsHandle)
options_set: Callable[[OptionsHandle | None, str, str], None] = library.declare("cylcad_options_set", STATUS, OptionsHandle, TEXT, TEXT)
options_set_default_limits: Callable[[OptionsHandle | None], None] = library.declare("cylcad_options_set_default_limits", STATUS, OptionsHandle)
options_describe: Callable[[], str] = library.declare("cylcad_options_describe", TEXT)
poly_parse: Callable[[str], PolyHandle] = library.declare("cylcad_poly_parse", PolyHandle, TEXT)
poly_from_name: Callable[[str], PolyHandle] = library.declare("cylcad_poly_from_name", PolyHandle, TEXT)
poly_from_integer: Callable[[int], PolyHandle] = library.declare("cylcad_poly_from_integer", PolyHandle, INT64)
poly_from_arrays: Callable[[str, int, Sequence[int], Sequence[int]], PolyHandle] = library.declare("cylcad_poly_from_arrays", PolyHandle, TEXT, INT64, INT64S, INT64S)
poly_from_terms: Callable[[str, int, Sequence[int], str], PolyHandle] = library.declare("cylcad_poly_from_terms", PolyHandle, TEXT, INT64, INT64S, TEXT)
poly_from_numbers: Callable[[str, int, Sequence[int], ListHandle], PolyHandle] = library.declare("cylcad_poly_from_numbers", PolyHandle, TEXT, INT64, INT64S, ListHandle)
poly_add: Callable[[PolyHandle, PolyHandle], PolyHandle] = library.declare("cylcad_poly_add", PolyHandle, PolyHandle, PolyHandle)
poly_subtract: Callable[[PolyHandle, PolyHandle], PolyHandle] = library.declare("cylcad_poly_subtract", PolyHandle, PolyHandle, PolyHandle)
poly_multiply: Callable[[PolyHandle, PolyHandle], PolyHandle] = library.declare("cylcad_poly_multiply", PolyHandle, PolyHandle, PolyHandle)
poly_divide: Callable[[PolyHandle, PolyHandle], PolyHandle] = library.declare("cylcad_poly_divide", PolyHandle, PolyHandle, PolyHandle)
poly_negate: Callable[[PolyHandle], PolyHandle] = library.declare("cylcad_poly_negate", PolyHandle, PolyHandle)
poly_power: Callable[[PolyHandle, int], PolyHandle] = library.declare("cylcad_poly_power", PolyHandle, PolyHandle, INT64)
poly_equal: Callable[[PolyHandle, PolyHandle], int] = library.declare("cylcad_poly_equal", INT32, PolyHandle, PolyHandle)
poly_text: Callable[[PolyHandle], str] = library.declare("cylcad_poly_text", TEXT, PolyHandle)
poly_variable_count: Callable[[PolyHandle], int] = library.declare("cylcad_poly_variable_count", INT64, PolyHandle)
poly_variable: Callable[[PolyHandle, int], str] = library.declare("cylcad_poly_variable", TEXT, PolyHandle, INT64)
poly_term_count: Callable[[PolyHandle], int] = library.declare("cylcad_poly_term_count", INT64, PolyHandle)
poly_coefficient: Callable[[PolyHandle, int], str] = library.declare("cylcad_poly_coefficient", TEXT, PolyHandle, INT64)
poly_numbers: Callable[[PolyHandle], ListHandle] = library.declare("cylcad_poly_numbers", ListHandle, PolyHandle)
poly_exponent: Callable[[PolyHandle, int, int], int] = library.declare("cylcad_poly_exponent", INT64, PolyHandle, INT64, INT64)
poly_degree: Callable[[PolyHandle, str], int] = library.declare("cylcad_poly_degree", INT64, PolyHandle, TEXT)
poly_coefficients_in: Callable[[PolyHandle, str], ListHandle] = library.declare("cylcad_poly_coefficients_in", ListHandle, PolyHandle, TEXT)
poly_derivative: Callable[[PolyHandle, str], PolyHandle] = library.declare("cylcad_poly_derivative", PolyHandle, PolyHandle, TEXT)
poly_substitute: Callable[[PolyHandle, str, PolyHandle], PolyHandle] = library.declare("cylcad_poly_substitute", PolyHandle, PolyHandle, TEXT, PolyHandle)
poly_gcd: Callable[[PolyHandle, PolyHandle, OptionsHandle | None], PolyHandle] = library.declare("cylcad_poly_gcd", PolyHandle, PolyHandle, PolyHandle, OptionsHandle)
poly_gcd_start: Callable[[PolyHandle, PolyHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_poly_gcd_start", JobHandle, PolyHandle, PolyHandle, OptionsHandle)
poly_factors: Callable[[PolyHandle, OptionsHandle | None], ListHandle] = library.declare("cylcad_poly_factors", ListHandle, PolyHandle, OptionsHandle)
poly_factors_start: Callable[[PolyHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_poly_factors_start", JobHandle, PolyHandle, OptionsHandle)
poly_resultant: Callable[[PolyHandle, PolyHandle, str, OptionsHandle | None], PolyHandle] = library.declare("cylcad_poly_resultant", PolyHandle, PolyHandle, PolyHandle, TEXT, OptionsHandle)
poly_resultant_start: Callable[[PolyHandle, PolyHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_poly_resultant_start", JobHandle, PolyHandle, PolyHandle, TEXT, OptionsHandle)
poly_discriminant: Callable[[PolyHandle, str, OptionsHandle | None], PolyHandle] = library.declare("cylcad_poly_discriminant", PolyHandle, PolyHandle, TEXT, OptionsHandle)
poly_discriminant_start: Callable[[PolyHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_poly_discriminant_start", JobHandle, PolyHandle, TEXT, OptionsHandle)
poly_real_roots: Callable[[PolyHandle, OptionsHandle | None], ListHandle] = library.declare("cylcad_poly_real_roots", ListHandle, PolyHandle, OptionsHandle)
poly_real_roots_start: Callable[[PolyHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_poly_real_roots_start", JobHandle, PolyHandle, OptionsHandle)
job_poly: Callable[[JobHandle], PolyHandle] = library.declare("cylcad_job_poly", PolyHandle, JobHandle)
formula_parse: Callable[[str], FormulaHandle] = library.declare("cylcad_formula_parse", FormulaHandle, TEXT)
formula_constant: Callable[[int], FormulaHandle] = library.declare("cylcad_formula_constant", FormulaHandle, INT32)
formula_compare: Callable[[PolyHandle, str, PolyHandle], FormulaHandle] = library.declare("cylcad_formula_compare", FormulaHandle, PolyHandle, TEXT, PolyHandle)
formula_not: Callable[[FormulaHandle], FormulaHandle] = library.declare("cylcad_formula_not", FormulaHandle, FormulaHandle)
formula_and: Callable[[FormulaHandle, FormulaHandle], FormulaHandle] = library.declare("cylcad_formula_and", FormulaHandle, FormulaHandle, FormulaHandle)
formula_or: Callable[[FormulaHandle, FormulaHandle], FormulaHandle] = library.declare("cylcad_formula_or", FormulaHandle, FormulaHandle, FormulaHandle)
formula_implies: Callable[[FormulaHandle, FormulaHandle], FormulaHandle] = library.declare("cylcad_formula_implies", FormulaHandle, FormulaHandle, FormulaHandle)
formula_iff: Callable[[FormulaHandle, FormulaHandle], FormulaHandle] = library.declare("cylcad_formula_iff", FormulaHandle, FormulaHandle, FormulaHandle)
formula_xor: Callable[[FormulaHandle, FormulaHandle], FormulaHandle] = library.declare("cylcad_formula_xor", FormulaHandle, FormulaHandle, FormulaHandle)
formula_exists: Callable[[str, FormulaHandle], FormulaHandle] = library.declare("cylcad_formula_exists", FormulaHandle, TEXT, FormulaHandle)
formula_forall: Callable[[str, FormulaHandle], FormulaHandle] = library.declare("cylcad_formula_forall", FormulaHandle, TEXT, FormulaHandle)
formula_kind: Callable[[FormulaHandle], str] = library.declare("cylcad_formula_kind", TEXT, FormulaHandle)
formula_operand_count: Callable[[FormulaHandle], int] = library.declare("cylcad_formula_operand_count", INT64, FormulaHandle)
formula_operand: Callable[[FormulaHandle, int], FormulaHandle] = library.declare("cylcad_formula_operand", FormulaHandle, FormulaHandle, INT64)
formula_poly: Callable[[FormulaHandle], PolyHandle] = library.declare("cylcad_formula_poly", PolyHandle, FormulaHandle)
formula_bound_count: Callable[[FormulaHandle], int] = library.declare("cylcad_formula_bound_count", INT64, FormulaHandle)
formula_bound: Callable[[FormulaHandle, int], str] = library.declare("cylcad_formula_bound", TEXT, FormulaHandle, INT64)
formula_text: Callable[[FormulaHandle], str] = library.declare("cylcad_formula_text", TEXT, FormulaHandle)
formula_export: Callable[[FormulaHandle, str, OptionsHandle | None], str] = library.declare("cylcad_formula_export", TEXT, FormulaHandle, TEXT, OptionsHandle)
formula_export_start: Callable[[FormulaHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_formula_export_start", JobHandle, FormulaHandle, TEXT, OptionsHandle)
problem_new: Callable[[], ProblemHandle] = library.declare("cylcad_problem_new", ProblemHandle)
problem_copy: Callable[[ProblemHandle], ProblemHandle] = library.declare("cylcad_problem_copy", ProblemHandle, ProblemHandle)
problem_parse: Callable[[str, OptionsHandle | None], ProblemHandle] = library.declare("cylcad_problem_parse", ProblemHandle, TEXT, OptionsHandle)
problem_parse_start: Callable[[str, OptionsHandle | None], JobHandle] = library.declare("cylcad_problem_parse_start", JobHandle, TEXT, OptionsHandle)
problem_read: Callable[[str, OptionsHandle | None], ProblemHandle] = library.declare("cylcad_problem_read", ProblemHandle, TEXT, OptionsHandle)
problem_read_start: Callable[[str, OptionsHandle | None], JobHandle] = library.declare("cylcad_problem_read_start", JobHandle, TEXT, OptionsHandle)
problem_add_poly: Callable[[ProblemHandle, PolyHandle], None] = library.declare("cylcad_problem_add_poly", STATUS, ProblemHandle, PolyHandle)
problem_add_formula: Callable[[ProblemHandle, FormulaHandle], None] = library.declare("cylcad_problem_add_formula", STATUS, ProblemHandle, FormulaHandle)
problem_set_order: Callable[[ProblemHandle, str], None] = library.declare("cylcad_problem_set_order", STATUS, ProblemHandle, TEXT)
problem_item_count: Callable[[ProblemHandle], int] = library.declare("cylcad_problem_item_count", INT64, ProblemHandle)
problem_is_formula: Callable[[ProblemHandle, int], int] = library.declare("cylcad_problem_is_formula", INT32, ProblemHandle, INT64)
problem_poly: Callable[[ProblemHandle, int], PolyHandle] = library.declare("cylcad_problem_poly", PolyHandle, ProblemHandle, INT64)
problem_formula: Callable[[ProblemHandle, int], FormulaHandle] = library.declare("cylcad_problem_formula", FormulaHandle, ProblemHandle, INT64)
problem_conjunction: Callable[[ProblemHandle], FormulaHandle] = library.declare("cylcad_problem_conjunction", FormulaHandle, ProblemHandle)
problem_disjunction: Callable[[ProblemHandle], FormulaHandle] = library.declare("cylcad_problem_disjunction", FormulaHandle, ProblemHandle)
problem_text: Callable[[ProblemHandle], str] = library.declare("cylcad_problem_text", TEXT, ProblemHandle)
problem_project: Callable[[ProblemHandle, OptionsHandle | None], ProjectionHandle] = library.declare("cylcad_problem_project", ProjectionHandle, ProblemHandle, OptionsHandle)
problem_project_start: Callable[[ProblemHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_problem_project_start", JobHandle, ProblemHandle, OptionsHandle)
projection_lift: Callable[[ProjectionHandle, OptionsHandle | None], DecompositionHandle] = library.declare("cylcad_projection_lift", DecompositionHandle, ProjectionHandle, OptionsHandle)
projection_lift_start: Callable[[ProjectionHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_projection_lift_start", JobHandle, ProjectionHandle, OptionsHandle)
projection_variable_count: Callable[[ProjectionHandle], int] = library.declare("cylcad_projection_variable_count", INT64, ProjectionHandle)
projection_variable: Callable[[ProjectionHandle, int], str] = library.declare("cylcad_projection_variable", TEXT, ProjectionHandle, INT64)
projection_operator: Callable[[ProjectionHandle], str] = library.declare("cylcad_projection_operator", TEXT, ProjectionHandle)
projection_invariance: Callable[[ProjectionHandle], str] = library.declare("cylcad_projection_invariance", TEXT, ProjectionHandle)
projection_problem: Callable[[ProjectionHandle], ProblemHandle] = library.declare("cylcad_projection_problem", ProblemHandle, ProjectionHandle)
projection_factor_count: Callable[[ProjectionHandle, int], int] = library.declare("cylcad_projection_factor_count", INT64, ProjectionHandle, INT64)
projection_factor: Callable[[ProjectionHandle, int, int], PolyHandle] = library.declare("cylcad_projection_factor", PolyHandle, ProjectionHandle, INT64, INT64)
projection_origins: Callable[[ProjectionHandle, int, int], str] = library.declare("cylcad_projection_origins", TEXT, ProjectionHandle, INT64, INT64)
projection_sotd: Callable[[ProjectionHandle], int] = library.declare("cylcad_projection_sotd", INT64, ProjectionHandle)
projection_ndrr: Callable[[ProjectionHandle, OptionsHandle | None], int] = library.declare("cylcad_projection_ndrr", INT64, ProjectionHandle, OptionsHandle)
projection_ndrr_start: Callable[[ProjectionHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_projection_ndrr_start", JobHandle, ProjectionHandle, OptionsHandle)
projection_text: Callable[[ProjectionHandle, str, OptionsHandle | None], str] = library.declare("cylcad_projection_text", TEXT, ProjectionHandle, TEXT, OptionsHandle)
projection_text_start: Callable[[ProjectionHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_projection_text_start", JobHandle, ProjectionHandle, TEXT, OptionsHandle)
projection_save: Callable[[ProjectionHandle, str, OptionsHandle | None], None] = library.declare("cylcad_projection_save", STATUS, ProjectionHandle, TEXT, OptionsHandle)
projection_save_start: Callable[[ProjectionHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_projection_save_start", JobHandle, ProjectionHandle, TEXT, OptionsHandle)
projection_load: Callable[[str, OptionsHandle | None], ProjectionHandle] = library.declare("cylcad_projection_load", ProjectionHandle, TEXT, OptionsHandle)
projection_load_start: Callable[[str, OptionsHandle | None], JobHandle] = library.declare("cylcad_projection_load_start", JobHandle, TEXT, OptionsHandle)
problem_decompose: Callable[[ProblemHandle, OptionsHandle | None], DecompositionHandle] = library.declare("cylcad_problem_decompose", DecompositionHandle, ProblemHandle, OptionsHandle)
problem_decompose_start: Callable[[ProblemHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_problem_decompose_start", JobHandle, ProblemHandle, OptionsHandle)
decomposition_variable_count: Callable[[DecompositionHandle], int] = library.declare("cylcad_decomposition_variable_count", INT64, DecompositionHandle)
decomposition_variable: Callable[[DecompositionHandle, int], str] = library.declare("cylcad_decomposition_variable", TEXT, DecompositionHandle, INT64)
decomposition_poly_count: Callable[[DecompositionHandle], int] = library.declare("cylcad_decomposition_poly_count", INT64, DecompositionHandle)
decomposition_poly: Callable[[DecompositionHandle, int], PolyHandle] = library.declare("cylcad_decomposition_poly", PolyHandle, DecompositionHandle, INT64)
decomposition_formula_count: Callable[[DecompositionHandle], int] = library.declare("cylcad_decomposition_formula_count", INT64, DecompositionHandle)
decomposition_invariance: Callable[[DecompositionHandle], str] = library.declare("cylcad_decomposition_invariance", TEXT, DecompositionHandle)
decomposition_operator: Callable[[DecompositionHandle], str] = library.declare("cylcad_decomposition_operator", TEXT, DecompositionHandle)
decomposition_fallback: Callable[[DecompositionHandle], str] = library.declare("cylcad_decomposition_fallback", TEXT, DecompositionHandle)
decomposition_notes: Callable[[DecompositionHandle], str] = library.declare("cylcad_decomposition_notes", TEXT, DecompositionHandle)
decomposition_projection: Callable[[DecompositionHandle], ProjectionHandle] = library.declare("cylcad_decomposition_projection", ProjectionHandle, DecompositionHandle)
decomposition_cell_count: Callable[[DecompositionHandle, int], int] = library.declare("cylcad_decomposition_cell_count", INT64, DecompositionHandle, INT64)
decomposition_cell: Callable[[DecompositionHandle, int, int], CellHandle] = library.declare("cylcad_decomposition_cell", CellHandle, DecompositionHandle, INT64, INT64)
decomposition_find: Callable[[DecompositionHandle, Sequence[int], int], CellHandle] = library.declare("cylcad_decomposition_find", CellHandle, DecompositionHandle, INT64S, INT64)
decomposition_locate: Callable[[DecompositionHandle, str, OptionsHandle | None], CellHandle] = library.declare("cylcad_decomposition_locate", CellHandle, DecompositionHandle, TEXT, OptionsHandle)
decomposition_locate_start: Callable[[DecompositionHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_decomposition_locate_start", JobHandle, DecompositionHandle, TEXT, OptionsHandle)
decomposition_cell_at: Callable[[DecompositionHandle, ListHandle, OptionsHandle | None], CellHandle] = library.declare("cylcad_decomposition_cell_at", CellHandle, DecompositionHandle, ListHandle, OptionsHandle)
decomposition_cell_at_start: Callable[[DecompositionHandle, ListHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_decomposition_cell_at_start", JobHandle, DecompositionHandle, ListHandle, OptionsHandle)
decomposition_text: Callable[[DecompositionHandle, str, OptionsHandle | None], str] = library.declare("cylcad_decomposition_text", TEXT, DecompositionHandle, TEXT, OptionsHandle)
decomposition_text_start: Callable[[DecompositionHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_decomposition_text_start", JobHandle, DecompositionHandle, TEXT, OptionsHandle)
decomposition_write: Callable[[DecompositionHandle, str, str, OptionsHandle | None], None] = library.declare("cylcad_decomposition_write", STATUS, DecompositionHandle, TEXT, TEXT, OptionsHandle)
decomposition_write_start: Callable[[DecompositionHandle, str, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_decomposition_write_start", JobHandle, DecompositionHandle, TEXT, TEXT, OptionsHandle)
decomposition_svg: Callable[[DecompositionHandle, str, OptionsHandle | None], str] = library.declare("cylcad_decomposition_svg", TEXT, DecompositionHandle, TEXT, OptionsHandle)
decomposition_svg_start: Callable[[DecompositionHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_decomposition_svg_start", JobHandle, DecompositionHandle, TEXT, OptionsHandle)
decomposition_save: Callable[[DecompositionHandle, str, OptionsHandle | None], None] = library.declare("cylcad_decomposition_save", STATUS, DecompositionHandle, TEXT, OptionsHandle)
decomposition_save_start: Callable[[DecompositionHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_decomposition_save_start", JobHandle, DecompositionHandle, TEXT, OptionsHandle)
decomposition_load: Callable[[str, OptionsHandle | None], DecompositionHandle] = library.declare("cylcad_decomposition_load", DecompositionHandle, TEXT, OptionsHandle)
decomposition_load_start: Callable[[str, OptionsHandle | None], JobHandle] = library.declare("cylcad_decomposition_load_start", JobHandle, TEXT, OptionsHandle)
decomposition_indices: Callable[[DecompositionHandle, int, int, int, Buffer | None, int], int] = library.declare("cylcad_decomposition_indices", INT64, DecompositionHandle, INT64, INT64, INT64, BUFFER, INT64)
decomposition_dimensions: Callable[[DecompositionHandle, int, int, int, Buffer | None, int], int] = library.declare("cylcad_decomposition_dimensions", INT64, DecompositionHandle, INT64, INT64, INT64, BUFFER, INT64)
decomposition_truths: Callable[[DecompositionHandle, int, int, int, Buffer | None, int], int] = library.declare("cylcad_decomposition_truths", INT64, DecompositionHandle, INT64, INT64, INT64, BUFFER, INT64)
decomposition_signs: Callable[[DecompositionHandle, int, int, int, Buffer | None, int], int] = library.declare("cylcad_decomposition_signs", INT64, DecompositionHandle, INT64, INT64, INT64, BUFFER, INT64)
decomposition_samples: Callable[[DecompositionHandle, int, int, int, Buffer | None, int], int] = library.declare("cylcad_decomposition_samples", INT64, DecompositionHandle, INT64, INT64, INT64, BUFFER, INT64)
cell_level: Callable[[CellHandle], int] = library.declare("cylcad_cell_level", INT64, CellHandle)
cell_number: Callable[[CellHandle], int] = library.declare("cylcad_cell_number", INT64, CellHandle)
cell_index: Callable[[CellHandle, int], int] = library.declare("cylcad_cell_index", INT64, CellHandle, INT64)
cell_dimension: Callable[[CellHandle], int] = library.declare("cylcad_cell_dimension", INT64, CellHandle)
cell_parent: Callable[[CellHandle], CellHandle] = library.declare("cylcad_cell_parent", CellHandle, CellHandle)
cell_child_count: Callable[[CellHandle], int] = library.declare("cylcad_cell_child_count", INT64, CellHandle)
cell_child: Callable[[CellHandle, int], CellHandle] = library.declare("cylcad_cell_child", CellHandle, CellHandle, INT64)
cell_sign: Callable[[CellHandle, int], int] = library.declare("cylcad_cell_sign", INT32, CellHandle, INT64)
cell_truth: Callable[[CellHandle, int], int] = library.declare("cylcad_cell_truth", INT32, CellHandle, INT64)
cell_bound_root: Callable[[CellHandle, int, int], int] = library.declare("cylcad_cell_bound_root", INT64, CellHandle, INT64, INT32)
cell_bound_poly: Callable[[CellHandle, int, int], PolyHandle] = library.declare("cylcad_cell_bound_poly", PolyHandle, CellHandle, INT64, INT32)
cell_sample: Callable[[CellHandle, int], NumberHandle] = library.declare("cylcad_cell_sample", NumberHandle, CellHandle, INT64)
cell_json: Callable[[CellHandle], str] = library.declare("cylcad_cell_json", TEXT, CellHandle)
cell_text: Callable[[CellHandle, str, OptionsHandle | None], str] = library.declare("cylcad_cell_text", TEXT, CellHandle, TEXT, OptionsHandle)
cell_text_start: Callable[[CellHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_cell_text_start", JobHandle, CellHandle, TEXT, OptionsHandle)
cell_minimal: Callable[[CellHandle, int, OptionsHandle | None], NumberHandle] = library.declare("cylcad_cell_minimal", NumberHandle, CellHandle, INT64, OptionsHandle)
cell_minimal_start: Callable[[CellHandle, int, OptionsHandle | None], JobHandle] = library.declare("cylcad_cell_minimal_start", JobHandle, CellHandle, INT64, OptionsHandle)
cell_decimal: Callable[[CellHandle, int, int, OptionsHandle | None], str] = library.declare("cylcad_cell_decimal", TEXT, CellHandle, INT64, INT64, OptionsHandle)
cell_decimal_start: Callable[[CellHandle, int, int, OptionsHandle | None], JobHandle] = library.declare("cylcad_cell_decimal_start", JobHandle, CellHandle, INT64, INT64, OptionsHandle)
cell_sign_of: Callable[[CellHandle, PolyHandle, OptionsHandle | None], int] = library.declare("cylcad_cell_sign_of", INT64, CellHandle, PolyHandle, OptionsHandle)
cell_sign_of_start: Callable[[CellHandle, PolyHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_cell_sign_of_start", JobHandle, CellHandle, PolyHandle, OptionsHandle)
cell_stack: Callable[[CellHandle, ProblemHandle, str, OptionsHandle | None], DecompositionHandle] = library.declare("cylcad_cell_stack", DecompositionHandle, CellHandle, ProblemHandle, TEXT, OptionsHandle)
cell_stack_start: Callable[[CellHandle, ProblemHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_cell_stack_start", JobHandle, CellHandle, ProblemHandle, TEXT, OptionsHandle)
number_parse: Callable[[str, OptionsHandle | None], NumberHandle] = library.declare("cylcad_number_parse", NumberHandle, TEXT, OptionsHandle)
number_parse_start: Callable[[str, OptionsHandle | None], JobHandle] = library.declare("cylcad_number_parse_start", JobHandle, TEXT, OptionsHandle)
number_from_integer: Callable[[int], NumberHandle] = library.declare("cylcad_number_from_integer", NumberHandle, INT64)
number_from_double: Callable[[float], NumberHandle] = library.declare("cylcad_number_from_double", NumberHandle, DOUBLE)
number_from_words: Callable[[int, Sequence[int], int], NumberHandle] = library.declare("cylcad_number_from_words", NumberHandle, INT32, INT64S, INT64)
number_words: Callable[[NumberHandle, int, Buffer | None, int], int] = library.declare("cylcad_number_words", INT64, NumberHandle, INT32, BUFFER, INT64)
number_from_root: Callable[[PolyHandle, int], NumberHandle] = library.declare("cylcad_number_from_root", NumberHandle, PolyHandle, INT64)
number_from_interval: Callable[[PolyHandle, NumberHandle, NumberHandle], NumberHandle] = library.declare("cylcad_number_from_interval", NumberHandle, PolyHandle, NumberHandle, NumberHandle)
number_minimal: Callable[[NumberHandle], NumberHandle] = library.declare("cylcad_number_minimal", NumberHandle, NumberHandle)
number_is_rational: Callable[[NumberHandle], int] = library.declare("cylcad_number_is_rational", INT32, NumberHandle)
number_end: Callable[[NumberHandle, int], str] = library.declare("cylcad_number_end", TEXT, NumberHandle, INT32)
number_poly: Callable[[NumberHandle], PolyHandle] = library.declare("cylcad_number_poly", PolyHandle, NumberHandle)
number_root: Callable[[NumberHandle], int] = library.declare("cylcad_number_root", INT64, NumberHandle)
number_approx: Callable[[NumberHandle], float] = library.declare("cylcad_number_approx", DOUBLE, NumberHandle)
number_text: Callable[[NumberHandle], str] = library.declare("cylcad_number_text", TEXT, NumberHandle)
number_decimal: Callable[[NumberHandle, int, OptionsHandle | None], str] = library.declare("cylcad_number_decimal", TEXT, NumberHandle, INT64, OptionsHandle)
number_decimal_start: Callable[[NumberHandle, int, OptionsHandle | None], JobHandle] = library.declare("cylcad_number_decimal_start", JobHandle, NumberHandle, INT64, OptionsHandle)
number_bound: Callable[[NumberHandle, int, int], NumberHandle] = library.declare("cylcad_number_bound", NumberHandle, NumberHandle, INT32, INT64)
number_sign: Callable[[NumberHandle], int] = library.declare("cylcad_number_sign", INT32, NumberHandle)
number_compare: Callable[[NumberHandle, NumberHandle], int] = library.declare("cylcad_number_compare", INT32, NumberHandle, NumberHandle)
number_add: Callable[[NumberHandle, NumberHandle], NumberHandle] = library.declare("cylcad_number_add", NumberHandle, NumberHandle, NumberHandle)
number_subtract: Callable[[NumberHandle, NumberHandle], NumberHandle] = library.declare("cylcad_number_subtract", NumberHandle, NumberHandle, NumberHandle)
number_multiply: Callable[[NumberHandle, NumberHandle], NumberHandle] = library.declare("cylcad_number_multiply", NumberHandle, NumberHandle, NumberHandle)
number_divide: Callable[[NumberHandle, NumberHandle], NumberHandle] = library.declare("cylcad_number_divide", NumberHandle, NumberHandle, NumberHandle)
number_negate: Callable[[NumberHandle], NumberHandle] = library.declare("cylcad_number_negate", NumberHandle, NumberHandle)
number_power: Callable[[NumberHandle, int], NumberHandle] = library.declare("cylcad_number_power", NumberHandle, NumberHandle, INT64)
number_nth_root: Callable[[NumberHandle, int], NumberHandle] = library.declare("cylcad_number_nth_root", NumberHandle, NumberHandle, INT64)
number_floor: Callable[[NumberHandle], NumberHandle] = library.declare("cylcad_number_floor", NumberHandle, NumberHandle)
number_between: Callable[[NumberHandle, NumberHandle], NumberHandle] = library.declare("cylcad_number_between", NumberHandle, NumberHandle, NumberHandle)
term_parse: Callable[[str], TermHandle] = library.declare("cylcad_term_parse", TermHandle, TEXT)
term_from_poly: Callable[[PolyHandle], TermHandle] = library.declare("cylcad_term_from_poly", TermHandle, PolyHandle)
term_from_number: Callable[[NumberHandle], TermHandle] = library.declare("cylcad_term_from_number", TermHandle, NumberHandle)
term_add: Callable[[TermHandle, TermHandle], TermHandle] = library.declare("cylcad_term_add", TermHandle, TermHandle, TermHandle)
term_subtract: Callable[[TermHandle, TermHandle], TermHandle] = library.declare("cylcad_term_subtract", TermHandle, TermHandle, TermHandle)
term_multiply: Callable[[TermHandle, TermHandle], TermHandle] = library.declare("cylcad_term_multiply", TermHandle, TermHandle, TermHandle)
term_divide: Callable[[TermHandle, TermHandle], TermHandle] = library.declare("cylcad_term_divide", TermHandle, TermHandle, TermHandle)
term_negate: Callable[[TermHandle], TermHandle] = library.declare("cylcad_term_negate", TermHandle, TermHandle)
term_power: Callable[[TermHandle, TermHandle], TermHandle] = library.declare("cylcad_term_power", TermHandle, TermHandle, TermHandle)
term_surd: Callable[[TermHandle, int], TermHandle] = library.declare("cylcad_term_surd", TermHandle, TermHandle, INT64)
term_abs: Callable[[TermHandle], TermHandle] = library.declare("cylcad_term_abs", TermHandle, TermHandle)
term_signum: Callable[[TermHandle], TermHandle] = library.declare("cylcad_term_signum", TermHandle, TermHandle)
term_min: Callable[[TermHandle, TermHandle], TermHandle] = library.declare("cylcad_term_min", TermHandle, TermHandle, TermHandle)
term_max: Callable[[TermHandle, TermHandle], TermHandle] = library.declare("cylcad_term_max", TermHandle, TermHandle, TermHandle)
term_piecewise: Callable[[FormulaHandle, TermHandle, TermHandle], TermHandle] = library.declare("cylcad_term_piecewise", TermHandle, FormulaHandle, TermHandle, TermHandle)
term_root: Callable[[TermHandle, str, int], TermHandle] = library.declare("cylcad_term_root", TermHandle, TermHandle, TEXT, INT64)
term_compare: Callable[[TermHandle, str, TermHandle], FormulaHandle] = library.declare("cylcad_term_compare", FormulaHandle, TermHandle, TEXT, TermHandle)
term_value: Callable[[TermHandle, str, ListHandle, OptionsHandle | None], NumberHandle] = library.declare("cylcad_term_value", NumberHandle, TermHandle, TEXT, ListHandle, OptionsHandle)
term_value_start: Callable[[TermHandle, str, ListHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_term_value_start", JobHandle, TermHandle, TEXT, ListHandle, OptionsHandle)
term_poly: Callable[[TermHandle], PolyHandle] = library.declare("cylcad_term_poly", PolyHandle, TermHandle)
term_text: Callable[[TermHandle], str] = library.declare("cylcad_term_text", TEXT, TermHandle)
list_new: Callable[[], ListHandle] = library.declare("cylcad_list_new", ListHandle)
list_add_number: Callable[[ListHandle, NumberHandle], None] = library.declare("cylcad_list_add_number", STATUS, ListHandle, NumberHandle)
list_add_formula: Callable[[ListHandle, FormulaHandle], None] = library.declare("cylcad_list_add_formula", STATUS, ListHandle, FormulaHandle)
list_add_constraint: Callable[[ListHandle, ConstraintHandle], None] = library.declare("cylcad_list_add_constraint", STATUS, ListHandle, ConstraintHandle)
list_count: Callable[[ListHandle], int] = library.declare("cylcad_list_count", INT64, ListHandle)
list_integer: Callable[[ListHandle, int], int] = library.declare("cylcad_list_integer", INT64, ListHandle, INT64)
list_number: Callable[[ListHandle, int], NumberHandle] = library.declare("cylcad_list_number", NumberHandle, ListHandle, INT64)
list_poly: Callable[[ListHandle, int], PolyHandle] = library.declare("cylcad_list_poly", PolyHandle, ListHandle, INT64)
list_formula: Callable[[ListHandle, int], FormulaHandle] = library.declare("cylcad_list_formula", FormulaHandle, ListHandle, INT64)
list_solution: Callable[[ListHandle, int], SolutionHandle] = library.declare("cylcad_list_solution", SolutionHandle, ListHandle, INT64)
list_constraint: Callable[[ListHandle, int], ConstraintHandle] = library.declare("cylcad_list_constraint", ConstraintHandle, ListHandle, INT64)
list_list: Callable[[ListHandle, int], ListHandle] = library.declare("cylcad_list_list", ListHandle, ListHandle, INT64)
job_list: Callable[[JobHandle], ListHandle] = library.declare("cylcad_job_list", ListHandle, JobHandle)
problem_sotd: Callable[[ProblemHandle], int] = library.declare("cylcad_problem_sotd", INT64, ProblemHandle)
problem_ndrr: Callable[[ProblemHandle, OptionsHandle | None], int] = library.declare("cylcad_problem_ndrr", INT64, ProblemHandle, OptionsHandle)
problem_ndrr_start: Callable[[ProblemHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_problem_ndrr_start", JobHandle, ProblemHandle, OptionsHandle)
problem_formulate: Callable[[ProblemHandle, OptionsHandle | None], RankingHandle] = library.declare("cylcad_problem_formulate", RankingHandle, ProblemHandle, OptionsHandle)
problem_formulate_start: Callable[[ProblemHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_problem_formulate_start", JobHandle, ProblemHandle, OptionsHandle)
problem_formulations: Callable[[ProblemHandle, OptionsHandle | None], RankingHandle] = library.declare("cylcad_problem_formulations", RankingHandle, ProblemHandle, OptionsHandle)
problem_formulations_start: Callable[[ProblemHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_problem_formulations_start", JobHandle, ProblemHandle, OptionsHandle)
ranking_candidate_count: Callable[[RankingHandle], int] = library.declare("cylcad_ranking_candidate_count", INT64, RankingHandle)
ranking_is_complete: Callable[[RankingHandle], int] = library.declare("cylcad_ranking_is_complete", INT32, RankingHandle)
ranking_notes: Callable[[RankingHandle], str] = library.declare("cylcad_ranking_notes", TEXT, RankingHandle)
ranking_rank: Callable[[RankingHandle, int], int] = library.declare("cylcad_ranking_rank", INT64, RankingHandle, INT64)
ranking_sotd: Callable[[RankingHandle, int], int] = library.declare("cylcad_ranking_sotd", INT64, RankingHandle, INT64)
ranking_ndrr: Callable[[RankingHandle, int], int] = library.declare("cylcad_ranking_ndrr", INT64, RankingHandle, INT64)
ranking_full_cells: Callable[[RankingHandle, int], int] = library.declare("cylcad_ranking_full_cells", INT64, RankingHandle, INT64)
ranking_variable_count: Callable[[RankingHandle, int], int] = library.declare("cylcad_ranking_variable_count", INT64, RankingHandle, INT64)
ranking_variable: Callable[[RankingHandle, int, int], str] = library.declare("cylcad_ranking_variable", TEXT, RankingHandle, INT64, INT64)
ranking_invariance: Callable[[RankingHandle, int], str] = library.declare("cylcad_ranking_invariance", TEXT, RankingHandle, INT64)
ranking_clause_count: Callable[[RankingHandle, int], int] = library.declare("cylcad_ranking_clause_count", INT64, RankingHandle, INT64)
ranking_constraint: Callable[[RankingHandle, int, int], ProblemHandle] = library.declare("cylcad_ranking_constraint", ProblemHandle, RankingHandle, INT64, INT64)
ranking_others: Callable[[RankingHandle, int, int], ProblemHandle] = library.declare("cylcad_ranking_others", ProblemHandle, RankingHandle, INT64, INT64)
ranking_apply: Callable[[RankingHandle, int, OptionsHandle | None], None] = library.declare("cylcad_ranking_apply", STATUS, RankingHandle, INT64, OptionsHandle)
ranking_text: Callable[[RankingHandle, str, OptionsHandle | None], str] = library.declare("cylcad_ranking_text", TEXT, RankingHandle, TEXT, OptionsHandle)
ranking_text_start: Callable[[RankingHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_ranking_text_start", JobHandle, RankingHandle, TEXT, OptionsHandle)
script_parse: Callable[[str, str, OptionsHandle | None], ScriptHandle] = library.declare("cylcad_script_parse", ScriptHandle, TEXT, TEXT, OptionsHandle)
script_parse_start: Callable[[str, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_script_parse_start", JobHandle, TEXT, TEXT, OptionsHandle)
script_read: Callable[[str, str, OptionsHandle | None], ScriptHandle] = library.declare("cylcad_script_read", ScriptHandle, TEXT, TEXT, OptionsHandle)
script_read_start: Callable[[str, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_script_read_start", JobHandle, TEXT, TEXT, OptionsHandle)
script_format: Callable[[ScriptHandle], str] = library.declare("cylcad_script_format", TEXT, ScriptHandle)
script_notes: Callable[[ScriptHandle], str] = library.declare("cylcad_script_notes", TEXT, ScriptHandle)
script_question_count: Callable[[ScriptHandle], int] = library.declare("cylcad_script_question_count", INT64, ScriptHandle)
script_question: Callable[[ScriptHandle, int], QuestionHandle] = library.declare("cylcad_script_question", QuestionHandle, ScriptHandle, INT64)
script_problem: Callable[[ScriptHandle], ProblemHandle] = library.declare("cylcad_script_problem", ProblemHandle, ScriptHandle)
formula_solve: Callable[[FormulaHandle, OptionsHandle | None], SolutionHandle] = library.declare("cylcad_formula_solve", SolutionHandle, FormulaHandle, OptionsHandle)
formula_solve_start: Callable[[FormulaHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_formula_solve_start", JobHandle, FormulaHandle, OptionsHandle)
formula_eliminate: Callable[[FormulaHandle, OptionsHandle | None], FormulaHandle] = library.declare("cylcad_formula_eliminate", FormulaHandle, FormulaHandle, OptionsHandle)
formula_eliminate_start: Callable[[FormulaHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_formula_eliminate_start", JobHandle, FormulaHandle, OptionsHandle)
question_from_formula: Callable[[FormulaHandle], QuestionHandle] = library.declare("cylcad_question_from_formula", QuestionHandle, FormulaHandle)
question_from_problem: Callable[[ProblemHandle], QuestionHandle] = library.declare("cylcad_question_from_problem", QuestionHandle, ProblemHandle)
question_assuming: Callable[[QuestionHandle, FormulaHandle], QuestionHandle] = library.declare("cylcad_question_assuming", QuestionHandle, QuestionHandle, FormulaHandle)
question_formula: Callable[[QuestionHandle], FormulaHandle] = library.declare("cylcad_question_formula", FormulaHandle, QuestionHandle)
question_assumption: Callable[[QuestionHandle], FormulaHandle] = library.declare("cylcad_question_assumption", FormulaHandle, QuestionHandle)
question_variable_count: Callable[[QuestionHandle], int] = library.declare("cylcad_question_variable_count", INT64, QuestionHandle)
question_variable: Callable[[QuestionHandle, int], str] = library.declare("cylcad_question_variable", TEXT, QuestionHandle, INT64)
question_solve: Callable[[QuestionHandle, OptionsHandle | None], SolutionHandle] = library.declare("cylcad_question_solve", SolutionHandle, QuestionHandle, OptionsHandle)
question_solve_start: Callable[[QuestionHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_solve_start", JobHandle, QuestionHandle, OptionsHandle)
question_eliminate: Callable[[QuestionHandle, OptionsHandle | None], FormulaHandle] = library.declare("cylcad_question_eliminate", FormulaHandle, QuestionHandle, OptionsHandle)
question_eliminate_start: Callable[[QuestionHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_eliminate_start", JobHandle, QuestionHandle, OptionsHandle)
question_cylindrical: Callable[[QuestionHandle, str, OptionsHandle | None], str] = library.declare("cylcad_question_cylindrical", TEXT, QuestionHandle, TEXT, OptionsHandle)
question_cylindrical_start: Callable[[QuestionHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_cylindrical_start", JobHandle, QuestionHandle, TEXT, OptionsHandle)
question_solved_form: Callable[[QuestionHandle, str, OptionsHandle | None], str] = library.declare("cylcad_question_solved_form", TEXT, QuestionHandle, TEXT, OptionsHandle)
question_solved_form_start: Callable[[QuestionHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_solved_form_start", JobHandle, QuestionHandle, TEXT, OptionsHandle)
question_solutions: Callable[[QuestionHandle, OptionsHandle | None], ListHandle] = library.declare("cylcad_question_solutions", ListHandle, QuestionHandle, OptionsHandle)
question_solutions_start: Callable[[QuestionHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_solutions_start", JobHandle, QuestionHandle, OptionsHandle)
question_export: Callable[[QuestionHandle, FormulaHandle, str, OptionsHandle | None], str] = library.declare("cylcad_question_export", TEXT, QuestionHandle, FormulaHandle, TEXT, OptionsHandle)
question_export_start: Callable[[QuestionHandle, FormulaHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_export_start", JobHandle, QuestionHandle, FormulaHandle, TEXT, OptionsHandle)
job_solution: Callable[[JobHandle], SolutionHandle] = library.declare("cylcad_job_solution", SolutionHandle, JobHandle)
solution_answer: Callable[[SolutionHandle], int] = library.declare("cylcad_solution_answer", INT32, SolutionHandle)
solution_reason: Callable[[SolutionHandle], str] = library.declare("cylcad_solution_reason", TEXT, SolutionHandle)
solution_variable_count: Callable[[SolutionHandle], int] = library.declare("cylcad_solution_variable_count", INT64, SolutionHandle)
solution_variable: Callable[[SolutionHandle, int], str] = library.declare("cylcad_solution_variable", TEXT, SolutionHandle, INT64)
solution_value: Callable[[SolutionHandle, int], NumberHandle] = library.declare("cylcad_solution_value", NumberHandle, SolutionHandle, INT64)
solution_truth: Callable[[SolutionHandle, int], int] = library.declare("cylcad_solution_truth", INT32, SolutionHandle, INT64)
solution_decimal: Callable[[SolutionHandle, int, int, OptionsHandle | None], str] = library.declare("cylcad_solution_decimal", TEXT, SolutionHandle, INT64, INT64, OptionsHandle)
solution_decimal_start: Callable[[SolutionHandle, int, int, OptionsHandle | None], JobHandle] = library.declare("cylcad_solution_decimal_start", JobHandle, SolutionHandle, INT64, INT64, OptionsHandle)
solution_text: Callable[[SolutionHandle, str, OptionsHandle | None], str] = library.declare("cylcad_solution_text", TEXT, SolutionHandle, TEXT, OptionsHandle)
solution_text_start: Callable[[SolutionHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_solution_text_start", JobHandle, SolutionHandle, TEXT, OptionsHandle)
context_new: Callable[[], ContextHandle] = library.declare("cylcad_context_new", ContextHandle)
context_add: Callable[[ContextHandle, FormulaHandle], int] = library.declare("cylcad_context_add", INT64, ContextHandle, FormulaHandle)
context_count: Callable[[ContextHandle], int] = library.declare("cylcad_context_count", INT64, ContextHandle)
context_push: Callable[[ContextHandle], None] = library.declare("cylcad_context_push", STATUS, ContextHandle)
context_pop: Callable[[ContextHandle, int], None] = library.declare("cylcad_context_pop", STATUS, ContextHandle, INT64)
context_depth: Callable[[ContextHandle], int] = library.declare("cylcad_context_depth", INT64, ContextHandle)
context_check: Callable[[ContextHandle, ListHandle, OptionsHandle | None], SolutionHandle] = library.declare("cylcad_context_check", SolutionHandle, ContextHandle, ListHandle, OptionsHandle)
context_check_start: Callable[[ContextHandle, ListHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_context_check_start", JobHandle, ContextHandle, ListHandle, OptionsHandle)
context_core: Callable[[ContextHandle], ListHandle] = library.declare("cylcad_context_core", ListHandle, ContextHandle)
context_minimal_core: Callable[[ContextHandle, OptionsHandle | None], ListHandle] = library.declare("cylcad_context_minimal_core", ListHandle, ContextHandle, OptionsHandle)
context_minimal_core_start: Callable[[ContextHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_context_minimal_core_start", JobHandle, ContextHandle, OptionsHandle)
context_value: Callable[[ContextHandle, TermHandle], NumberHandle] = library.declare("cylcad_context_value", NumberHandle, ContextHandle, TermHandle)
context_truth: Callable[[ContextHandle, FormulaHandle], int] = library.declare("cylcad_context_truth", INT32, ContextHandle, FormulaHandle)
assignment_new: Callable[[], AssignmentHandle] = library.declare("cylcad_assignment_new", AssignmentHandle)
assignment_push: Callable[[AssignmentHandle, str, NumberHandle], None] = library.declare("cylcad_assignment_push", STATUS, AssignmentHandle, TEXT, NumberHandle)
assignment_pop: Callable[[AssignmentHandle, int], None] = library.declare("cylcad_assignment_pop", STATUS, AssignmentHandle, INT64)
assignment_count: Callable[[AssignmentHandle], int] = library.declare("cylcad_assignment_count", INT64, AssignmentHandle)
assignment_value: Callable[[AssignmentHandle, str], NumberHandle] = library.declare("cylcad_assignment_value", NumberHandle, AssignmentHandle, TEXT)
assignment_sign: Callable[[AssignmentHandle, PolyHandle], int] = library.declare("cylcad_assignment_sign", INT32, AssignmentHandle, PolyHandle)
assignment_truth: Callable[[AssignmentHandle, ConstraintHandle], int] = library.declare("cylcad_assignment_truth", INT32, AssignmentHandle, ConstraintHandle)
assignment_roots: Callable[[AssignmentHandle, PolyHandle, str], ListHandle] = library.declare("cylcad_assignment_roots", ListHandle, AssignmentHandle, PolyHandle, TEXT)
assignment_feasible: Callable[[AssignmentHandle, ConstraintHandle, str], FeasibleHandle] = library.declare("cylcad_assignment_feasible", FeasibleHandle, AssignmentHandle, ConstraintHandle, TEXT)
assignment_explain: Callable[[AssignmentHandle, ListHandle, str, OptionsHandle | None], ListHandle] = library.declare("cylcad_assignment_explain", ListHandle, AssignmentHandle, ListHandle, TEXT, OptionsHandle)
assignment_explain_start: Callable[[AssignmentHandle, ListHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_assignment_explain_start", JobHandle, AssignmentHandle, ListHandle, TEXT, OptionsHandle)
constraint_from_formula: Callable[[FormulaHandle], ConstraintHandle] = library.declare("cylcad_constraint_from_formula", ConstraintHandle, FormulaHandle)
constraint_negate: Callable[[ConstraintHandle], ConstraintHandle] = library.declare("cylcad_constraint_negate", ConstraintHandle, ConstraintHandle)
constraint_poly: Callable[[ConstraintHandle], PolyHandle] = library.declare("cylcad_constraint_poly", PolyHandle, ConstraintHandle)
constraint_relation: Callable[[ConstraintHandle], str] = library.declare("cylcad_constraint_relation", TEXT, ConstraintHandle)
constraint_root: Callable[[ConstraintHandle], int] = library.declare("cylcad_constraint_root", INT64, ConstraintHandle)
constraint_variable: Callable[[ConstraintHandle], str] = library.declare("cylcad_constraint_variable", TEXT, ConstraintHandle)
constraint_is_negated: Callable[[ConstraintHandle], int] = library.declare("cylcad_constraint_is_negated", INT32, ConstraintHandle)
constraint_text: Callable[[ConstraintHandle], str] = library.declare("cylcad_constraint_text", TEXT, ConstraintHandle)
feasible_all: Callable[[], FeasibleHandle] = library.declare("cylcad_feasible_all", FeasibleHandle)
feasible_is_empty: Callable[[FeasibleHandle], int] = library.declare("cylcad_feasible_is_empty", INT32, FeasibleHandle)
feasible_intersect: Callable[[FeasibleHandle, FeasibleHandle], FeasibleHandle] = library.declare("cylcad_feasible_intersect", FeasibleHandle, FeasibleHandle, FeasibleHandle)
feasible_complement: Callable[[FeasibleHandle], FeasibleHandle] = library.declare("cylcad_feasible_complement", FeasibleHandle, FeasibleHandle)
feasible_contains: Callable[[FeasibleHandle, NumberHandle], int] = library.declare("cylcad_feasible_contains", INT32, FeasibleHandle, NumberHandle)
feasible_pick: Callable[[FeasibleHandle], NumberHandle] = library.declare("cylcad_feasible_pick", NumberHandle, FeasibleHandle)
feasible_interval_count: Callable[[FeasibleHandle], int] = library.declare("cylcad_feasible_interval_count", INT64, FeasibleHandle)
feasible_end_kind: Callable[[FeasibleHandle, int, int], int] = library.declare("cylcad_feasible_end_kind", INT32, FeasibleHandle, INT64, INT32)
feasible_end: Callable[[FeasibleHandle, int, int], NumberHandle] = library.declare("cylcad_feasible_end", NumberHandle, FeasibleHandle, INT64, INT32)
question_minimum: Callable[[QuestionHandle, TermHandle], OptimumHandle] = library.declare("cylcad_question_minimum", OptimumHandle, QuestionHandle, TermHandle)
question_maximum: Callable[[QuestionHandle, TermHandle], OptimumHandle] = library.declare("cylcad_question_maximum", OptimumHandle, QuestionHandle, TermHandle)
optimum_search: Callable[[OptimumHandle, OptionsHandle | None], None] = library.declare("cylcad_optimum_search", STATUS, OptimumHandle, OptionsHandle)
optimum_search_start: Callable[[OptimumHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_optimum_search_start", JobHandle, OptimumHandle, OptionsHandle)
optimum_answer: Callable[[OptimumHandle], int] = library.declare("cylcad_optimum_answer", INT32, OptimumHandle)
optimum_value: Callable[[OptimumHandle], NumberHandle] = library.declare("cylcad_optimum_value", NumberHandle, OptimumHandle)
optimum_is_attained: Callable[[OptimumHandle], int] = library.declare("cylcad_optimum_is_attained", INT32, OptimumHandle)
optimum_witness: Callable[[OptimumHandle], SolutionHandle] = library.declare("cylcad_optimum_witness", SolutionHandle, OptimumHandle)
optimum_bound: Callable[[OptimumHandle], NumberHandle] = library.declare("cylcad_optimum_bound", NumberHandle, OptimumHandle)
optimum_text: Callable[[OptimumHandle, str], str] = library.declare("cylcad_optimum_text", TEXT, OptimumHandle, TEXT)
optimum_piecewise: Callable[[OptimumHandle, str, str, OptionsHandle | None], str] = library.declare("cylcad_optimum_piecewise", TEXT, OptimumHandle, TEXT, TEXT, OptionsHandle)
optimum_piecewise_start: Callable[[OptimumHandle, str, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_optimum_piecewise_start", JobHandle, OptimumHandle, TEXT, TEXT, OptionsHandle)
question_dimension: Callable[[QuestionHandle, OptionsHandle | None], int] = library.declare("cylcad_question_dimension", INT64, QuestionHandle, OptionsHandle)
question_dimension_start: Callable[[QuestionHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_dimension_start", JobHandle, QuestionHandle, OptionsHandle)
question_is: Callable[[QuestionHandle, str, OptionsHandle | None], int] = library.declare("cylcad_question_is", INT64, QuestionHandle, TEXT, OptionsHandle)
question_is_start: Callable[[QuestionHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_is_start", JobHandle, QuestionHandle, TEXT, OptionsHandle)
question_shape: Callable[[QuestionHandle, str, OptionsHandle | None], FormulaHandle] = library.declare("cylcad_question_shape", FormulaHandle, QuestionHandle, TEXT, OptionsHandle)
question_shape_start: Callable[[QuestionHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_shape_start", JobHandle, QuestionHandle, TEXT, OptionsHandle)
question_components: Callable[[QuestionHandle, OptionsHandle | None], ComponentsHandle] = library.declare("cylcad_question_components", ComponentsHandle, QuestionHandle, OptionsHandle)
question_components_start: Callable[[QuestionHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_components_start", JobHandle, QuestionHandle, OptionsHandle)
decomposition_components: Callable[[DecompositionHandle, OptionsHandle | None], ComponentsHandle] = library.declare("cylcad_decomposition_components", ComponentsHandle, DecompositionHandle, OptionsHandle)
decomposition_components_start: Callable[[DecompositionHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_decomposition_components_start", JobHandle, DecompositionHandle, OptionsHandle)
job_components: Callable[[JobHandle], ComponentsHandle] = library.declare("cylcad_job_components", ComponentsHandle, JobHandle)
components_count: Callable[[ComponentsHandle], int] = library.declare("cylcad_components_count", INT64, ComponentsHandle)
components_variable_count: Callable[[ComponentsHandle], int] = library.declare("cylcad_components_variable_count", INT64, ComponentsHandle)
components_variable: Callable[[ComponentsHandle, int], str] = library.declare("cylcad_components_variable", TEXT, ComponentsHandle, INT64)
components_dimension: Callable[[ComponentsHandle, int], int] = library.declare("cylcad_components_dimension", INT64, ComponentsHandle, INT64)
components_sample: Callable[[ComponentsHandle, int], SolutionHandle] = library.declare("cylcad_components_sample", SolutionHandle, ComponentsHandle, INT64)
components_formula: Callable[[ComponentsHandle, int, OptionsHandle | None], FormulaHandle] = library.declare("cylcad_components_formula", FormulaHandle, ComponentsHandle, INT64, OptionsHandle)
components_formula_start: Callable[[ComponentsHandle, int, OptionsHandle | None], JobHandle] = library.declare("cylcad_components_formula_start", JobHandle, ComponentsHandle, INT64, OptionsHandle)
components_locate: Callable[[ComponentsHandle, ListHandle, OptionsHandle | None], int] = library.declare("cylcad_components_locate", INT64, ComponentsHandle, ListHandle, OptionsHandle)
components_locate_start: Callable[[ComponentsHandle, ListHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_components_locate_start", JobHandle, ComponentsHandle, ListHandle, OptionsHandle)
components_connect: Callable[[ComponentsHandle, ListHandle, ListHandle, str, OptionsHandle | None], str] = library.declare("cylcad_components_connect", TEXT, ComponentsHandle, ListHandle, ListHandle, TEXT, OptionsHandle)
components_connect_start: Callable[[ComponentsHandle, ListHandle, ListHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_components_connect_start", JobHandle, ComponentsHandle, ListHandle, ListHandle, TEXT, OptionsHandle)
components_text: Callable[[ComponentsHandle, str, OptionsHandle | None], str] = library.declare("cylcad_components_text", TEXT, ComponentsHandle, TEXT, OptionsHandle)
components_text_start: Callable[[ComponentsHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_components_text_start", JobHandle, ComponentsHandle, TEXT, OptionsHandle)
components_svg: Callable[[ComponentsHandle, str, ListHandle, ListHandle, OptionsHandle | None], str] = library.declare("cylcad_components_svg", TEXT, ComponentsHandle, TEXT, ListHandle, ListHandle, OptionsHandle)
components_svg_start: Callable[[ComponentsHandle, str, ListHandle, ListHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_components_svg_start", JobHandle, ComponentsHandle, TEXT, ListHandle, ListHandle, OptionsHandle)
decomposition_adjacency: Callable[[DecompositionHandle, OptionsHandle | None], AdjacencyHandle] = library.declare("cylcad_decomposition_adjacency", AdjacencyHandle, DecompositionHandle, OptionsHandle)
decomposition_adjacency_start: Callable[[DecompositionHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_decomposition_adjacency_start", JobHandle, DecompositionHandle, OptionsHandle)
job_adjacency: Callable[[JobHandle], AdjacencyHandle] = library.declare("cylcad_job_adjacency", AdjacencyHandle, JobHandle)
adjacency_pairs: Callable[[AdjacencyHandle, int, Buffer | None, int], int] = library.declare("cylcad_adjacency_pairs", INT64, AdjacencyHandle, INT64, BUFFER, INT64)
adjacency_neighbours: Callable[[AdjacencyHandle, CellHandle], ListHandle] = library.declare("cylcad_adjacency_neighbours", ListHandle, AdjacencyHandle, CellHandle)
maple_evaluate: Callable[[str, str, OptionsHandle | None], str] = library.declare("cylcad_maple_evaluate", TEXT, TEXT, TEXT, OptionsHandle)
maple_evaluate_start: Callable[[str, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_maple_evaluate_start", JobHandle, TEXT, TEXT, OptionsHandle)
job_wait: Callable[[JobHandle, int], int] = library.declare("cylcad_job_wait", INT32, JobHandle, INT64)
job_phase: Callable[[JobHandle], str] = library.declare("cylcad_job_phase", TEXT, JobHandle)
job_progress: Callable[[JobHandle], float] = library.declare("cylcad_job_progress", DOUBLE, JobHandle)
job_cell_count: Callable[[JobHandle], int] = library.declare("cylcad_job_cell_count", INT64, JobHandle)
job_cancel: Callable[[JobHandle], None] = library.declare("cylcad_job_cancel", STATUS, JobHandle)
job_status: Callable[[JobHandle], None] = library.declare("cylcad_job_status", STATUS, JobHandle)
job_integer: Callable[[JobHandle], int] = library.declare("cylcad_job_integer", INT64, JobHandle)
job_text: Callable[[JobHandle], str] = library.declare("cylcad_job_text", TEXT, JobHandle)
job_problem: Callable[[JobHandle], ProblemHandle] = library.declare("cylcad_job_problem", ProblemHandle, JobHandle)
job_projection: Callable[[JobHandle], ProjectionHandle] = library.declare("cylcad_job_projection", ProjectionHandle, JobHandle)
job_decomposition: Callable[[JobHandle], DecompositionHandle] = library.declare("cylcad_job_decomposition", DecompositionHandle, JobHandle)
job_cell: Callable[[JobHandle], CellHandle] = library.declare("cylcad_job_cell", CellHandle, JobHandle)
job_number: Callable[[JobHandle], NumberHandle] = library.declare("cylcad_job_number", NumberHandle, JobHandle)
job_ranking: Callable[[JobHandle], RankingHandle] = library.declare("cylcad_job_ranking", RankingHandle, JobHandle)
job_formula: Callable[[JobHandle], FormulaHandle] = library.declare("cylcad_job_formula", FormulaHandle, JobHandle)
job_script: Callable[[JobHandle], ScriptHandle] = library.declare("cylcad_job_script", ScriptHandle, JobHandle)
