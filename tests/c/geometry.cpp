// The C++ layer's contexts, assignments, optima and shapes.
#include <cylcad.hpp>

#include "check.h"

using namespace cylcad;

static void solving() {
    Context context;
    EQUAL(context.add(Formula("x^2 + y^2 < 1")), 0);
    context.push();
    context.add(Formula("z > 0"));
    CHECK(context.start_check({Formula("z < 5"), Formula("x*y > 1")}).result().answer() == Answer::unsat);
    Core core = context.minimal_core();
    CHECK(core.constraints == std::vector<std::int64_t>{0} && core.assumptions == std::vector<std::int64_t>{1});
    context.pop();
    CHECK(context.size() == 1 && context.depth() == 0 && context.check({Formula("2*x = -1")}).answer() == Answer::sat);
    CHECK(context.value(Term("abs(x)")) == Number("1/2") && !context.value(Term("sqrt(x)")) && context.truth(Formula("x < 0")));

    Assignment at;
    at.push("x", Number("sqrt(2)"));
    Constraint inside = Formula("x^2 + y^2 <= 3"), above = Formula("y > x");
    Interval span = at.feasible(inside, "y").intervals().at(0);
    CHECK(span.lower == Number(-1) && span.includes_upper && !at.feasible(above, "y").intervals().at(0).upper);
    CHECK((at.feasible(inside, "y") & at.feasible(above, "y")).empty() && at.sign(Poly("x - 1")) == 1);
    Constraint bound = at.explain({inside, above}, "y").cell.at(0);
    CHECK(bound.variable() == "x" && bound.root() > 0 && at.truth(bound) && (!bound).is_negated());

    CHECK(solutions(Formula("x^2 = 2"))->size() == 2 && !solutions(Formula("x^2 < 2")));
    CHECK(Question(Formula("abs(x - 2) <= 1")).solved_form() == "1 <= x <= 3");
}

static void shapes() {
    Optimum best = maximize(Term("u + v"), Formula("u^2 + v^2 <= 5"));
    CHECK(best.answer() == Extremum::optimum && best.is_attained() && best.value() == Number("sqrt(10)") && best.witness());
    CHECK(minimize(Term("x"), Formula("x < 0")).answer() == Extremum::unbounded);
    CHECK(minimum_function(Term("x"), Formula("x > a"), {"a"}) == "infimum a if true\n");

    Shape disc(Formula("x^2 + y^2 < 1"));
    CHECK(disc.dimension() == 2 && disc.is_bounded() && disc.is_open() && !disc.is_closed());
    CHECK(disc.boundary().text() == "x^2+y^2-1 = 0");
    Components branches(Question(Formula("x*y = 1")));
    CHECK(branches.size() == 2 && branches.dimension(1) == 1 && branches.locate({1, 1}) == 1 && !branches.locate({0, 0}));
    CHECK(branches.connect({1, 1}, {-1, -1}) == "connected: no\n" && branches.svg().find("component 2") != std::string::npos);
    Decomposition circle = decompose(Problem("order x < y; x^2 + y^2 - 1"));
    CHECK(Adjacency(circle).pairs(2).size() == 28 && Adjacency(circle).neighbours(circle.find({3, 3})).size() == 4);
}

int main() {
    solving();
    shapes();
    EQUAL(cylcad_handle_count(), 0);
}
