// The C++ layer.
#include <algorithm>

#include "throws.hpp"

using namespace cylcad;

static void values() {
    const Poly x("x"), y = Poly::variable("y");
    Poly sum = x;
    sum += 1;
    sum *= -y;
    CHECK((sum / 2).same_as(Poly("-(x+1)*y/2")) && x.text() == "x");
    CHECK(Poly({"a b"}, {2, 0}, {1, -2}).text() == "`a b`^2-2");
    CHECK(Poly(UINT64_MAX).same_as(Poly(2).pow(64) - 1));
    static_assert(!std::is_convertible_v<double, Poly>);
    CHECK(exists({"x", "y"}, !(x <= y) || 1 != x).text() == "exists([x, y], not x-y <= 0 or -x+1 <> 0)");
    EQUAL(status_of([] { Poly("x +"); }), CYLCAD_ERROR_SYNTAX);
    EQUAL(status_of([] { Poly({"x"}, {1, 2}, {1}); }), CYLCAD_ERROR_INVALID);
    EQUAL(status_of([] { Poly(std::string("x\0y", 3)); }), CYLCAD_ERROR_INVALID);

    Problem first(x), second = first;
    second.add(y);
    CHECK(first.text() == "x;\n" && second.text() == "x;\ny;\n");
    first = second;
    second.add(y);
    CHECK(first.text() == "x;\ny;\n");
}

static void cells() {
    Options free, limited = free;
    limited.set("max-cells", 20).set("lift-all", true);
    const Problem problem(CIRCLE_HYPERBOLA);
    EQUAL(status_of([&] { decompose(problem, limited); }), CYLCAD_ERROR_CELL_LIMIT);
    const Decomposition cad = project(problem, free).lift();
    EQUAL(cad.size(), 53);
    EQUAL(std::count_if(cad.begin(), cad.end(), [](const Cell &cell) { return cell.holds(); }), 14);

    // A range outlives the temporaries that it came from.
    std::int64_t total = 0;
    for (const Cell &base : decompose(problem).cells(1))
        for (const Cell &cell : base.children())
            EQUAL(cell.number(), total++);
    EQUAL(total, 53);

    const Cell left = cad.locate("-3, 0"), top = cad.locate("0, 2");
    CHECK(left.index() == (std::vector<std::int64_t>{1, 1}) && left.sign(0) == 1 && !left.sign(1));
    CHECK(!left.lower(0) && left.upper(0)->poly.text() == "x+2" && top.lower(1)->root == 2);
    EQUAL(cad.find(top.index()).number(), top.number());
    EQUAL(status_of([&] { cad.cells(2)[53]; }), CYLCAD_ERROR_RANGE);
    cad.save("cad.json");
    CHECK(Decomposition::load("cad.json").text("json") == cad.text("json"));

    const Problem open("y^3 - x*y + 1");
    const Ranking orders = formulate(open);
    EQUAL(orders.size(), 2);
    CHECK(decompose(open, orders.apply(1)).variables() == orders.variables(1));

    auto job = start_decompose(problem);
    while (!job.wait(std::chrono::milliseconds(1)))
        CHECK(job.progress() <= 1 && !job.phase().empty());
    EQUAL(job.result().size(), 53);
}

static void questions() {
    const Script script("(declare-const x Real) (assert (= (* 2 x) 1)) (check-sat)");
    const Solution half = solve(script.questions().at(0));
    CHECK(half.answer() == Answer::sat && half.witness().at(0).second.lower() == "1/2");
    CHECK(solve(Problem("x > 0; x < 0;")).answer() == Answer::unsat);
    CHECK(solve(Formula("x > 0"), Options().set("timeout", 1e-9)).answer() == Answer::unknown);
    CHECK(eliminate(Question(Formula("exists(x, x^2 < a)")).assuming(Formula("a < 0"))).text("maple") == "false");
}

int main() {
    questions();
    values();
    cells();
    EQUAL(cylcad_handle_count(), 0);
}
