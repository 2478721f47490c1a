// Part of cylcad.hpp: numbers, polynomials, terms and formulae. LGPL-3.0-or-later.
#ifndef CYLCAD_ALGEBRA_HPP
#define CYLCAD_ALGEBRA_HPP

#include "handles.hpp"

namespace cylcad {

class Poly;

// A real algebraic number. Comparisons are exact.
class Number : public detail::Handle<cylcad_number, cylcad_number_free> {
public:
    using Handle::Handle;
    Number() : Number(0) {}
    // Any constant term, such as "3/4" or "1 + sqrt(2)".
    explicit Number(const std::string &text, const Options &options = {})
        : Handle(cylcad_number_parse(detail::text(text), options.get())) {}
    template <class T, detail::IfIntegral<T> = 0> Number(T value) : Handle(from_integer(value)) {}
    static Number from_double(double value) { return Number(cylcad_number_from_double(value)); }
    // The words are as mpz_export writes them, least significant first.
    static Number from_words(int sign, const std::vector<std::uint64_t> &words) {
        auto count = static_cast<std::int64_t>(words.size());
        return Number(cylcad_number_from_words(sign, reinterpret_cast<const std::int64_t *>(words.data()), count));
    }
    // A real root of a polynomial in one variable: by its number, from 1 or from -1, or the only one in an interval.
    static Number root(const Poly &poly, std::int64_t root);
    static Number root(const Poly &poly, const Number &lower, const Number &upper);
    // The simplest rational strictly between the two.
    static Number between(const Number &lower, const Number &upper) {
        return Number(cylcad_number_between(lower.get(), upper.get()));
    }

    // How the number is given: as a rational, or as the one root of poly() between lower() and upper().
    bool is_rational() const { return check(cylcad_number_is_rational(get())); }
    Poly poly() const;
    // Both are the number itself if that is rational.
    std::string lower() const { return check(cylcad_number_end(get(), CYLCAD_LOWER)); }
    std::string upper() const { return check(cylcad_number_end(get(), CYLCAD_UPPER)); }
    // The same number, given as a rational or by its minimal polynomial.
    Number minimal() const { return Number(cylcad_number_minimal(get())); }
    std::int64_t root_number() const { return check(cylcad_number_root(get())); }
    // `part` is CYLCAD_NUMERATOR or CYLCAD_DENOMINATOR.
    std::vector<std::uint64_t> words(std::int32_t part = CYLCAD_NUMERATOR) const {
        return detail::array<std::uint64_t>([&](std::uint64_t *out, std::int64_t capacity) {
            return cylcad_number_words(get(), part, reinterpret_cast<std::int64_t *>(out), capacity);
        });
    }

    double approx() const { return check(cylcad_number_approx(get())); }
    std::string text() const { return check(cylcad_number_text(get())); }
    std::string decimal(std::int64_t digits, const Options &options = {}) const {
        return check(cylcad_number_decimal(get(), digits, options.get()));
    }
    // Rational bounds at most 2^-bits apart.
    std::pair<Number, Number> interval(std::int64_t bits) const {
        return {Number(cylcad_number_bound(get(), CYLCAD_LOWER, bits)), Number(cylcad_number_bound(get(), CYLCAD_UPPER, bits))};
    }
    int sign() const { return check(cylcad_number_sign(get())); }
    int compare(const Number &other) const { return check(cylcad_number_compare(get(), other.get())); }
    Number pow(std::int64_t exponent) const { return Number(cylcad_number_power(get(), exponent)); }
    Number nth_root(std::int64_t degree) const { return Number(cylcad_number_nth_root(get(), degree)); }
    Number floor() const { return Number(cylcad_number_floor(get())); }
    Number ceil() const { return -(-*this).floor(); }

    friend Number operator-(const Number &a) { return Number(cylcad_number_negate(a.get())); }
    friend Number operator+(const Number &a, const Number &b) { return Number(cylcad_number_add(a.get(), b.get())); }
    friend Number operator-(const Number &a, const Number &b) { return Number(cylcad_number_subtract(a.get(), b.get())); }
    friend Number operator*(const Number &a, const Number &b) { return Number(cylcad_number_multiply(a.get(), b.get())); }
    friend Number operator/(const Number &a, const Number &b) { return Number(cylcad_number_divide(a.get(), b.get())); }
    friend bool operator==(const Number &a, const Number &b) { return a.compare(b) == 0; }
    friend bool operator!=(const Number &a, const Number &b) { return a.compare(b) != 0; }
    friend bool operator<(const Number &a, const Number &b) { return a.compare(b) < 0; }
    friend bool operator<=(const Number &a, const Number &b) { return a.compare(b) <= 0; }
    friend bool operator>(const Number &a, const Number &b) { return a.compare(b) > 0; }
    friend bool operator>=(const Number &a, const Number &b) { return a.compare(b) >= 0; }

private:
    template <class T> static cylcad_number *from_integer(T value) {
        if constexpr (sizeof(T) > sizeof(std::int64_t) || (std::is_unsigned_v<T> && sizeof(T) == sizeof(std::int64_t)))
            return cylcad_number_parse(std::to_string(value).c_str(), nullptr);
        else
            return cylcad_number_from_integer(value);
    }
};

class Poly : public detail::Handle<cylcad_poly, cylcad_poly_free> {
public:
    using Handle::Handle;
    Poly() : Poly(0) {}
    explicit Poly(const std::string &text) : Handle(cylcad_poly_parse(detail::text(text))) {}
    // Integers convert. Floating-point numbers do not, since 0.1 is not 1/10: write Poly("0.1").
    template <class T, detail::IfIntegral<T> = 0> Poly(T value) : Poly(std::to_string(value)) {}
    // One row of `exponents` for each coefficient, and one column for each variable.
    Poly(const std::vector<std::string> &variables, const std::vector<std::int64_t> &exponents,
         const std::vector<std::int64_t> &coefficients)
        : Handle(from_arrays(variables, exponents, coefficients)) {}
    // The same with rational coefficients of any size.
    static Poly from_numbers(const std::vector<std::string> &variables, const std::vector<std::int64_t> &exponents,
                             const std::vector<Number> &coefficients) {
        auto terms = term_count(variables, exponents, coefficients.size());
        auto numbers = detail::list(coefficients, cylcad_list_add_number);
        return Poly(cylcad_poly_from_numbers(list(variables).c_str(), terms, exponents.data(), numbers.get()));
    }
    static Poly variable(const std::string &name) { return Poly(cylcad_poly_from_name(detail::text(name))); }

    Poly pow(std::int64_t power) const { return Poly(cylcad_poly_power(get(), power)); }
    // Whether they are the same polynomial. `==` makes an equation.
    bool same_as(const Poly &other) const { return check(cylcad_poly_equal(get(), other.get())); }
    std::string text() const { return check(cylcad_poly_text(get())); }
    // The variables that the terms have exponents for, and the terms as from_numbers takes them.
    std::vector<std::string> variables() const {
        auto name = [&](auto place) { return std::string(check(cylcad_poly_variable(get(), place))); };
        return detail::collect(check(cylcad_poly_variable_count(get())), name);
    }
    std::vector<std::int64_t> exponents() const {
        std::int64_t width = check(cylcad_poly_variable_count(get()));
        auto exponent = [&](auto place) { return check(cylcad_poly_exponent(get(), place / width, place % width)); };
        return detail::collect(width * check(cylcad_poly_term_count(get())), exponent);
    }
    std::vector<Number> numbers() const { return detail::items<Number>(cylcad_poly_numbers(get()), cylcad_list_number); }

    std::int64_t degree(const std::string &name) const { return check(cylcad_poly_degree(get(), detail::text(name))); }
    // Constant first.
    std::vector<Poly> coefficients(const std::string &name) const {
        return detail::items<Poly>(cylcad_poly_coefficients_in(get(), detail::text(name)), cylcad_list_poly);
    }
    Poly derivative(const std::string &name) const { return Poly(cylcad_poly_derivative(get(), detail::text(name))); }
    Poly substitute(const std::string &name, const Poly &replacement) const {
        return Poly(cylcad_poly_substitute(get(), detail::text(name), replacement.get()));
    }
    Poly gcd(const Poly &other, const Options &options = {}) const {
        return Poly(cylcad_poly_gcd(get(), other.get(), options.get()));
    }
    // A constant, and then the irreducible factors, each with its multiplicity.
    std::vector<std::pair<Poly, std::int64_t>> factors(const Options &options = {}) const {
        detail::List all(cylcad_poly_factors(get(), options.get()));
        return detail::collect((check(cylcad_list_count(all.get())) + 1) / 2, [&](std::int64_t place) {
            Poly factor(cylcad_list_poly(all.get(), place ? 2 * place - 1 : 0));
            return std::pair<Poly, std::int64_t>(factor, place ? check(cylcad_list_integer(all.get(), 2 * place)) : 1);
        });
    }
    Poly resultant(const Poly &other, const std::string &name, const Options &options = {}) const {
        return Poly(cylcad_poly_resultant(get(), other.get(), detail::text(name), options.get()));
    }
    Poly discriminant(const std::string &name, const Options &options = {}) const {
        return Poly(cylcad_poly_discriminant(get(), detail::text(name), options.get()));
    }
    std::vector<Number> real_roots(const Options &options = {}) const {
        return detail::items<Number>(cylcad_poly_real_roots(get(), options.get()), cylcad_list_number);
    }

    friend Poly operator-(const Poly &a) { return Poly(cylcad_poly_negate(a.get())); }
    friend Poly operator+(const Poly &a, const Poly &b) { return Poly(cylcad_poly_add(a.get(), b.get())); }
    friend Poly operator-(const Poly &a, const Poly &b) { return Poly(cylcad_poly_subtract(a.get(), b.get())); }
    friend Poly operator*(const Poly &a, const Poly &b) { return Poly(cylcad_poly_multiply(a.get(), b.get())); }
    friend Poly operator/(const Poly &a, const Poly &b) { return Poly(cylcad_poly_divide(a.get(), b.get())); }
    Poly &operator+=(const Poly &other) { return *this = *this + other; }
    Poly &operator-=(const Poly &other) { return *this = *this - other; }
    Poly &operator*=(const Poly &other) { return *this = *this * other; }
    Poly &operator/=(const Poly &other) { return *this = *this / other; }
    friend std::ostream &operator<<(std::ostream &out, const Poly &poly) { return out << poly.text(); }

    // Names as a list that the C interface reads.
    static std::string list(std::vector<std::string> names) {
        for (std::string &name : names)
            name = variable(name).text();
        return detail::join(names);
    }

private:
    static std::int64_t term_count(const std::vector<std::string> &variables, const std::vector<std::int64_t> &exponents,
                                   std::size_t coefficients) {
        if (exponents.size() != variables.size() * coefficients)
            throw Error(CYLCAD_ERROR_INVALID, "each coefficient needs one exponent for each variable");
        return static_cast<std::int64_t>(coefficients);
    }
    static cylcad_poly *from_arrays(const std::vector<std::string> &variables, const std::vector<std::int64_t> &exponents,
                                    const std::vector<std::int64_t> &coefficients) {
        auto terms = term_count(variables, exponents, coefficients.size());
        return cylcad_poly_from_arrays(list(variables).c_str(), terms, exponents.data(), coefficients.data());
    }
};

inline Number Number::root(const Poly &poly, std::int64_t root) { return Number(cylcad_number_from_root(poly.get(), root)); }
inline Number Number::root(const Poly &poly, const Number &lower, const Number &upper) {
    return Number(cylcad_number_from_interval(poly.get(), lower.get(), upper.get()));
}
inline Poly Number::poly() const { return Poly(cylcad_number_poly(get())); }
inline std::ostream &operator<<(std::ostream &out, const Number &number) {
    if (number.is_rational())
        return out << number.lower();
    return out << "the root of " << number.poly() << " in (" << number.lower() << ", " << number.upper() << ")";
}

class Formula : public detail::Handle<cylcad_formula, cylcad_formula_free> {
public:
    using Handle::Handle;
    explicit Formula(const std::string &text) : Handle(cylcad_formula_parse(detail::text(text))) {}
    Formula(const Poly &left, const char *symbol, const Poly &right)
        : Handle(cylcad_formula_compare(left.get(), symbol, right.get())) {}
    static Formula constant(bool value) { return Formula(cylcad_formula_constant(value)); }

    Formula implies(const Formula &other) const { return Formula(cylcad_formula_implies(get(), other.get())); }
    Formula iff(const Formula &other) const { return Formula(cylcad_formula_iff(get(), other.get())); }
    // The outermost part, such as "and" or "<", what it applies to, and what a relation compares with zero.
    std::string kind() const { return check(cylcad_formula_kind(get())); }
    std::vector<Formula> operands() const {
        auto operand = [&](auto place) { return Formula(cylcad_formula_operand(get(), place)); };
        return detail::collect(check(cylcad_formula_operand_count(get())), operand);
    }
    Poly poly() const { return Poly(cylcad_formula_poly(get())); }
    std::string text() const { return check(cylcad_formula_text(get())); }
    std::string text(const std::string &format, const Options &options = {}) const {
        return check(cylcad_formula_export(get(), detail::text(format), options.get()));
    }

    friend Formula operator!(const Formula &a) { return Formula(cylcad_formula_not(a.get())); }
    friend Formula operator&&(const Formula &a, const Formula &b) { return Formula(cylcad_formula_and(a.get(), b.get())); }
    friend Formula operator||(const Formula &a, const Formula &b) { return Formula(cylcad_formula_or(a.get(), b.get())); }
    friend Formula operator^(const Formula &a, const Formula &b) { return Formula(cylcad_formula_xor(a.get(), b.get())); }
    friend std::ostream &operator<<(std::ostream &out, const Formula &formula) { return out << formula.text(); }
};

inline Formula operator==(const Poly &a, const Poly &b) { return {a, "=", b}; }
inline Formula operator!=(const Poly &a, const Poly &b) { return {a, "<>", b}; }
inline Formula operator<(const Poly &a, const Poly &b) { return {a, "<", b}; }
inline Formula operator<=(const Poly &a, const Poly &b) { return {a, "<=", b}; }
inline Formula operator>(const Poly &a, const Poly &b) { return {a, ">", b}; }
inline Formula operator>=(const Poly &a, const Poly &b) { return {a, ">=", b}; }

inline Formula exists(std::initializer_list<std::string> variables, const Formula &body) {
    return Formula(cylcad_formula_exists(Poly::list(variables).c_str(), body.get()));
}
inline Formula forall(std::initializer_list<std::string> variables, const Formula &body) {
    return Formula(cylcad_formula_forall(Poly::list(variables).c_str(), body.get()));
}

// A term that need not be a polynomial. A relation is false wherever one of its terms is undefined.
// The quotient of two Poly is a Poly, so divide by a variable as `Term(x) / y`.
class Term : public detail::Handle<cylcad_term, cylcad_term_free> {
public:
    using Handle::Handle;
    explicit Term(const std::string &text) : Handle(cylcad_term_parse(detail::text(text))) {}
    Term(const Poly &poly) : Handle(cylcad_term_from_poly(poly.get())) {}
    Term(const Number &number) : Handle(cylcad_term_from_number(number.get())) {}
    template <class T, detail::IfIntegral<T> = 0> Term(T value) : Term(Number(value)) {}

    // `exponent` is a rational constant.
    Term pow(const Term &exponent) const { return Term(cylcad_term_power(get(), exponent.get())); }
    // The exact value, given one for each variable. Empty where the term is undefined.
    std::optional<Number> value(const std::vector<std::pair<std::string, Number>> &point = {}, const Options &options = {}) const {
        std::vector<std::string> names;
        detail::List numbers(cylcad_list_new());
        for (const auto &[name, number] : point) {
            names.push_back(name);
            check(cylcad_list_add_number(numbers.get(), number.get()));
        }
        return detail::if_any<Number>(cylcad_term_value(get(), Poly::list(names).c_str(), numbers.get(), options.get()));
    }
    Poly poly() const { return Poly(cylcad_term_poly(get())); }
    std::string text() const { return check(cylcad_term_text(get())); }
    friend std::ostream &operator<<(std::ostream &out, const Term &term) { return out << term.text(); }
};

inline Term operator-(const Term &a) { return Term(cylcad_term_negate(a.get())); }
inline Term operator+(const Term &a, const Term &b) { return Term(cylcad_term_add(a.get(), b.get())); }
inline Term operator-(const Term &a, const Term &b) { return Term(cylcad_term_subtract(a.get(), b.get())); }
inline Term operator*(const Term &a, const Term &b) { return Term(cylcad_term_multiply(a.get(), b.get())); }
inline Term operator/(const Term &a, const Term &b) { return Term(cylcad_term_divide(a.get(), b.get())); }
inline Formula operator==(const Term &a, const Term &b) { return Formula(cylcad_term_compare(a.get(), "==", b.get())); }
inline Formula operator!=(const Term &a, const Term &b) { return Formula(cylcad_term_compare(a.get(), "!=", b.get())); }
inline Formula operator<(const Term &a, const Term &b) { return Formula(cylcad_term_compare(a.get(), "<", b.get())); }
inline Formula operator<=(const Term &a, const Term &b) { return Formula(cylcad_term_compare(a.get(), "<=", b.get())); }
inline Formula operator>(const Term &a, const Term &b) { return Formula(cylcad_term_compare(a.get(), ">", b.get())); }
inline Formula operator>=(const Term &a, const Term &b) { return Formula(cylcad_term_compare(a.get(), ">=", b.get())); }

inline Term surd(const Term &term, std::int64_t degree) { return Term(cylcad_term_surd(term.get(), degree)); }
inline Term sqrt(const Term &term) { return surd(term, 2); }
inline Term abs(const Term &term) { return Term(cylcad_term_abs(term.get())); }
inline Term signum(const Term &term) { return Term(cylcad_term_signum(term.get())); }
inline Term min(const Term &a, const Term &b) { return Term(cylcad_term_min(a.get(), b.get())); }
inline Term max(const Term &a, const Term &b) { return Term(cylcad_term_max(a.get(), b.get())); }
inline Term piecewise(const Formula &condition, const Term &term, const Term &otherwise) {
    return Term(cylcad_term_piecewise(condition.get(), term.get(), otherwise.get()));
}
// A real root of `term` as a polynomial in the variable `name`: from 1 on the left, or from -1 on the right.
inline Term root(const Term &term, const std::string &name, std::int64_t number) {
    return Term(cylcad_term_root(term.get(), detail::text(name), number));
}

class Problem : public detail::Mutable<cylcad_problem, cylcad_problem_free, cylcad_problem_copy> {
public:
    using Mutable::Mutable;
    Problem() : Mutable(cylcad_problem_new()) {}
    Problem(const Poly &poly) : Problem() { add(poly); }
    Problem(const Formula &formula) : Problem() { add(formula); }
    explicit Problem(const std::string &text, const Options &options = {})
        : Mutable(cylcad_problem_parse(detail::text(text), options.get())) {}
    static Problem read(const std::string &path, const Options &options = {}) {
        return Problem(cylcad_problem_read(detail::text(path), options.get()));
    }

    Problem &add(const Poly &poly) { return check(cylcad_problem_add_poly(get(), poly.get())), *this; }
    Problem &add(const Formula &formula) { return check(cylcad_problem_add_formula(get(), formula.get())), *this; }
    // Base first: "x < y".
    Problem &order(const std::string &variables) {
        return check(cylcad_problem_set_order(get(), detail::text(variables))), *this;
    }
    std::string text() const { return check(cylcad_problem_text(get())); }
};

} // namespace cylcad

#endif
