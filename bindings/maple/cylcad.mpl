# cylcad for Maple, with the commands of ProjectionCAD. LGPL-3.0-or-later.
#
#     read "cylcad.mpl":  with(Cylcad):
#     NumCellsInCAD(CADFull([x^2+y^2-1], [y, x]));
#
# The library reads the arguments and writes the results. This file carries text there and back.

Cylcad := module()
export CADFull, CADProjection, CADLifting, CADGenerateStack, ECCAD, ECCADProjFactors, ECCADProjOp, TTICAD,
    TTICADProjFactors, TTICADProjOp, TTICADResCAD, TTICADResCADSet, ECCADFormulations, TTICADQFFFormulations,
    TTICADFormulations, ECCADHeuristic, TTICADQFFHeuristic, TTICADHeuristic, VariableOrderings,
    VariableOrderingHeuristic, sotd, ndrr, CADFormula, CADTruthTable, CADLocate, CADSolve, CADEliminate,
    CADSolveAll, CADSolvedForm, CADMinimize, CADMaximize, CADShape, CADClosure, CADInterior, CADBoundary,
    CADComponents, CADConnect, CADAdjacency,
    LCAD, LTTICAD, LCADRecursive, LCADDisplay, MCAD, MTTICAD, LMCAD, LMTTICAD, MCADLiftOverLowCAD, CADDist,
    CADNormDist, TTICADDist, TTICADNormDist, NumCellsInCAD, NumCellsInPiecewiseCAD, UseLibrary, LibraryVersion;
local Constant, Declaration, Bound, Path, Job, Settings, ModuleLoad, ModuleUnload, FindLibrary, Call, Bind, Release,
    Listed, Connective, Plain, Quantified, WithParameters, Variables, Restored, Require, IsKeyword, Evaluate, Run;
option package;

# A saved module must not keep the handles or the addresses of an earlier session.
ModuleLoad := proc()
    Bound := table();
    Path := "";
    Job := 0;
    Settings := 0;
    NULL
end proc;

ModuleUnload := proc() Release() end proc;

FindLibrary := proc()
    local chosen, folders, folder, file, variable, text;
    chosen := [getenv("CYLCAD_LIBRARY")];
    if chosen <> [] and chosen <> [""] then return chosen[1] end if;
    folders := [];
    for variable in ["LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH"] do
        for text in [getenv(variable)] do
            folders := [op(folders), op(StringTools:-Split(text, ":"))]
        end do
    end do;
    folders := [op(folders), cat(currentdir(), "/target/release"), cat(kernelopts('homedir'), "/.local/lib"),
        cat(kernelopts('homedir'), "/.local/lib64"), "/usr/local/lib", "/usr/local/lib64", "/opt/homebrew/lib",
        "/opt/local/lib", "/usr/lib", "/usr/lib64", "/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu"];
    for folder in folders do
        for file in [sprintf("libcylcad.so.%d", Constant["ABI_VERSION"]), "libcylcad.so", "libcylcad.dylib"] do
            if FileTools:-Exists(cat(folder, "/", file)) then return cat(folder, "/", file) end if
        end do
    end do;
    error "libcylcad was not found; give its path to UseLibrary, or set CYLCAD_LIBRARY"
end proc;

# Calls the C function cylcad_<verb>, which is bound on first use.
Call := proc(verb::string)
    if not assigned(Bound[verb]) then Bound[verb] := Declaration[verb](Path) end if;
    Bound[verb](_rest)
end proc;

# Freeing a job cancels it. Each call starts with this too, since `finally` may not run on an interrupt.
# Until then the library cancels a job by itself once nobody has waited on it for three seconds.
Release := proc()
    if Job <> 0 then Call("job_free", Job) end if;
    Job := 0;
    if Settings <> 0 then Call("options_free", Settings) end if;
    Settings := 0;
    NULL
end proc;

UseLibrary := proc(file::string)
    local found;
    Release();
    Bound := table();
    Path := "";
    found := Declaration["abi_version"](file)();
    if found <> Constant["ABI_VERSION"] then
        error "%1 has ABI version %2, but this module needs %3", file, found, Constant["ABI_VERSION"]
    end if;
    Path := file;
    NULL
end proc;

Bind := proc()
    if Path = "" then UseLibrary(FindLibrary()) end if;
    NULL
end proc;

LibraryVersion := proc()
    Bind();
    Call("version")
end proc;

# TTICADProjOp takes its sets in tables with the indices 1, 2, and so on.
Listed := proc(given)
    local count, k;
    if not type(given, 'table') then return given end if;
    count := nops([indices(given)]);
    if {indices(given)} <> {seq([k], k = 1 .. count)} then
        error "expected a table with the indices 1 to %1", count
    end if;
    [seq(given[k], k = 1 .. count)]
end proc;

# &and, &or and the like, from any package, become And and Or with the grouping that Maple gave them.
Connective := proc(call)
    local place;
    if type(op(0, call), 'symbol') and member(convert(op(0, call), 'string'),
            ["&and", "&or", "&not", "&implies", "&xor", "&iff"], 'place') then
        convert(["And", "Or", "Not", "Implies", "Xor", "Iff"][place], 'symbol')(op(call))
    else
        call
    end if
end proc;

# The arguments in forms that Maple prints in one way only. A float stands for its decimal digits.
Plain := proc(given::list)
    local plain;
    plain := subsindets(map(Listed, given), 'float', x -> convert(x, 'rational', 'exact'));
    subsindets(plain, 'function', Connective)
end proc;

# RegularChains writes the quantifiers before the formula: &E([x]), &A([y]), F.
Quantified := proc(passed::list)
    local rest, place;
    if nops(passed) > 1 and type(passed[1], 'function')
            and member(convert(op(0, passed[1]), 'string'), ["&E", "&A"], 'place') then
        rest := Quantified(passed[2 .. -1]);
        subsop(1 = convert(["exists", "forall"][place], 'symbol')(op(passed[1]), rest[1]), rest)
    else
        passed
    end if
end proc;

# The list of parameters after an objective and a formula may be left out.
WithParameters := proc(passed::list)
    if nops(passed) < 2 then error "expected an objective and a formula" end if;
    if nops(passed) > 2 and type(passed[3], 'list') then
        passed
    else
        [passed[1], passed[2], [], op(passed[3 .. -1])]
    end if
end proc;

# The names in the arguments. The library would take a constant such as Pi or I for one more variable.
Variables := proc(given::list)
    local names, constant;
    names := indets(subsindets(given, 'RootOf', r -> op(1, r)), 'name') minus {true, false, '_Z'};
    for constant in names intersect {constants} do
        error "%1 is not a rational number; to use it as a variable, declare it local", constant
    end do;
    if hastype(given, 'nonreal') then error "the coefficients must be rational, not complex" end if;
    [op(names)]
end proc;

# A message with the user's names in place of the plain ones.
Restored := proc(message::string, back::list)
    local text, pair;
    text := message;
    for pair in back do
        text := StringTools:-SubstituteAll(text, sprintf("%a", lhs(pair)), sprintf("%a", rhs(pair)))
    end do;
    text
end proc;

# The message is the error's own string, so that `catch "not well oriented"` finds it.
Require := proc(succeeded::truefalse, back::list)
    if not succeeded then error StringTools:-SubstituteAll(Restored(Call("error_message"), back), "%", "%%") end if;
    NULL
end proc;

IsKeyword := proc(argument, keywords::set)
    type(argument, `=`) and type(lhs(argument), {'symbol', 'string'})
        and member(convert(lhs(argument), 'string'), keywords)
end proc;

# The library's answer as text, or FAIL. The caller frees Job and Settings.
Evaluate := proc(command::string, given::list, keywords::list, back::list)
    local keyword, value, others, failing, status, text;
    Settings := Call("options_new");
    Require(evalb(Settings <> 0), back);
    others := [];
    failing := false;
    for keyword in keywords do
        if IsKeyword(keyword, {"timeout", "threads", "max_cells", "max_memory"}) then
            value := rhs(keyword);
            if type(value, 'fraction') then value := evalf(value) end if;
            if not type(value, 'string') then value := sprintf("%a", value) end if;
            status := Call("options_set", Settings, convert(lhs(keyword), 'string'), value);
            Require(evalb(status = Constant["OK"]), back)
        else
            others := [op(others), keyword]
        end if;
        if IsKeyword(keyword, {"failure"}) then failing := evalb(convert(rhs(keyword), 'string') = "giveFAIL") end if
    end do;
    Job := Call("maple_evaluate_start", command, sprintf("%a", [op(given), op(others)]), Settings);
    Require(evalb(Job <> 0), back);
    # Maple sees an interrupt only between external calls.
    while Call("job_wait", Job, 50) = 0 do end do;
    status := Call("job_status", Job);
    if failing and member(status, {Constant["ERROR_NOT_WELL_ORIENTED"], Constant["ERROR_TIMEOUT"],
            Constant["ERROR_CELL_LIMIT"], Constant["ERROR_MEMORY_LIMIT"]}) then
        return FAIL
    end if;
    Require(evalb(status = Constant["OK"]), back);
    text := Call("job_text", Job);
    Require(evalb(text <> ""), back);
    Call("strings_release");
    text
end proc;

# The first `count` arguments travel with plain names in place of the user's. The rest are keywords.
Run := proc(command::string, count::posint, passed::list)
    local given, names, back, k, text, answer, message;
    if nops(passed) < count then error "%1 takes %2 arguments before its keywords", command, count end if;
    given := Plain(passed[1 .. count]);
    names := Variables(given);
    back := [seq(convert(sprintf("_cad%d_", k), 'symbol') = names[k], k = 1 .. nops(names))];
    given := subs(map(pair -> rhs(pair) = lhs(pair), back), given);
    Bind();
    Release();
    try
        text := Evaluate(command, given, [seq(passed[k], k = count + 1 .. nops(passed))], back)
    finally
        Release()
    end try;
    if text = FAIL then return FAIL end if;
    answer := parse(text);
    for message in op(2, answer) do WARNING("%1", Restored(message, back)) end do;
    subs(back, op(1, answer))
end proc;

CADFull := proc() Run("CADFull", 2, [_passed]) end proc;
CADProjection := proc() Run("CADProjection", 2, [_passed]) end proc;
CADLifting := proc() Run("CADLifting", 2, [_passed]) end proc;
CADGenerateStack := proc() Run("CADGenerateStack", 3, [_passed]) end proc;
ECCAD := proc() Run("ECCAD", 2, [_passed]) end proc;
ECCADProjFactors := proc() Run("ECCADProjFactors", 2, [_passed]) end proc;
ECCADProjOp := proc() Run("ECCADProjOp", 3, [_passed]) end proc;
TTICAD := proc() Run("TTICAD", 2, [_passed]) end proc;
TTICADProjFactors := proc() Run("TTICADProjFactors", 2, [_passed]) end proc;
TTICADProjOp := proc() Run("TTICADProjOp", 4, [_passed]) end proc;
TTICADResCAD := proc() Run("TTICADResCAD", 2, [_passed]) end proc;
TTICADResCADSet := proc() Run("TTICADResCADSet", 2, [_passed]) end proc;
ECCADFormulations := proc() Run("ECCADFormulations", 1, [_passed]) end proc;
TTICADQFFFormulations := proc() Run("TTICADQFFFormulations", 1, [_passed]) end proc;
TTICADFormulations := proc() Run("TTICADFormulations", 1, [_passed]) end proc;
ECCADHeuristic := proc() Run("ECCADHeuristic", 2, [_passed]) end proc;
TTICADQFFHeuristic := proc() Run("TTICADQFFHeuristic", 2, [_passed]) end proc;
TTICADHeuristic := proc() Run("TTICADHeuristic", 2, [_passed]) end proc;
VariableOrderings := proc() Run("VariableOrderings", 1, [_passed]) end proc;
VariableOrderingHeuristic := proc() Run("VariableOrderingHeuristic", 2, [_passed]) end proc;
sotd := proc() Run("sotd", 1, [_passed]) end proc;
ndrr := proc() Run("ndrr", 2, [_passed]) end proc;
LCAD := proc() Run("LCAD", 3, [_passed]) end proc;
LTTICAD := proc() Run("LTTICAD", 3, [_passed]) end proc;
LCADDisplay := proc() Run("LCADDisplay", 1, [_passed]) end proc;
MCAD := proc() Run("MCAD", 2, [_passed]) end proc;
MTTICAD := proc() Run("MTTICAD", 2, [_passed]) end proc;
LMCAD := proc() Run("LMCAD", 3, [_passed]) end proc;
LMTTICAD := proc() Run("LMTTICAD", 3, [_passed]) end proc;
MCADLiftOverLowCAD := proc() Run("MCADLiftOverLowCAD", 3, [_passed]) end proc;
CADDist := proc() Run("CADDist", 2, [_passed]) end proc;
CADNormDist := proc() Run("CADNormDist", 2, [_passed]) end proc;
TTICADDist := proc() Run("TTICADDist", 2, [_passed]) end proc;
TTICADNormDist := proc() Run("TTICADNormDist", 2, [_passed]) end proc;
CADFormula := proc() Run("CADFormula", 2, [_passed]) end proc;
CADTruthTable := proc() Run("CADTruthTable", 2, [_passed]) end proc;
CADLocate := proc() Run("CADLocate", 3, [_passed]) end proc;
CADSolve := proc() Run("CADSolve", 1, Quantified([_passed])) end proc;
CADEliminate := proc() Run("CADEliminate", 1, Quantified([_passed])) end proc;
CADSolveAll := proc() Run("CADSolveAll", 1, Quantified([_passed])) end proc;
CADSolvedForm := proc() Run("CADSolvedForm", 2, Quantified([_passed])) end proc;
CADShape := proc() Run("CADShape", 2, Quantified([_passed])) end proc;
CADClosure := proc() Run("CADClosure", 2, Quantified([_passed])) end proc;
CADInterior := proc() Run("CADInterior", 2, Quantified([_passed])) end proc;
CADBoundary := proc() Run("CADBoundary", 2, Quantified([_passed])) end proc;
CADComponents := proc() Run("CADComponents", 2, Quantified([_passed])) end proc;
CADConnect := proc() Run("CADConnect", 4, Quantified([_passed])) end proc;
CADMinimize := proc() Run("CADMinimize", 3, WithParameters([_passed])) end proc;
CADMaximize := proc() Run("CADMaximize", 3, WithParameters([_passed])) end proc;
CADAdjacency := proc() Run("CADAdjacency", 2, [_passed]) end proc;

# The layered CAD, and an inert call that `value` turns into the next one.
LCADRecursive := proc(polys, vars)
    local cad;
    cad := Run("LCADRecursive", 4, [_passed]);
    cad, `%LCADRecursive`(polys, vars, [], cad, op([_passed][5 .. -1]))
end proc;

# Any branch that is no piecewise is a cell, as in RegularChains' output. Maple adds an otherwise-branch of 0.
NumCellsInPiecewiseCAD := proc(cad)
    local k;
    if type(cad, 'specfunc(anything, piecewise)') then
        add(NumCellsInPiecewiseCAD(op(2*k, cad)), k = 1 .. iquo(nops(cad), 2))
            + `if`(type(nops(cad), 'odd'), NumCellsInPiecewiseCAD(op(-1, cad)), 0)
    else
        `if`(cad = 0, 0, 1)
    end if
end proc;

# A sample point counts as one cell: Maple may reduce a piecewise with one branch to that branch.
NumCellsInCAD := proc(cad)
    if type(cad, 'list') and (cad = [] or not type(cad, 'list(`=`)')) then
        nops(cad)
    elif type(cad, {'specfunc(anything, piecewise)', 'list'}) or cad = 0 then
        NumCellsInPiecewiseCAD(cad)
    else
        error "expected a CAD, but received %1", cad
    end if
end proc;

Constant := table();
Declaration := table();
# BEGIN made by bindings/generate.py
Constant["ABI_VERSION"] := 1;
Constant["FAILED"] := -2;
Constant["UNKNOWN"] := 2;
Constant["LOWER"] := 0;
Constant["UPPER"] := 1;
Constant["NUMERATOR"] := 0;
Constant["DENOMINATOR"] := 1;
Constant["UNSAT"] := 0;
Constant["SAT"] := 1;
Constant["END_INFINITE"] := 0;
Constant["END_OPEN"] := 1;
Constant["END_CLOSED"] := 2;
Constant["UNBOUNDED"] := 3;
Constant["OK"] := 0;
Constant["ERROR_SYNTAX"] := 1;
Constant["ERROR_INVALID"] := 2;
Constant["ERROR_NOT_WELL_ORIENTED"] := 3;
Constant["ERROR_TIMEOUT"] := 4;
Constant["ERROR_CELL_LIMIT"] := 5;
Constant["ERROR_MEMORY_LIMIT"] := 6;
Constant["ERROR_CANCELLED"] := 7;
Constant["ERROR_RANGE"] := 8;
Constant["ERROR_HANDLE"] := 9;
Constant["ERROR_IO"] := 10;
Constant["ERROR_BAD_FILE"] := 11;
Constant["ERROR_INTERNAL"] := 12;
Declaration["handle_count"] := path -> define_external('cylcad_handle_count', 'RETURN'::integer[8], 'LIB'=path);
Declaration["strings_release"] := path -> define_external('cylcad_strings_release', 'RETURN'::integer[4], 'LIB'=path);
Declaration["error_status"] := path -> define_external('cylcad_error_status', 'RETURN'::integer[4], 'LIB'=path);
Declaration["error_message"] := path -> define_external('cylcad_error_message', 'RETURN'::string, 'LIB'=path);
Declaration["version"] := path -> define_external('cylcad_version', 'RETURN'::string, 'LIB'=path);
Declaration["abi_version"] := path -> define_external('cylcad_abi_version', 'RETURN'::integer[4], 'LIB'=path);
Declaration["options_new"] := path -> define_external('cylcad_options_new', 'RETURN'::integer[8], 'LIB'=path);
Declaration["options_copy"] := path -> define_external('cylcad_options_copy', 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["options_set"] := path -> define_external('cylcad_options_set', 'c_options'::integer[8], 'c_name'::string, 'c_value'::string, 'RETURN'::integer[4], 'LIB'=path);
Declaration["options_set_default_limits"] := path -> define_external('cylcad_options_set_default_limits', 'c_options'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["options_describe"] := path -> define_external('cylcad_options_describe', 'RETURN'::string, 'LIB'=path);
Declaration["options_free"] := path -> define_external('cylcad_options_free', 'c_options'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["poly_parse"] := path -> define_external('cylcad_poly_parse', 'c_text'::string, 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_from_name"] := path -> define_external('cylcad_poly_from_name', 'c_name'::string, 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_from_integer"] := path -> define_external('cylcad_poly_from_integer', 'c_value'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_from_arrays"] := path -> define_external('cylcad_poly_from_arrays', 'c_variables'::string, 'c_term_count'::integer[8], 'c_exponents'::ARRAY(datatype=integer[8]), 'c_coefficients'::ARRAY(datatype=integer[8]), 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_from_terms"] := path -> define_external('cylcad_poly_from_terms', 'c_variables'::string, 'c_term_count'::integer[8], 'c_exponents'::ARRAY(datatype=integer[8]), 'c_coefficients'::string, 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_from_numbers"] := path -> define_external('cylcad_poly_from_numbers', 'c_variables'::string, 'c_term_count'::integer[8], 'c_exponents'::ARRAY(datatype=integer[8]), 'c_coefficients'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_add"] := path -> define_external('cylcad_poly_add', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_subtract"] := path -> define_external('cylcad_poly_subtract', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_multiply"] := path -> define_external('cylcad_poly_multiply', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_divide"] := path -> define_external('cylcad_poly_divide', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_negate"] := path -> define_external('cylcad_poly_negate', 'c_poly'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_power"] := path -> define_external('cylcad_poly_power', 'c_poly'::integer[8], 'c_power'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_equal"] := path -> define_external('cylcad_poly_equal', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["poly_text"] := path -> define_external('cylcad_poly_text', 'c_poly'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["poly_variable_count"] := path -> define_external('cylcad_poly_variable_count', 'c_poly'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_variable"] := path -> define_external('cylcad_poly_variable', 'c_poly'::integer[8], 'c_variable'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["poly_term_count"] := path -> define_external('cylcad_poly_term_count', 'c_poly'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_coefficient"] := path -> define_external('cylcad_poly_coefficient', 'c_poly'::integer[8], 'c_term'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["poly_numbers"] := path -> define_external('cylcad_poly_numbers', 'c_poly'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_exponent"] := path -> define_external('cylcad_poly_exponent', 'c_poly'::integer[8], 'c_term'::integer[8], 'c_variable'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_free"] := path -> define_external('cylcad_poly_free', 'c_poly'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["poly_degree"] := path -> define_external('cylcad_poly_degree', 'c_poly'::integer[8], 'c_name'::string, 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_coefficients_in"] := path -> define_external('cylcad_poly_coefficients_in', 'c_poly'::integer[8], 'c_name'::string, 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_derivative"] := path -> define_external('cylcad_poly_derivative', 'c_poly'::integer[8], 'c_name'::string, 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_substitute"] := path -> define_external('cylcad_poly_substitute', 'c_poly'::integer[8], 'c_name'::string, 'c_replacement'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_gcd"] := path -> define_external('cylcad_poly_gcd', 'c_left'::integer[8], 'c_right'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_gcd_start"] := path -> define_external('cylcad_poly_gcd_start', 'c_left'::integer[8], 'c_right'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_factors"] := path -> define_external('cylcad_poly_factors', 'c_poly'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_factors_start"] := path -> define_external('cylcad_poly_factors_start', 'c_poly'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_resultant"] := path -> define_external('cylcad_poly_resultant', 'c_left'::integer[8], 'c_right'::integer[8], 'c_name'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_resultant_start"] := path -> define_external('cylcad_poly_resultant_start', 'c_left'::integer[8], 'c_right'::integer[8], 'c_name'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_discriminant"] := path -> define_external('cylcad_poly_discriminant', 'c_poly'::integer[8], 'c_name'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_discriminant_start"] := path -> define_external('cylcad_poly_discriminant_start', 'c_poly'::integer[8], 'c_name'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_real_roots"] := path -> define_external('cylcad_poly_real_roots', 'c_poly'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["poly_real_roots_start"] := path -> define_external('cylcad_poly_real_roots_start', 'c_poly'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_poly"] := path -> define_external('cylcad_job_poly', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_parse"] := path -> define_external('cylcad_formula_parse', 'c_text'::string, 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_constant"] := path -> define_external('cylcad_formula_constant', 'c_value'::integer[4], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_compare"] := path -> define_external('cylcad_formula_compare', 'c_left'::integer[8], 'c_symbol'::string, 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_not"] := path -> define_external('cylcad_formula_not', 'c_formula'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_and"] := path -> define_external('cylcad_formula_and', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_or"] := path -> define_external('cylcad_formula_or', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_implies"] := path -> define_external('cylcad_formula_implies', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_iff"] := path -> define_external('cylcad_formula_iff', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_xor"] := path -> define_external('cylcad_formula_xor', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_exists"] := path -> define_external('cylcad_formula_exists', 'c_variables'::string, 'c_body'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_forall"] := path -> define_external('cylcad_formula_forall', 'c_variables'::string, 'c_body'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_kind"] := path -> define_external('cylcad_formula_kind', 'c_formula'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["formula_operand_count"] := path -> define_external('cylcad_formula_operand_count', 'c_formula'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_operand"] := path -> define_external('cylcad_formula_operand', 'c_formula'::integer[8], 'c_operand'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_poly"] := path -> define_external('cylcad_formula_poly', 'c_formula'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_bound_count"] := path -> define_external('cylcad_formula_bound_count', 'c_formula'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_bound"] := path -> define_external('cylcad_formula_bound', 'c_formula'::integer[8], 'c_variable'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["formula_text"] := path -> define_external('cylcad_formula_text', 'c_formula'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["formula_export"] := path -> define_external('cylcad_formula_export', 'c_formula'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["formula_export_start"] := path -> define_external('cylcad_formula_export_start', 'c_formula'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_free"] := path -> define_external('cylcad_formula_free', 'c_formula'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["problem_new"] := path -> define_external('cylcad_problem_new', 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_copy"] := path -> define_external('cylcad_problem_copy', 'c_problem'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_parse"] := path -> define_external('cylcad_problem_parse', 'c_text'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_parse_start"] := path -> define_external('cylcad_problem_parse_start', 'c_text'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_read"] := path -> define_external('cylcad_problem_read', 'c_path'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_read_start"] := path -> define_external('cylcad_problem_read_start', 'c_path'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_add_poly"] := path -> define_external('cylcad_problem_add_poly', 'c_problem'::integer[8], 'c_poly'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["problem_add_formula"] := path -> define_external('cylcad_problem_add_formula', 'c_problem'::integer[8], 'c_formula'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["problem_set_order"] := path -> define_external('cylcad_problem_set_order', 'c_problem'::integer[8], 'c_variables'::string, 'RETURN'::integer[4], 'LIB'=path);
Declaration["problem_item_count"] := path -> define_external('cylcad_problem_item_count', 'c_problem'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_is_formula"] := path -> define_external('cylcad_problem_is_formula', 'c_problem'::integer[8], 'c_item'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["problem_poly"] := path -> define_external('cylcad_problem_poly', 'c_problem'::integer[8], 'c_item'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_formula"] := path -> define_external('cylcad_problem_formula', 'c_problem'::integer[8], 'c_item'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_conjunction"] := path -> define_external('cylcad_problem_conjunction', 'c_problem'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_disjunction"] := path -> define_external('cylcad_problem_disjunction', 'c_problem'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_text"] := path -> define_external('cylcad_problem_text', 'c_problem'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["problem_free"] := path -> define_external('cylcad_problem_free', 'c_problem'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["problem_project"] := path -> define_external('cylcad_problem_project', 'c_problem'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_project_start"] := path -> define_external('cylcad_problem_project_start', 'c_problem'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_lift"] := path -> define_external('cylcad_projection_lift', 'c_projection'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_lift_start"] := path -> define_external('cylcad_projection_lift_start', 'c_projection'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_variable_count"] := path -> define_external('cylcad_projection_variable_count', 'c_projection'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_variable"] := path -> define_external('cylcad_projection_variable', 'c_projection'::integer[8], 'c_variable'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["projection_operator"] := path -> define_external('cylcad_projection_operator', 'c_projection'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["projection_invariance"] := path -> define_external('cylcad_projection_invariance', 'c_projection'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["projection_problem"] := path -> define_external('cylcad_projection_problem', 'c_projection'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_factor_count"] := path -> define_external('cylcad_projection_factor_count', 'c_projection'::integer[8], 'c_level'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_factor"] := path -> define_external('cylcad_projection_factor', 'c_projection'::integer[8], 'c_level'::integer[8], 'c_factor'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_origins"] := path -> define_external('cylcad_projection_origins', 'c_projection'::integer[8], 'c_level'::integer[8], 'c_factor'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["projection_sotd"] := path -> define_external('cylcad_projection_sotd', 'c_projection'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_ndrr"] := path -> define_external('cylcad_projection_ndrr', 'c_projection'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_ndrr_start"] := path -> define_external('cylcad_projection_ndrr_start', 'c_projection'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_text"] := path -> define_external('cylcad_projection_text', 'c_projection'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["projection_text_start"] := path -> define_external('cylcad_projection_text_start', 'c_projection'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_save"] := path -> define_external('cylcad_projection_save', 'c_projection'::integer[8], 'c_path'::string, 'c_options'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["projection_save_start"] := path -> define_external('cylcad_projection_save_start', 'c_projection'::integer[8], 'c_path'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_load"] := path -> define_external('cylcad_projection_load', 'c_path'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_load_start"] := path -> define_external('cylcad_projection_load_start', 'c_path'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["projection_free"] := path -> define_external('cylcad_projection_free', 'c_projection'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["problem_decompose"] := path -> define_external('cylcad_problem_decompose', 'c_problem'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_decompose_start"] := path -> define_external('cylcad_problem_decompose_start', 'c_problem'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_variable_count"] := path -> define_external('cylcad_decomposition_variable_count', 'c_decomposition'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_variable"] := path -> define_external('cylcad_decomposition_variable', 'c_decomposition'::integer[8], 'c_variable'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["decomposition_poly_count"] := path -> define_external('cylcad_decomposition_poly_count', 'c_decomposition'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_poly"] := path -> define_external('cylcad_decomposition_poly', 'c_decomposition'::integer[8], 'c_poly'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_formula_count"] := path -> define_external('cylcad_decomposition_formula_count', 'c_decomposition'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_invariance"] := path -> define_external('cylcad_decomposition_invariance', 'c_decomposition'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["decomposition_operator"] := path -> define_external('cylcad_decomposition_operator', 'c_decomposition'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["decomposition_fallback"] := path -> define_external('cylcad_decomposition_fallback', 'c_decomposition'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["decomposition_notes"] := path -> define_external('cylcad_decomposition_notes', 'c_decomposition'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["decomposition_projection"] := path -> define_external('cylcad_decomposition_projection', 'c_decomposition'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_cell_count"] := path -> define_external('cylcad_decomposition_cell_count', 'c_decomposition'::integer[8], 'c_level'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_cell"] := path -> define_external('cylcad_decomposition_cell', 'c_decomposition'::integer[8], 'c_level'::integer[8], 'c_number'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_find"] := path -> define_external('cylcad_decomposition_find', 'c_decomposition'::integer[8], 'c_index'::ARRAY(datatype=integer[8]), 'c_level'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_locate"] := path -> define_external('cylcad_decomposition_locate', 'c_decomposition'::integer[8], 'c_point'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_locate_start"] := path -> define_external('cylcad_decomposition_locate_start', 'c_decomposition'::integer[8], 'c_point'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_cell_at"] := path -> define_external('cylcad_decomposition_cell_at', 'c_decomposition'::integer[8], 'c_point'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_cell_at_start"] := path -> define_external('cylcad_decomposition_cell_at_start', 'c_decomposition'::integer[8], 'c_point'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_text"] := path -> define_external('cylcad_decomposition_text', 'c_decomposition'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["decomposition_text_start"] := path -> define_external('cylcad_decomposition_text_start', 'c_decomposition'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_write"] := path -> define_external('cylcad_decomposition_write', 'c_decomposition'::integer[8], 'c_format'::string, 'c_path'::string, 'c_options'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["decomposition_write_start"] := path -> define_external('cylcad_decomposition_write_start', 'c_decomposition'::integer[8], 'c_format'::string, 'c_path'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_svg"] := path -> define_external('cylcad_decomposition_svg', 'c_decomposition'::integer[8], 'c_window'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["decomposition_svg_start"] := path -> define_external('cylcad_decomposition_svg_start', 'c_decomposition'::integer[8], 'c_window'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_save"] := path -> define_external('cylcad_decomposition_save', 'c_decomposition'::integer[8], 'c_path'::string, 'c_options'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["decomposition_save_start"] := path -> define_external('cylcad_decomposition_save_start', 'c_decomposition'::integer[8], 'c_path'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_load"] := path -> define_external('cylcad_decomposition_load', 'c_path'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_load_start"] := path -> define_external('cylcad_decomposition_load_start', 'c_path'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_free"] := path -> define_external('cylcad_decomposition_free', 'c_decomposition'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["decomposition_indices"] := path -> define_external('cylcad_decomposition_indices', 'c_decomposition'::integer[8], 'c_level'::integer[8], 'c_first'::integer[8], 'c_count'::integer[8], 'c_entries'::ARRAY(datatype=integer[8]), 'c_capacity'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_dimensions"] := path -> define_external('cylcad_decomposition_dimensions', 'c_decomposition'::integer[8], 'c_level'::integer[8], 'c_first'::integer[8], 'c_count'::integer[8], 'c_entries'::ARRAY(datatype=integer[8]), 'c_capacity'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_truths"] := path -> define_external('cylcad_decomposition_truths', 'c_decomposition'::integer[8], 'c_level'::integer[8], 'c_first'::integer[8], 'c_count'::integer[8], 'c_entries'::ARRAY(datatype=integer[8]), 'c_capacity'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_signs"] := path -> define_external('cylcad_decomposition_signs', 'c_decomposition'::integer[8], 'c_level'::integer[8], 'c_first'::integer[8], 'c_count'::integer[8], 'c_entries'::ARRAY(datatype=integer[8]), 'c_capacity'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_samples"] := path -> define_external('cylcad_decomposition_samples', 'c_decomposition'::integer[8], 'c_level'::integer[8], 'c_first'::integer[8], 'c_count'::integer[8], 'c_entries'::ARRAY(datatype=float[8]), 'c_capacity'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_level"] := path -> define_external('cylcad_cell_level', 'c_cell'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_number"] := path -> define_external('cylcad_cell_number', 'c_cell'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_index"] := path -> define_external('cylcad_cell_index', 'c_cell'::integer[8], 'c_variable'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_dimension"] := path -> define_external('cylcad_cell_dimension', 'c_cell'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_parent"] := path -> define_external('cylcad_cell_parent', 'c_cell'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_child_count"] := path -> define_external('cylcad_cell_child_count', 'c_cell'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_child"] := path -> define_external('cylcad_cell_child', 'c_cell'::integer[8], 'c_child'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_sign"] := path -> define_external('cylcad_cell_sign', 'c_cell'::integer[8], 'c_poly'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["cell_truth"] := path -> define_external('cylcad_cell_truth', 'c_cell'::integer[8], 'c_formula'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["cell_bound_root"] := path -> define_external('cylcad_cell_bound_root', 'c_cell'::integer[8], 'c_variable'::integer[8], 'c_side'::integer[4], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_bound_poly"] := path -> define_external('cylcad_cell_bound_poly', 'c_cell'::integer[8], 'c_variable'::integer[8], 'c_side'::integer[4], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_sample"] := path -> define_external('cylcad_cell_sample', 'c_cell'::integer[8], 'c_variable'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_json"] := path -> define_external('cylcad_cell_json', 'c_cell'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["cell_text"] := path -> define_external('cylcad_cell_text', 'c_cell'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["cell_text_start"] := path -> define_external('cylcad_cell_text_start', 'c_cell'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_minimal"] := path -> define_external('cylcad_cell_minimal', 'c_cell'::integer[8], 'c_variable'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_minimal_start"] := path -> define_external('cylcad_cell_minimal_start', 'c_cell'::integer[8], 'c_variable'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_decimal"] := path -> define_external('cylcad_cell_decimal', 'c_cell'::integer[8], 'c_variable'::integer[8], 'c_digits'::integer[8], 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["cell_decimal_start"] := path -> define_external('cylcad_cell_decimal_start', 'c_cell'::integer[8], 'c_variable'::integer[8], 'c_digits'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_sign_of"] := path -> define_external('cylcad_cell_sign_of', 'c_cell'::integer[8], 'c_poly'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_sign_of_start"] := path -> define_external('cylcad_cell_sign_of_start', 'c_cell'::integer[8], 'c_poly'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_stack"] := path -> define_external('cylcad_cell_stack', 'c_cell'::integer[8], 'c_problem'::integer[8], 'c_name'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_stack_start"] := path -> define_external('cylcad_cell_stack_start', 'c_cell'::integer[8], 'c_problem'::integer[8], 'c_name'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["cell_free"] := path -> define_external('cylcad_cell_free', 'c_cell'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["number_parse"] := path -> define_external('cylcad_number_parse', 'c_text'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_parse_start"] := path -> define_external('cylcad_number_parse_start', 'c_text'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_from_integer"] := path -> define_external('cylcad_number_from_integer', 'c_value'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_from_double"] := path -> define_external('cylcad_number_from_double', 'c_value'::float[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_from_words"] := path -> define_external('cylcad_number_from_words', 'c_sign'::integer[4], 'c_words'::ARRAY(datatype=integer[8]), 'c_count'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_words"] := path -> define_external('cylcad_number_words', 'c_number'::integer[8], 'c_part'::integer[4], 'c_words'::ARRAY(datatype=integer[8]), 'c_capacity'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_from_root"] := path -> define_external('cylcad_number_from_root', 'c_poly'::integer[8], 'c_root'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_from_interval"] := path -> define_external('cylcad_number_from_interval', 'c_poly'::integer[8], 'c_lower'::integer[8], 'c_upper'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_minimal"] := path -> define_external('cylcad_number_minimal', 'c_number'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_is_rational"] := path -> define_external('cylcad_number_is_rational', 'c_number'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["number_end"] := path -> define_external('cylcad_number_end', 'c_number'::integer[8], 'c_side'::integer[4], 'RETURN'::string, 'LIB'=path);
Declaration["number_poly"] := path -> define_external('cylcad_number_poly', 'c_number'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_root"] := path -> define_external('cylcad_number_root', 'c_number'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_approx"] := path -> define_external('cylcad_number_approx', 'c_number'::integer[8], 'RETURN'::float[8], 'LIB'=path);
Declaration["number_text"] := path -> define_external('cylcad_number_text', 'c_number'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["number_decimal"] := path -> define_external('cylcad_number_decimal', 'c_number'::integer[8], 'c_digits'::integer[8], 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["number_decimal_start"] := path -> define_external('cylcad_number_decimal_start', 'c_number'::integer[8], 'c_digits'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_bound"] := path -> define_external('cylcad_number_bound', 'c_number'::integer[8], 'c_side'::integer[4], 'c_bits'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_sign"] := path -> define_external('cylcad_number_sign', 'c_number'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["number_compare"] := path -> define_external('cylcad_number_compare', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["number_add"] := path -> define_external('cylcad_number_add', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_subtract"] := path -> define_external('cylcad_number_subtract', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_multiply"] := path -> define_external('cylcad_number_multiply', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_divide"] := path -> define_external('cylcad_number_divide', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_negate"] := path -> define_external('cylcad_number_negate', 'c_number'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_power"] := path -> define_external('cylcad_number_power', 'c_number'::integer[8], 'c_exponent'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_nth_root"] := path -> define_external('cylcad_number_nth_root', 'c_number'::integer[8], 'c_degree'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_floor"] := path -> define_external('cylcad_number_floor', 'c_number'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_between"] := path -> define_external('cylcad_number_between', 'c_lower'::integer[8], 'c_upper'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["number_free"] := path -> define_external('cylcad_number_free', 'c_number'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["term_parse"] := path -> define_external('cylcad_term_parse', 'c_text'::string, 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_from_poly"] := path -> define_external('cylcad_term_from_poly', 'c_poly'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_from_number"] := path -> define_external('cylcad_term_from_number', 'c_number'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_add"] := path -> define_external('cylcad_term_add', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_subtract"] := path -> define_external('cylcad_term_subtract', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_multiply"] := path -> define_external('cylcad_term_multiply', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_divide"] := path -> define_external('cylcad_term_divide', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_negate"] := path -> define_external('cylcad_term_negate', 'c_term'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_power"] := path -> define_external('cylcad_term_power', 'c_base'::integer[8], 'c_exponent'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_surd"] := path -> define_external('cylcad_term_surd', 'c_term'::integer[8], 'c_degree'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_abs"] := path -> define_external('cylcad_term_abs', 'c_term'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_signum"] := path -> define_external('cylcad_term_signum', 'c_term'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_min"] := path -> define_external('cylcad_term_min', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_max"] := path -> define_external('cylcad_term_max', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_piecewise"] := path -> define_external('cylcad_term_piecewise', 'c_condition'::integer[8], 'c_term'::integer[8], 'c_otherwise'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_root"] := path -> define_external('cylcad_term_root', 'c_term'::integer[8], 'c_name'::string, 'c_root'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_compare"] := path -> define_external('cylcad_term_compare', 'c_left'::integer[8], 'c_symbol'::string, 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_value"] := path -> define_external('cylcad_term_value', 'c_term'::integer[8], 'c_variables'::string, 'c_point'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_value_start"] := path -> define_external('cylcad_term_value_start', 'c_term'::integer[8], 'c_variables'::string, 'c_point'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_poly"] := path -> define_external('cylcad_term_poly', 'c_term'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["term_text"] := path -> define_external('cylcad_term_text', 'c_term'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["term_free"] := path -> define_external('cylcad_term_free', 'c_term'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["list_new"] := path -> define_external('cylcad_list_new', 'RETURN'::integer[8], 'LIB'=path);
Declaration["list_add_number"] := path -> define_external('cylcad_list_add_number', 'c_list'::integer[8], 'c_number'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["list_add_formula"] := path -> define_external('cylcad_list_add_formula', 'c_list'::integer[8], 'c_formula'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["list_add_constraint"] := path -> define_external('cylcad_list_add_constraint', 'c_list'::integer[8], 'c_constraint'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["list_count"] := path -> define_external('cylcad_list_count', 'c_list'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["list_integer"] := path -> define_external('cylcad_list_integer', 'c_list'::integer[8], 'c_item'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["list_number"] := path -> define_external('cylcad_list_number', 'c_list'::integer[8], 'c_item'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["list_poly"] := path -> define_external('cylcad_list_poly', 'c_list'::integer[8], 'c_item'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["list_formula"] := path -> define_external('cylcad_list_formula', 'c_list'::integer[8], 'c_item'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["list_solution"] := path -> define_external('cylcad_list_solution', 'c_list'::integer[8], 'c_item'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["list_constraint"] := path -> define_external('cylcad_list_constraint', 'c_list'::integer[8], 'c_item'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["list_list"] := path -> define_external('cylcad_list_list', 'c_list'::integer[8], 'c_item'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_list"] := path -> define_external('cylcad_job_list', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["list_free"] := path -> define_external('cylcad_list_free', 'c_list'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["problem_sotd"] := path -> define_external('cylcad_problem_sotd', 'c_problem'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_ndrr"] := path -> define_external('cylcad_problem_ndrr', 'c_problem'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_ndrr_start"] := path -> define_external('cylcad_problem_ndrr_start', 'c_problem'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_formulate"] := path -> define_external('cylcad_problem_formulate', 'c_problem'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_formulate_start"] := path -> define_external('cylcad_problem_formulate_start', 'c_problem'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_formulations"] := path -> define_external('cylcad_problem_formulations', 'c_problem'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["problem_formulations_start"] := path -> define_external('cylcad_problem_formulations_start', 'c_problem'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["ranking_candidate_count"] := path -> define_external('cylcad_ranking_candidate_count', 'c_ranking'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["ranking_is_complete"] := path -> define_external('cylcad_ranking_is_complete', 'c_ranking'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["ranking_notes"] := path -> define_external('cylcad_ranking_notes', 'c_ranking'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["ranking_rank"] := path -> define_external('cylcad_ranking_rank', 'c_ranking'::integer[8], 'c_candidate'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["ranking_sotd"] := path -> define_external('cylcad_ranking_sotd', 'c_ranking'::integer[8], 'c_candidate'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["ranking_ndrr"] := path -> define_external('cylcad_ranking_ndrr', 'c_ranking'::integer[8], 'c_candidate'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["ranking_full_cells"] := path -> define_external('cylcad_ranking_full_cells', 'c_ranking'::integer[8], 'c_candidate'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["ranking_variable_count"] := path -> define_external('cylcad_ranking_variable_count', 'c_ranking'::integer[8], 'c_candidate'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["ranking_variable"] := path -> define_external('cylcad_ranking_variable', 'c_ranking'::integer[8], 'c_candidate'::integer[8], 'c_variable'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["ranking_invariance"] := path -> define_external('cylcad_ranking_invariance', 'c_ranking'::integer[8], 'c_candidate'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["ranking_clause_count"] := path -> define_external('cylcad_ranking_clause_count', 'c_ranking'::integer[8], 'c_candidate'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["ranking_constraint"] := path -> define_external('cylcad_ranking_constraint', 'c_ranking'::integer[8], 'c_candidate'::integer[8], 'c_clause'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["ranking_others"] := path -> define_external('cylcad_ranking_others', 'c_ranking'::integer[8], 'c_candidate'::integer[8], 'c_clause'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["ranking_apply"] := path -> define_external('cylcad_ranking_apply', 'c_ranking'::integer[8], 'c_candidate'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["ranking_text"] := path -> define_external('cylcad_ranking_text', 'c_ranking'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["ranking_text_start"] := path -> define_external('cylcad_ranking_text_start', 'c_ranking'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["ranking_free"] := path -> define_external('cylcad_ranking_free', 'c_ranking'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["script_parse"] := path -> define_external('cylcad_script_parse', 'c_text'::string, 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["script_parse_start"] := path -> define_external('cylcad_script_parse_start', 'c_text'::string, 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["script_read"] := path -> define_external('cylcad_script_read', 'c_path'::string, 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["script_read_start"] := path -> define_external('cylcad_script_read_start', 'c_path'::string, 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["script_format"] := path -> define_external('cylcad_script_format', 'c_script'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["script_notes"] := path -> define_external('cylcad_script_notes', 'c_script'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["script_question_count"] := path -> define_external('cylcad_script_question_count', 'c_script'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["script_question"] := path -> define_external('cylcad_script_question', 'c_script'::integer[8], 'c_question'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["script_problem"] := path -> define_external('cylcad_script_problem', 'c_script'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["script_free"] := path -> define_external('cylcad_script_free', 'c_script'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["formula_solve"] := path -> define_external('cylcad_formula_solve', 'c_formula'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_solve_start"] := path -> define_external('cylcad_formula_solve_start', 'c_formula'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_eliminate"] := path -> define_external('cylcad_formula_eliminate', 'c_formula'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["formula_eliminate_start"] := path -> define_external('cylcad_formula_eliminate_start', 'c_formula'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_from_formula"] := path -> define_external('cylcad_question_from_formula', 'c_formula'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_from_problem"] := path -> define_external('cylcad_question_from_problem', 'c_problem'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_assuming"] := path -> define_external('cylcad_question_assuming', 'c_question'::integer[8], 'c_assumption'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_formula"] := path -> define_external('cylcad_question_formula', 'c_question'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_assumption"] := path -> define_external('cylcad_question_assumption', 'c_question'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_variable_count"] := path -> define_external('cylcad_question_variable_count', 'c_question'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_variable"] := path -> define_external('cylcad_question_variable', 'c_question'::integer[8], 'c_variable'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["question_solve"] := path -> define_external('cylcad_question_solve', 'c_question'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_solve_start"] := path -> define_external('cylcad_question_solve_start', 'c_question'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_eliminate"] := path -> define_external('cylcad_question_eliminate', 'c_question'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_eliminate_start"] := path -> define_external('cylcad_question_eliminate_start', 'c_question'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_cylindrical"] := path -> define_external('cylcad_question_cylindrical', 'c_question'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["question_cylindrical_start"] := path -> define_external('cylcad_question_cylindrical_start', 'c_question'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_solved_form"] := path -> define_external('cylcad_question_solved_form', 'c_question'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["question_solved_form_start"] := path -> define_external('cylcad_question_solved_form_start', 'c_question'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_solutions"] := path -> define_external('cylcad_question_solutions', 'c_question'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_solutions_start"] := path -> define_external('cylcad_question_solutions_start', 'c_question'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_export"] := path -> define_external('cylcad_question_export', 'c_question'::integer[8], 'c_answer'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["question_export_start"] := path -> define_external('cylcad_question_export_start', 'c_question'::integer[8], 'c_answer'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_free"] := path -> define_external('cylcad_question_free', 'c_question'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["job_solution"] := path -> define_external('cylcad_job_solution', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["solution_answer"] := path -> define_external('cylcad_solution_answer', 'c_solution'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["solution_reason"] := path -> define_external('cylcad_solution_reason', 'c_solution'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["solution_variable_count"] := path -> define_external('cylcad_solution_variable_count', 'c_solution'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["solution_variable"] := path -> define_external('cylcad_solution_variable', 'c_solution'::integer[8], 'c_variable'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["solution_value"] := path -> define_external('cylcad_solution_value', 'c_solution'::integer[8], 'c_variable'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["solution_truth"] := path -> define_external('cylcad_solution_truth', 'c_solution'::integer[8], 'c_variable'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["solution_decimal"] := path -> define_external('cylcad_solution_decimal', 'c_solution'::integer[8], 'c_variable'::integer[8], 'c_digits'::integer[8], 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["solution_decimal_start"] := path -> define_external('cylcad_solution_decimal_start', 'c_solution'::integer[8], 'c_variable'::integer[8], 'c_digits'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["solution_text"] := path -> define_external('cylcad_solution_text', 'c_solution'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["solution_text_start"] := path -> define_external('cylcad_solution_text_start', 'c_solution'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["solution_free"] := path -> define_external('cylcad_solution_free', 'c_solution'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["context_new"] := path -> define_external('cylcad_context_new', 'RETURN'::integer[8], 'LIB'=path);
Declaration["context_add"] := path -> define_external('cylcad_context_add', 'c_context'::integer[8], 'c_formula'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["context_count"] := path -> define_external('cylcad_context_count', 'c_context'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["context_push"] := path -> define_external('cylcad_context_push', 'c_context'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["context_pop"] := path -> define_external('cylcad_context_pop', 'c_context'::integer[8], 'c_count'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["context_depth"] := path -> define_external('cylcad_context_depth', 'c_context'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["context_check"] := path -> define_external('cylcad_context_check', 'c_context'::integer[8], 'c_assumptions'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["context_check_start"] := path -> define_external('cylcad_context_check_start', 'c_context'::integer[8], 'c_assumptions'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["context_core"] := path -> define_external('cylcad_context_core', 'c_context'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["context_minimal_core"] := path -> define_external('cylcad_context_minimal_core', 'c_context'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["context_minimal_core_start"] := path -> define_external('cylcad_context_minimal_core_start', 'c_context'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["context_value"] := path -> define_external('cylcad_context_value', 'c_context'::integer[8], 'c_term'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["context_truth"] := path -> define_external('cylcad_context_truth', 'c_context'::integer[8], 'c_formula'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["context_free"] := path -> define_external('cylcad_context_free', 'c_context'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["assignment_new"] := path -> define_external('cylcad_assignment_new', 'RETURN'::integer[8], 'LIB'=path);
Declaration["assignment_push"] := path -> define_external('cylcad_assignment_push', 'c_assignment'::integer[8], 'c_name'::string, 'c_number'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["assignment_pop"] := path -> define_external('cylcad_assignment_pop', 'c_assignment'::integer[8], 'c_count'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["assignment_count"] := path -> define_external('cylcad_assignment_count', 'c_assignment'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["assignment_value"] := path -> define_external('cylcad_assignment_value', 'c_assignment'::integer[8], 'c_name'::string, 'RETURN'::integer[8], 'LIB'=path);
Declaration["assignment_sign"] := path -> define_external('cylcad_assignment_sign', 'c_assignment'::integer[8], 'c_poly'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["assignment_truth"] := path -> define_external('cylcad_assignment_truth', 'c_assignment'::integer[8], 'c_constraint'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["assignment_roots"] := path -> define_external('cylcad_assignment_roots', 'c_assignment'::integer[8], 'c_poly'::integer[8], 'c_name'::string, 'RETURN'::integer[8], 'LIB'=path);
Declaration["assignment_feasible"] := path -> define_external('cylcad_assignment_feasible', 'c_assignment'::integer[8], 'c_constraint'::integer[8], 'c_name'::string, 'RETURN'::integer[8], 'LIB'=path);
Declaration["assignment_explain"] := path -> define_external('cylcad_assignment_explain', 'c_assignment'::integer[8], 'c_constraints'::integer[8], 'c_name'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["assignment_explain_start"] := path -> define_external('cylcad_assignment_explain_start', 'c_assignment'::integer[8], 'c_constraints'::integer[8], 'c_name'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["assignment_free"] := path -> define_external('cylcad_assignment_free', 'c_assignment'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["constraint_from_formula"] := path -> define_external('cylcad_constraint_from_formula', 'c_formula'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["constraint_negate"] := path -> define_external('cylcad_constraint_negate', 'c_constraint'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["constraint_poly"] := path -> define_external('cylcad_constraint_poly', 'c_constraint'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["constraint_relation"] := path -> define_external('cylcad_constraint_relation', 'c_constraint'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["constraint_root"] := path -> define_external('cylcad_constraint_root', 'c_constraint'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["constraint_variable"] := path -> define_external('cylcad_constraint_variable', 'c_constraint'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["constraint_is_negated"] := path -> define_external('cylcad_constraint_is_negated', 'c_constraint'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["constraint_text"] := path -> define_external('cylcad_constraint_text', 'c_constraint'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["constraint_free"] := path -> define_external('cylcad_constraint_free', 'c_constraint'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["feasible_all"] := path -> define_external('cylcad_feasible_all', 'RETURN'::integer[8], 'LIB'=path);
Declaration["feasible_is_empty"] := path -> define_external('cylcad_feasible_is_empty', 'c_feasible'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["feasible_intersect"] := path -> define_external('cylcad_feasible_intersect', 'c_left'::integer[8], 'c_right'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["feasible_complement"] := path -> define_external('cylcad_feasible_complement', 'c_feasible'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["feasible_contains"] := path -> define_external('cylcad_feasible_contains', 'c_feasible'::integer[8], 'c_number'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["feasible_pick"] := path -> define_external('cylcad_feasible_pick', 'c_feasible'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["feasible_interval_count"] := path -> define_external('cylcad_feasible_interval_count', 'c_feasible'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["feasible_end_kind"] := path -> define_external('cylcad_feasible_end_kind', 'c_feasible'::integer[8], 'c_interval'::integer[8], 'c_side'::integer[4], 'RETURN'::integer[4], 'LIB'=path);
Declaration["feasible_end"] := path -> define_external('cylcad_feasible_end', 'c_feasible'::integer[8], 'c_interval'::integer[8], 'c_side'::integer[4], 'RETURN'::integer[8], 'LIB'=path);
Declaration["feasible_free"] := path -> define_external('cylcad_feasible_free', 'c_feasible'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["question_minimum"] := path -> define_external('cylcad_question_minimum', 'c_question'::integer[8], 'c_objective'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_maximum"] := path -> define_external('cylcad_question_maximum', 'c_question'::integer[8], 'c_objective'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["optimum_search"] := path -> define_external('cylcad_optimum_search', 'c_optimum'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["optimum_search_start"] := path -> define_external('cylcad_optimum_search_start', 'c_optimum'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["optimum_answer"] := path -> define_external('cylcad_optimum_answer', 'c_optimum'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["optimum_value"] := path -> define_external('cylcad_optimum_value', 'c_optimum'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["optimum_is_attained"] := path -> define_external('cylcad_optimum_is_attained', 'c_optimum'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["optimum_witness"] := path -> define_external('cylcad_optimum_witness', 'c_optimum'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["optimum_bound"] := path -> define_external('cylcad_optimum_bound', 'c_optimum'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["optimum_text"] := path -> define_external('cylcad_optimum_text', 'c_optimum'::integer[8], 'c_format'::string, 'RETURN'::string, 'LIB'=path);
Declaration["optimum_piecewise"] := path -> define_external('cylcad_optimum_piecewise', 'c_optimum'::integer[8], 'c_parameters'::string, 'c_format'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["optimum_piecewise_start"] := path -> define_external('cylcad_optimum_piecewise_start', 'c_optimum'::integer[8], 'c_parameters'::string, 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["optimum_free"] := path -> define_external('cylcad_optimum_free', 'c_optimum'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["question_dimension"] := path -> define_external('cylcad_question_dimension', 'c_question'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_dimension_start"] := path -> define_external('cylcad_question_dimension_start', 'c_question'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_is"] := path -> define_external('cylcad_question_is', 'c_question'::integer[8], 'c_property'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_is_start"] := path -> define_external('cylcad_question_is_start', 'c_question'::integer[8], 'c_property'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_shape"] := path -> define_external('cylcad_question_shape', 'c_question'::integer[8], 'c_which'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_shape_start"] := path -> define_external('cylcad_question_shape_start', 'c_question'::integer[8], 'c_which'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_components"] := path -> define_external('cylcad_question_components', 'c_question'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["question_components_start"] := path -> define_external('cylcad_question_components_start', 'c_question'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_components"] := path -> define_external('cylcad_decomposition_components', 'c_decomposition'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_components_start"] := path -> define_external('cylcad_decomposition_components_start', 'c_decomposition'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_components"] := path -> define_external('cylcad_job_components', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["components_count"] := path -> define_external('cylcad_components_count', 'c_components'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["components_variable_count"] := path -> define_external('cylcad_components_variable_count', 'c_components'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["components_variable"] := path -> define_external('cylcad_components_variable', 'c_components'::integer[8], 'c_variable'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["components_dimension"] := path -> define_external('cylcad_components_dimension', 'c_components'::integer[8], 'c_component'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["components_sample"] := path -> define_external('cylcad_components_sample', 'c_components'::integer[8], 'c_component'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["components_formula"] := path -> define_external('cylcad_components_formula', 'c_components'::integer[8], 'c_component'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["components_formula_start"] := path -> define_external('cylcad_components_formula_start', 'c_components'::integer[8], 'c_component'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["components_locate"] := path -> define_external('cylcad_components_locate', 'c_components'::integer[8], 'c_point'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["components_locate_start"] := path -> define_external('cylcad_components_locate_start', 'c_components'::integer[8], 'c_point'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["components_connect"] := path -> define_external('cylcad_components_connect', 'c_components'::integer[8], 'c_start'::integer[8], 'c_goal'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["components_connect_start"] := path -> define_external('cylcad_components_connect_start', 'c_components'::integer[8], 'c_start'::integer[8], 'c_goal'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["components_text"] := path -> define_external('cylcad_components_text', 'c_components'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["components_text_start"] := path -> define_external('cylcad_components_text_start', 'c_components'::integer[8], 'c_format'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["components_svg"] := path -> define_external('cylcad_components_svg', 'c_components'::integer[8], 'c_window'::string, 'c_start'::integer[8], 'c_goal'::integer[8], 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["components_svg_start"] := path -> define_external('cylcad_components_svg_start', 'c_components'::integer[8], 'c_window'::string, 'c_start'::integer[8], 'c_goal'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["components_free"] := path -> define_external('cylcad_components_free', 'c_components'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["decomposition_adjacency"] := path -> define_external('cylcad_decomposition_adjacency', 'c_decomposition'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["decomposition_adjacency_start"] := path -> define_external('cylcad_decomposition_adjacency_start', 'c_decomposition'::integer[8], 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_adjacency"] := path -> define_external('cylcad_job_adjacency', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["adjacency_pairs"] := path -> define_external('cylcad_adjacency_pairs', 'c_adjacency'::integer[8], 'c_level'::integer[8], 'c_entries'::ARRAY(datatype=integer[8]), 'c_capacity'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["adjacency_neighbours"] := path -> define_external('cylcad_adjacency_neighbours', 'c_adjacency'::integer[8], 'c_cell'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["adjacency_free"] := path -> define_external('cylcad_adjacency_free', 'c_adjacency'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["maple_evaluate"] := path -> define_external('cylcad_maple_evaluate', 'c_command'::string, 'c_arguments'::string, 'c_options'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["maple_evaluate_start"] := path -> define_external('cylcad_maple_evaluate_start', 'c_command'::string, 'c_arguments'::string, 'c_options'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_wait"] := path -> define_external('cylcad_job_wait', 'c_job'::integer[8], 'c_milliseconds'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["job_phase"] := path -> define_external('cylcad_job_phase', 'c_job'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["job_progress"] := path -> define_external('cylcad_job_progress', 'c_job'::integer[8], 'RETURN'::float[8], 'LIB'=path);
Declaration["job_cell_count"] := path -> define_external('cylcad_job_cell_count', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_cancel"] := path -> define_external('cylcad_job_cancel', 'c_job'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["job_status"] := path -> define_external('cylcad_job_status', 'c_job'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
Declaration["job_integer"] := path -> define_external('cylcad_job_integer', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_text"] := path -> define_external('cylcad_job_text', 'c_job'::integer[8], 'RETURN'::string, 'LIB'=path);
Declaration["job_problem"] := path -> define_external('cylcad_job_problem', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_projection"] := path -> define_external('cylcad_job_projection', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_decomposition"] := path -> define_external('cylcad_job_decomposition', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_cell"] := path -> define_external('cylcad_job_cell', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_number"] := path -> define_external('cylcad_job_number', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_ranking"] := path -> define_external('cylcad_job_ranking', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_formula"] := path -> define_external('cylcad_job_formula', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_script"] := path -> define_external('cylcad_job_script', 'c_job'::integer[8], 'RETURN'::integer[8], 'LIB'=path);
Declaration["job_free"] := path -> define_external('cylcad_job_free', 'c_job'::integer[8], 'RETURN'::integer[4], 'LIB'=path);
# END made by bindings/generate.py

ModuleLoad();
end module:

# So that with(ProjectionCAD) in a worksheet keeps working.
if not assigned(ProjectionCAD) then ProjectionCAD := eval(Cylcad) end if:
