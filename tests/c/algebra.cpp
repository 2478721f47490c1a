// Numbers, terms and the algebra of polynomials, through the C++ layer and so through C.
#include <algorithm>

#include <gmp.h>

#include "throws.hpp"

using namespace cylcad;

static const Number two = 2;

static void numbers() {
    const Number root = two.nth_root(2), golden("(1 + sqrt(5))/2");
    CHECK(root * root == 2 && golden.pow(2) - golden == 1 && 1 / golden == golden - 1 && -root < root && root != golden);
    CHECK(root == Number::root(Poly("t^4 - 4"), -1) && root == Number::root(Poly("t^3 - 2*t"), 1, 2));
    CHECK(root.text() == "root(x^2-2, x, 2)" && Number(root.text()) == root && root.root_number() == 2);
    CHECK((root + Number(3).nth_root(2)).poly().same_as(Poly("x^4 - 10*x^2 + 1")));
    CHECK(root.decimal(6) == "1.41421" && root.floor() == 1 && root.ceil() == 2 && (-root).sign() == -1);
    CHECK(Number::between(root, golden).text() == "3/2" && Number::from_double(-0.375).text() == "-3/8");
    auto [lower, upper] = root.interval(200);
    CHECK(lower < root && root < upper && upper - lower <= two.pow(-200) && lower.is_rational());
    CHECK(Number(UINT64_MAX) + 1 == two.pow(64));
    EQUAL(status_of([&] { root / 0; }), CYLCAD_ERROR_INVALID);
    EQUAL(status_of([&] { (-root).nth_root(2); }), CYLCAD_ERROR_INVALID);
    EQUAL(status_of([&] { root.words(); }), CYLCAD_ERROR_INVALID);
    EQUAL(status_of([] { Number::root(Poly("x^2 + 1"), 1); }), CYLCAD_ERROR_RANGE);
}

static void words_are_those_of_gmp() {
    mpz_t sent, received;
    mpz_init_set_str(sent, "-515377520732011331036461129765621272702107522001", 10); // -3^100
    mpz_init(received);
    std::vector<std::uint64_t> words(mpz_size(sent));
    mpz_export(words.data(), nullptr, -1, 8, 0, 0, sent);
    const Number number = Number::from_words(mpz_sgn(sent), words);
    CHECK(number == -Number(3).pow(100) && Number::from_words(0, {}) == 0 && Number(0).words().empty());

    const Poly poly = Poly::from_numbers({"x", "y"}, {1, 2, 0, 0}, {1 / number, 5});
    CHECK(poly.same_as(Poly("5 - x*y^2/3^100")));
    CHECK(poly.same_as(Poly::from_numbers(poly.variables(), poly.exponents(), poly.numbers())));
    words = poly.numbers()[0].words(CYLCAD_DENOMINATOR);
    mpz_import(received, words.size(), -1, 8, 0, 0, words.data());
    EQUAL(mpz_cmpabs(sent, received), 0);
    mpz_clears(sent, received, nullptr);

    std::int64_t too_short[2] = {7, 7};
    EQUAL(cylcad_number_words(number.get(), CYLCAD_NUMERATOR, too_short, 2), CYLCAD_FAILED);
    CHECK(too_short[0] == 7);
}

static void polynomials() {
    const Poly x("x"), a("a"), cubic = x.pow(3) + a * x + 1;
    CHECK(cubic.degree("x") == 3 && cubic.degree("z") == 0 && cubic.coefficients("x")[1].same_as(a));
    CHECK(cubic.derivative("x").same_as(3 * x * x + a) && cubic.substitute("x", a / 2).same_as(Poly("a^3/8 + a^2/2 + 1")));
    CHECK(cubic.discriminant("x").same_as(-4 * a.pow(3) - 27) && cubic.resultant(x - 1, "x").same_as(-a - 2));
    CHECK((cubic * (x - 1)).gcd(x * x - 1).same_as(x - 1));
    auto factors = (-cubic * (2 * x - 2).pow(2)).factors();
    CHECK(factors.size() == 3 && factors[0].first.same_as(-4) && factors[1].first.same_as(x - 1) && factors[1].second == 2);
    CHECK((x.pow(3) - 2 * x).real_roots() == std::vector<Number>({-two.nth_root(2), 0, two.nth_root(2)}));
}

static void terms() {
    const Poly x("x"), y("y");
    CHECK(eliminate(1 / Term(x) <= 0).text() == "x < 0");
    CHECK(solve(sqrt(x) + abs(x - 5) == 3 && x < 5).witness()[0].second == 4);
    CHECK(solve(x * x == 2 && x > 0 && x != two.nth_root(2)).answer() == Answer::unsat);
    const Term term = piecewise(x > y, min(x, -surd(y, 3)), max(signum(x), root(x * y * y - 2, "y", -1))) * x;
    CHECK(term.value({{"x", 9}, {"y", 8}}) == -18 && term.value({{"x", 1}, {"y", 8}}) == two.nth_root(2));
    CHECK(!term.value({{"x", -1}, {"y", 8}}) && Term(term.text()).value({{"x", 9}, {"y", 8}}) == -18);
    CHECK(Term(8).pow(Number("-2/3")).value() == Number("1/4") && (Term(x) - 1).poly().same_as(x - 1));
    EQUAL(status_of([&] { abs(x).poly(); }), CYLCAD_ERROR_INVALID);
    const Decomposition line = decompose(Problem().add(abs(x) <= Term(1)));
    CHECK(line.cell_at({1}).dimension() == 0 && line.cell_at({-1}).dimension() == 0);
}

static void cells() {
    const Decomposition cad = decompose(Problem(CIRCLE_HYPERBOLA));
    auto indices = cad.indices(2), dimensions = cad.dimensions(2), truths = cad.truths(2), signs = cad.signs(2);
    auto samples = cad.samples(2);
    EQUAL(indices.size(), 2 * 53);
    for (const Cell &cell : cad) {
        auto row = static_cast<std::size_t>(cell.number());
        CHECK(indices[2 * row + 1] == cell.index()[1] && dimensions[row] == cell.dimension() && truths[row] == cell.holds());
        CHECK(signs[2 * row + 1] == cell.sign(1).value_or(CYLCAD_UNKNOWN));
        CHECK(std::abs(samples[2 * row + 1] - cell.sample(1).approx()) < 1e-12);
        CHECK(cad.cell_at(cell.point()).index() == cell.index() && cell.sample(1) == cell.minimal(1));
    }
    CHECK(cad.locate("sqrt(2), -sqrt(2)").holds());
}

static void default_limits() {
    Options().set("max-memory", "1M").set_default_limits();
    EQUAL(status_of([] { Number(3).pow(1000000).pow(100); }), CYLCAD_ERROR_MEMORY_LIMIT);
    OK(cylcad_options_set_default_limits(nullptr));
    CHECK(Number(2).pow(1000000).pow(10).sign() == 1);
}

int main() {
    numbers();
    words_are_those_of_gmp();
    polynomials();
    terms();
    cells();
    default_limits();
    EQUAL(cylcad_handle_count(), 1);
}
