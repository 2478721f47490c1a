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
UNSAT = 0
SAT = 1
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


class RankingHandle(Handle):
    free = library.destructor("cylcad_ranking_free")


class ScriptHandle(Handle):
    free = library.destructor("cylcad_script_free")


class QuestionHandle(Handle):
    free = library.destructor("cylcad_question_free")


class SolutionHandle(Handle):
    free = library.destructor("cylcad_solution_free")


class JobHandle(Handle):
    free = library.destructor("cylcad_job_free")


handle_count: Callable[[], int] = library.declare("cylcad_handle_count", INT64)
strings_release: Callable[[], None] = library.declare("cylcad_strings_release", STATUS)
version: Callable[[], str] = library.declare("cylcad_version", TEXT)
abi_version: Callable[[], int] = library.declare("cylcad_abi_version", INT32)
options_new: Callable[[], OptionsHandle] = library.declare("cylcad_options_new", OptionsHandle)
options_copy: Callable[[OptionsHandle | None], OptionsHandle] = library.declare("cylcad_options_copy", OptionsHandle, OptionsHandle)
options_set: Callable[[OptionsHandle | None, str, str], None] = library.declare("cylcad_options_set", STATUS, OptionsHandle, TEXT, TEXT)
options_describe: Callable[[], str] = library.declare("cylcad_options_describe", TEXT)
poly_parse: Callable[[str], PolyHandle] = library.declare("cylcad_poly_parse", PolyHandle, TEXT)
poly_from_name: Callable[[str], PolyHandle] = library.declare("cylcad_poly_from_name", PolyHandle, TEXT)
poly_from_integer: Callable[[int], PolyHandle] = library.declare("cylcad_poly_from_integer", PolyHandle, INT64)
poly_from_arrays: Callable[[str, int, Sequence[int], Sequence[int]], PolyHandle] = library.declare("cylcad_poly_from_arrays", PolyHandle, TEXT, INT64, INT64S, INT64S)
poly_from_terms: Callable[[str, int, Sequence[int], str], PolyHandle] = library.declare("cylcad_poly_from_terms", PolyHandle, TEXT, INT64, INT64S, TEXT)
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
poly_exponent: Callable[[PolyHandle, int, int], int] = library.declare("cylcad_poly_exponent", INT64, PolyHandle, INT64, INT64)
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
number_is_rational: Callable[[NumberHandle], int] = library.declare("cylcad_number_is_rational", INT32, NumberHandle)
number_end: Callable[[NumberHandle, int], str] = library.declare("cylcad_number_end", TEXT, NumberHandle, INT32)
number_poly: Callable[[NumberHandle], PolyHandle] = library.declare("cylcad_number_poly", PolyHandle, NumberHandle)
number_approx: Callable[[NumberHandle], float] = library.declare("cylcad_number_approx", DOUBLE, NumberHandle)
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
question_solve: Callable[[QuestionHandle, OptionsHandle | None], SolutionHandle] = library.declare("cylcad_question_solve", SolutionHandle, QuestionHandle, OptionsHandle)
question_solve_start: Callable[[QuestionHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_solve_start", JobHandle, QuestionHandle, OptionsHandle)
question_eliminate: Callable[[QuestionHandle, OptionsHandle | None], FormulaHandle] = library.declare("cylcad_question_eliminate", FormulaHandle, QuestionHandle, OptionsHandle)
question_eliminate_start: Callable[[QuestionHandle, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_eliminate_start", JobHandle, QuestionHandle, OptionsHandle)
question_cylindrical: Callable[[QuestionHandle, str, OptionsHandle | None], str] = library.declare("cylcad_question_cylindrical", TEXT, QuestionHandle, TEXT, OptionsHandle)
question_cylindrical_start: Callable[[QuestionHandle, str, OptionsHandle | None], JobHandle] = library.declare("cylcad_question_cylindrical_start", JobHandle, QuestionHandle, TEXT, OptionsHandle)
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
