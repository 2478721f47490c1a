# The examples of England's report on ProjectionCAD. From the project's folder: maple bindings/maple/examples.mpl
read "bindings/maple/cylcad.mpl":
with(Cylcad):

# A circle and a hyperbola. With the circle as an equational constraint, fewer cells are needed.
f := x^2+y^2-4:
g := x*y-1:
NumCellsInCAD(CADFull([f, g], [y, x]));                                      # 83
NumCellsInCAD(ECCAD([f, [g]], [y, x]));                                      # 53
NumCellsInCAD(ECCAD([f, [g]], [y, x], LiftAll = true));                      # 69
NumCellsInCAD(CADFull([f, g], [y, x], retcad = 1));                          # 15
NumCellsInCAD(ECCAD([f, [g]], [y, x], retcad = 1));                          # 13
ECCADProjFactors([f, [g]], [y, x]);
CADFull([f], [y, x], output = piecewise);

# Table 1: one, two and three clauses, each a circle and a hyperbola.
f1 := x^2+y^2-1:
g1 := x*y-1/4:
f2 := (x-4)^2+(y-1)^2-1:
g2 := (x-4)*(y-1)-1/4:
f3 := (x+4)^2+(y+1)^2-1:
g3 := (x+4)*(y+1)-1/4:
NumCellsInCAD(CADFull([f1, g1], [y, x]));                                    # 83
NumCellsInCAD(CADFull([f1, g1, f2, g2], [y, x]));                            # 317
NumCellsInCAD(CADFull([f1, g1, f2, g2, f3, g3], [y, x]));                    # 695

# The product of the circles is an implicit constraint.
NumCellsInCAD(ECCAD([f1, [g1]], [y, x]));                                    # 53
NumCellsInCAD(ECCAD([f1*f2, [f1, g1, f2, g2]], [y, x]));                     # 145
NumCellsInCAD(ECCAD([f1*f2*f3, [f1, g1, f2, g2, f3, g3]], [y, x]));          # 237

NumCellsInCAD(TTICAD([[f1, [g1]]], [y, x]));                                 # 53
NumCellsInCAD(TTICAD([[f1, [g1]], [f2, [g2]]], [y, x]));                     # 105
NumCellsInCAD(TTICAD([[f1, [g1]], [f2, [g2]], [f3, [g3]]], [y, x]));         # 157

# The first clause has no equation.
NumCellsInCAD(TTICAD([[[], [f1, g1]]], [y, x]));                             # 83
NumCellsInCAD(TTICAD([[[], [f1, g1]], [f2, [g2]]], [y, x]));                 # 183
NumCellsInCAD(TTICAD([[[], [f1, g1]], [f2, [g2]], [f3, [g3]]], [y, x]));     # 283

# A polynomial other than the constraint is nullified, which does no harm.
NumCellsInCAD(CADFull([x+y+z+w, z*y-x^2*w], [w, z, y, x]));                  # 557
NumCellsInCAD(ECCAD([x+y+z+w, [z*y-x^2*w]], [w, z, y, x], failure = err));   # 165

# The constraint is nullified on some cells.
NumCellsInCAD(CADFull([z+y*w, y*x+1, w*(z+1)+1], [w, z, y, x]));             # 927
NumCellsInCAD(ECCAD([z+y*w, [y*x+1, w*(z+1)+1]], [w, z, y, x]));             # 467

# Choosing a formulation.
ECCADFormulations([[f1, f2], [g1]]);
TTICADQFFHeuristic([[f1, f2], [g1, g2]], [y, x], heuristic = SN);
VariableOrderingHeuristic([x, y], [f1, g1, y^3-x]);

# Formulae.
NumCellsInCAD(CADFormula(Or(And(f1 = 0, g1 < 0), And(f2 = 0, g2 < 0)), [y, x]));   # 105
CADSolve(And(f = 0, g = 0));
CADEliminate(exists(x, x^2+b*x+c = 0));
