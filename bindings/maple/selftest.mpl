# Checks the module in Maple. From the project's folder: maple -q bindings/maple/selftest.mpl
read "bindings/maple/cylcad.mpl":
with(Cylcad):

failures := 0:
Report := proc(good, given, received)
    global failures;
    if not good then
        failures := failures + 1;
        printf("FAILED: %a gave %a\n", given, received)
    end if;
    NULL
end proc:
Attempt := proc(given)
    try eval(given) catch: StringTools:-FormatMessage(lastexception[2 .. -1]) end try
end proc:
Gives := proc(given::uneval, expected)
    local received;
    received := Attempt(given);
    Report(evalb(received = expected), given, received)
end proc:
Refuses := proc(given::uneval, words::string)
    local received;
    received := Attempt(given);
    Report(type(received, 'string') and SearchText(words, received) > 0, given, received)
end proc:

# The library's part. The project's tests run these lines too, without Maple.
f := x^2+y^2-4:
g := x*y-1:
Gives(CADFull([x], [x]), [[[1], [x = -1]], [[2], [x = 0]], [[3], [x = 1]]]):
Gives(CADFull([x], [x], output = rootof), [[x < 0], [x = 0], [0 < x]]):
Gives(NumCellsInCAD(CADFull({f, g}, [y, x], method = McCallum, finalCAD = OI)), 83):
Gives(NumCellsInCAD(CADFull([x^2+y^2-1], [y, x], method = Collins, output = listwithrep)), 13):
Gives(NumCellsInCAD(CADFull([f, g], [y, x], output = piecewise)), 83):
Gives(CADProjection([x^2+y^2-1], [y, x]), {x^2+y^2-1, x-1, x+1}):
Gives(NumCellsInCAD(CADLifting(CADProjection([f, g], [y, x]), [y, x])), 83):
Gives(NumCellsInCAD(CADGenerateStack([[2], [x = RootOf(_Z^2-2, 1 .. 2)]], [y^2-x, y^4-2], [y, x])), 5):
Gives(NumCellsInCAD(ECCAD([f, [g]], [y, x])), 53):
Gives(ECCADProjFactors([f, [g]], [y, x]), {x^2+y^2-4, x*y-1, x-2, x+2, x^4-4*x^2+1}):
Gives(ECCADProjOp({f}, {f, g}, [y, x]), {x-2, x+2, x^4-4*x^2+1}):
Gives(NumCellsInCAD(TTICAD([[f, [g]]], [y, x])), 53):
Gives(TTICADProjFactors([[y-x, [y]], [y-1, []]], [y, x]), {-x+y, y, y-1, x, x-1}):
Gives(TTICADProjOp([{y-x}, {y-1}], [{y-x, y}, {y-1}], 2, [y, x]), {x, x-1}):
Gives(TTICADResCADSet([[f, [g]]], [y, x]), {x^2+y^2-4, x^4-4*x^2+1}):
Gives(NumCellsInCAD(TTICADResCAD([[f, [g]]], [y, x])), 53):
Gives(ECCADFormulations([[x, y], [z]]), [[x, [y, z]], [y, [x, z]]]):
Gives(nops(TTICADQFFFormulations([[x, y], [z]])), 4):
Gives(nops(TTICADFormulations([[[x, y], [z]], [[x+1, y+1], []]], splitting = false)), 4):
Gives(ECCADHeuristic([[f, y-1], [g]], [y, x], heuristic = S), [y-1, [x^2+y^2-4, x*y-1]]):
Gives(TTICADQFFHeuristic([[f, y-1], [g]], [y, x], heuristic = W, Wratio = [1, 2]), [[y-1, [x^2+y^2-4, x*y-1]]]):
Gives(TTICADHeuristic([[[f, y-1], [g]], [y, []]], [y, x], modular = true), [[y-1, [x^2+y^2-4, x*y-1]], [y, []]]):
Gives(nops(VariableOrderings([x, y, z])), 6):
Gives(VariableOrderings([[z], [y], [x]]), [[z, y, x]]):
Gives(VariableOrderingHeuristic([x, y], [y^3-3*y-x], greedy = true), [x, y]):
Gives(sotd([f, g]), 6):
Gives(ndrr([x^2-2, x^4-4, x, f], x), 3):
Gives(ndrr([x^2-2, x^4-4], x, method = full, naivedeg = 40), 2):
Gives(CADFull([x^2-1], [x], output = rootof), [[x < -1], [x = -1], [-1 < x, x < 1], [x = 1], [1 < x]]):
Gives(NumCellsInCAD(TTICAD([[[f, y-1], [g]]], [y, x])), 21):
Gives(ECCADHeuristic([[f, y-1], [g]], [y, x], SeeAll = true, ndrrTO = 5), [y-1, [x^2+y^2-4, x*y-1]]):
Gives(nops(VariableOrderingHeuristic([x, y], [f], SeeAll = true, ndrrOptions = [vary, 80])), 2):
Gives(VariableOrderingHeuristic([x, y, z], [x-y^2, x*y^2+z^3], heuristic = BrownBasic), [x, y, z]):
Gives(VariableOrderingHeuristic([x, y, z], [x-y^2, x*y^2+z^3], heuristic = BrownFull), [x, z, y]):
Gives(CADDist([f], [y, x]), [2, 6, 5]):
Gives(CADNormDist([f], [y, x]), [2/13, 6/13, 5/13]):
Gives(TTICADDist([[f, [g]]], [y, x]), [10, 26, 17]):
Gives(TTICADNormDist([[f, [g]]], [y, x]), [10/53, 26/53, 17/53]):
Gives(NumCellsInCAD(LCAD([f], 2, [y, x])), 11):
Gives(NumCellsInCAD(LTTICAD([[f, [g]]], 1, [y, x])), 17):
Gives(NumCellsInCAD(LCADDisplay(LCAD([f], 1, [y, x], output = listwithrep))), 5):
Gives(NumCellsInCAD(MCAD([f, [g]], [y, x])), 20):
Gives(NumCellsInCAD(MTTICAD([[f, [g]]], [y, x])), 20):
Gives(NumCellsInCAD(LMCAD([f, [g]], 1, [y, x])), 10):
Gives(NumCellsInCAD(LMTTICAD([[f, [g]]], 2, [y, x])), 20):
Gives(NumCellsInCAD(MCADLiftOverLowCAD(CADFull([x^2-4], [x]), f, [y, x])), 4):
Gives(NumCellsInCAD(CADFormula(And(x^2+y^2 = 1, 0 < y), [y, x], cells = true)), 1):
Gives(CADTruthTable([x < 0], [x]), [[[1], [true], [x = -1]], [[2], [false], [x = 0]], [[3], [false], [x = 1]]]):
Gives(CADLocate(0 < x, [x], [x = .5]), [[3], [true], [x = 1]]):
Gives(CADSolve(And(x^2 = 4, 0 < x)), [x = 2]):
Gives(CADSolve(x^2 < 0), false):
Gives(CADEliminate(forall(x, 0 <= x^2)), true):
Gives(CADFull([f, g], [y, x], max_cells = 10, failure = giveFAIL), FAIL):
Gives(CADFull([y*w+z], [w, z, y, x], finalCAD = OI, failure = giveFAIL), FAIL):
Refuses(CADFull([y*w+z], [w, z, y, x], finalCAD = OI, failure = err), "not well oriented"):
Refuses(CADFull([y*w+z], [w, z, y, x], finalCAD = OI), "finalCAD=SI"):
Refuses(CADFull([f], [x]), "`y` is not in the order"):
Refuses(CADFull([sin(x)], [x]), "sin"):
Refuses(CADFull([f], [y, x], output = nonsense), "listwithrep"):
Gives(CADSolveAll(x^2 = 4), [[x = -2], [x = 2]]):
Gives(CADSolvedForm(abs(x-2) <= 1, [x]), And(1 <= x, x <= 3)):
Gives(CADMinimize(x^2-2*x, 0 < x, []), [-1, true, [x = 1]]):
Gives(CADMaximize(x, x < a, [a]), piecewise(true, a, undefined)):
Gives(CADShape(x^2+y^2 < 1, [y, x]), [2, true, true, false]):
Gives(CADClosure(0 < x, [x]), x >= 0):
Gives(CADInterior(0 <= x, [x]), x > 0):
Gives(CADBoundary(0 < x, [x]), x = 0):
Gives(nops(CADComponents(x*y = 1, [y, x])), 2):
Gives(CADConnect(x*y = 1, [y, x], [x = 1, y = 1], [x = -1, y = -1]), false):
Gives(CADAdjacency([x], [x]), [[[1],[2]],[[3],[2]]]):

# Maple's part: names, constants, round trips and interrupts.
Gives(CADFull([v[1]], [v[1]])[2], [[2], [v[1] = 0]]):
Gives(CADSolve(`a b` = 3), [`a b` = 3]):
Refuses(CADSolve(x < Pi), "not a rational number"):
Refuses(CADFull([x+I], [x]), "not complex"):
Gives(evalb(abs(evalf(rhs(CADFull([x^2-2], [x])[4][2][1])) - 1.41421) < .001), true):
Gives(evalb(abs(evalf(RootOf(_Z^3-3*_Z-2, index = real[2])) - 2) < .001), true):
Gives(TTICADProjOp(table([{y-x}, {y-1}]), table([{y-x, y}, {y-1}]), 2, [y, x]), {x, x-1}):
Gives(CADSolve(`&and`(x^2 = HFloat(.25), parse("Logic:-`&not`(x < 0)"))), [x = 1/2]):
Gives(CADEliminate(`&A`([x]), `&E`([y]), x < y), true):
Gives(NumCellsInPiecewiseCAD(piecewise(x < 0, [a, [1]], x = 0, piecewise(y < 0, [b, [2]], 0 <= y, [c, [3]]))), 3):
layered := [LCADRecursive([f], [y, x], [], [])]:
Gives([nops(layered[1]), nops([value(layered[2])][1])], [5, 11]):
caught := false:
try CADFull([y*w+z], [w, z, y, x], finalCAD = OI) catch "not well oriented": caught := true end try:
Gives(caught, true):
cad := CADFull([f, g], [y, x], output = listwithrep):
Gives(nops(CADGenerateStack(cad[40], [z-x*y], [z, y, x])), 3):
Gives(NumCellsInCAD(eval(CADFull([f, g], [y, x], output = piecewise))), 83):
slow := [x^7+y^6*z+z^5*w+w^4*x-1, x*y*z*w^3+z^6-y^5+x^4-2, w^5*y+z^4*x^3-y^4+3]:
Refuses(timelimit(1, CADFull(slow, [w, z, y, x])), "time expired"):
Gives(NumCellsInCAD(CADFull([x], [x])), 3):

printf("cylcad %s: %d failures\n", LibraryVersion(), failures):
