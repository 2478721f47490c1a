// cylcad for C++17: a thin layer on cylcad.h, whose comments describe each call. LGPL-3.0-or-later.
//
// Objects free their handles, and failures throw cylcad::Error. Copies of Options and Problem are
// independent; all other objects cannot change, so their copies share one handle.
#ifndef CYLCAD_HPP
#define CYLCAD_HPP

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <optional>
#include <ostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "cylcad.h"

namespace cylcad {

class Error : public std::runtime_error {
public:
    Error(cylcad_status status, const std::string &message) : std::runtime_error(message), status_(status) {}
    cylcad_status status() const noexcept { return status_; }
    // Whether a limit on time, cells or memory was the cause.
    bool is_limit() const noexcept {
        return status_ == CYLCAD_ERROR_TIMEOUT || status_ == CYLCAD_ERROR_CELL_LIMIT ||
               status_ == CYLCAD_ERROR_MEMORY_LIMIT;
    }

private:
    cylcad_status status_;
};

// The result of a C call, unless that call failed.
template <class T> T check(T result) {
    if (cylcad_status status = cylcad_error_status())
        throw Error(status, cylcad_error_message());
    return result;
}

namespace detail {

// The owner of a handle. A null one is the sign of a failed call.
template <class C, cylcad_status (*Free)(C *)> class Handle {
public:
    explicit Handle(C *handle) : handle_(handle ? handle : check(handle), Free) {}
    // For calls to the C interface. The object keeps it.
    C *get() const noexcept { return handle_.get(); }

private:
    std::shared_ptr<C> handle_;
};

// A handle whose value can change, and is therefore copied with its owner.
template <class C, cylcad_status (*Free)(C *), C *(*Copy)(const C *)> class Mutable : public Handle<C, Free> {
public:
    using Handle<C, Free>::Handle;
    Mutable(const Mutable &other) : Handle<C, Free>(Copy(other.get())) {}
    Mutable(Mutable &&) noexcept = default;
    Mutable &operator=(Mutable other) noexcept {
        Handle<C, Free>::operator=(std::move(other));
        return *this;
    }
};

inline const char *text(const std::string &value) {
    if (value.find('\0') != std::string::npos)
        throw Error(CYLCAD_ERROR_INVALID, "a string holds a zero character");
    return value.c_str();
}

inline std::string join(const std::vector<std::string> &parts) {
    std::string joined;
    for (const std::string &part : parts)
        joined += (&part == parts.data() ? "" : ", ") + part;
    return joined;
}

template <class At> auto collect(std::int64_t count, At at) {
    std::vector<decltype(at(count))> all;
    for (std::int64_t place = 0; place < count; place++)
        all.push_back(at(place));
    return all;
}

template <class T> std::optional<T> known(std::int32_t code) {
    return check(code) == CYLCAD_UNKNOWN ? std::nullopt : std::optional<T>(static_cast<T>(code));
}

} // namespace detail

// Values that are fetched one by one, for range-for.
template <class T> class Range {
    using At = std::function<T(std::int64_t)>;

public:
    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using value_type = T;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = T;
        iterator() = default;
        iterator(std::shared_ptr<At> at, std::int64_t place) : at_(std::move(at)), place_(place) {}
        T operator*() const { return (*at_)(place_); }
        iterator &operator++() { return ++place_, *this; }
        iterator operator++(int) { return {at_, place_++}; }
        bool operator==(const iterator &other) const { return place_ == other.place_; }
        bool operator!=(const iterator &other) const { return place_ != other.place_; }

    private:
        std::shared_ptr<At> at_;
        std::int64_t place_ = 0;
    };

    Range(std::int64_t size, At at) : size_(size), at_(std::make_shared<At>(std::move(at))) {}
    std::int64_t size() const { return size_; }
    T operator[](std::int64_t place) const { return (*at_)(place); }
    iterator begin() const { return {at_, 0}; }
    iterator end() const { return {at_, size_}; }

private:
    std::int64_t size_;
    std::shared_ptr<At> at_;
};

class Options : public detail::Mutable<cylcad_options, cylcad_options_free, cylcad_options_copy> {
public:
    Options() : Mutable(cylcad_options_new()) {}
    // `value` is text, a number or a bool.
    template <class T> Options &set(const std::string &name, const T &value) {
        std::ostringstream word;
        word.imbue(std::locale::classic());
        word.precision(15);
        word << std::boolalpha << value;
        check(cylcad_options_set(get(), detail::text(name), detail::text(word.str())));
        return *this;
    }
    Options &timeout(std::chrono::duration<double> time) { return set("timeout", time.count()); }
};

// Work in the background. It is cancelled when the last copy goes.
template <class T> class Job : public detail::Handle<cylcad_job, cylcad_job_free> {
public:
    template <class C> Job(cylcad_job *job, C (*fetch)(const cylcad_job *))
        : Handle(job), fetch_([fetch](const cylcad_job *ended) { return T(check(fetch(ended))); }) {}
    // Whether the job has ended.
    bool wait(std::chrono::milliseconds time) const {
        return check(cylcad_job_wait(get(), time.count() < 0 ? 0 : time.count()));
    }
    std::string phase() const { return check(cylcad_job_phase(get())); }
    double progress() const { return check(cylcad_job_progress(get())); }
    std::int64_t cell_count() const { return check(cylcad_job_cell_count(get())); }
    void cancel() const { check(cylcad_job_cancel(get())); }
    T result() const { return fetch_(get()); }

private:
    std::function<T(const cylcad_job *)> fetch_;
};

class Poly : public detail::Handle<cylcad_poly, cylcad_poly_free> {
public:
    using Handle::Handle;
    Poly() : Poly(0) {}
    explicit Poly(const std::string &text) : Handle(cylcad_poly_parse(detail::text(text))) {}
    // Integers convert. Floating-point numbers do not, since 0.1 is not 1/10: write Poly("0.1").
    template <class T, std::enable_if_t<std::is_integral_v<T>, int> = 0>
    Poly(T value) : Poly(std::to_string(value)) {}
    // One row of `exponents` for each coefficient, and one column for each variable.
    Poly(const std::vector<std::string> &variables, const std::vector<std::int64_t> &exponents,
         const std::vector<std::int64_t> &coefficients)
        : Handle(from_arrays(variables, exponents, coefficients)) {}
    static Poly variable(const std::string &name) { return Poly(cylcad_poly_from_name(detail::text(name))); }

    Poly pow(std::int64_t power) const { return Poly(cylcad_poly_power(get(), power)); }
    // Whether they are the same polynomial. `==` makes an equation.
    bool same_as(const Poly &other) const { return check(cylcad_poly_equal(get(), other.get())); }
    std::string text() const { return check(cylcad_poly_text(get())); }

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
    static cylcad_poly *from_arrays(const std::vector<std::string> &variables, const std::vector<std::int64_t> &exponents,
                                    const std::vector<std::int64_t> &coefficients) {
        if (exponents.size() != variables.size() * coefficients.size())
            throw Error(CYLCAD_ERROR_INVALID, "each coefficient needs one exponent for each variable");
        auto terms = static_cast<std::int64_t>(coefficients.size());
        return cylcad_poly_from_arrays(list(variables).c_str(), terms, exponents.data(), coefficients.data());
    }
};

class Formula : public detail::Handle<cylcad_formula, cylcad_formula_free> {
public:
    using Handle::Handle;
    explicit Formula(const std::string &text) : Handle(cylcad_formula_parse(detail::text(text))) {}
    Formula(const Poly &left, const char *symbol, const Poly &right)
        : Handle(cylcad_formula_compare(left.get(), symbol, right.get())) {}
    static Formula constant(bool value) { return Formula(cylcad_formula_constant(value)); }

    Formula implies(const Formula &other) const { return Formula(cylcad_formula_implies(get(), other.get())); }
    Formula iff(const Formula &other) const { return Formula(cylcad_formula_iff(get(), other.get())); }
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

// A rational, or the one root of a polynomial in an open interval.
class Number : public detail::Handle<cylcad_number, cylcad_number_free> {
public:
    using Handle::Handle;
    bool is_rational() const { return check(cylcad_number_is_rational(get())); }
    double approx() const { return check(cylcad_number_approx(get())); }
    Poly poly() const { return Poly(cylcad_number_poly(get())); }
    // Both are the number itself if that is rational.
    std::string lower() const { return check(cylcad_number_end(get(), CYLCAD_LOWER)); }
    std::string upper() const { return check(cylcad_number_end(get(), CYLCAD_UPPER)); }
    friend std::ostream &operator<<(std::ostream &out, const Number &number) {
        if (number.is_rational())
            return out << number.lower();
        return out << "the root of " << number.poly() << " in (" << number.lower() << ", " << number.upper() << ")";
    }
};

// The `root`-th distinct real root of `poly`, counted from 1.
struct Bound {
    Poly poly;
    std::int64_t root;
};

class Decomposition;

class Cell : public detail::Handle<cylcad_cell, cylcad_cell_free> {
public:
    using Handle::Handle;
    std::int64_t level() const { return check(cylcad_cell_level(get())); }
    std::int64_t number() const { return check(cylcad_cell_number(get())); }
    std::int64_t dimension() const { return check(cylcad_cell_dimension(get())); }
    std::vector<std::int64_t> index() const {
        return detail::collect(level(), [&](auto variable) { return check(cylcad_cell_index(get(), variable)); });
    }
    Cell parent() const { return Cell(cylcad_cell_parent(get())); }
    Range<Cell> children() const {
        auto child = [cell = *this](std::int64_t place) { return Cell(cylcad_cell_child(cell.get(), place)); };
        return {check(cylcad_cell_child_count(get())), child};
    }
    // Empty where the sign is not invariant.
    std::optional<int> sign(std::int64_t poly) const { return detail::known<int>(cylcad_cell_sign(get(), poly)); }
    std::optional<bool> truth(std::int64_t formula = 0) const {
        return detail::known<bool>(cylcad_cell_truth(get(), formula));
    }
    bool holds(std::int64_t formula = 0) const { return truth(formula).value_or(false); }
    // Empty where the cell is unbounded. A section has the same bound on both sides.
    std::optional<Bound> lower(std::int64_t variable) const { return bound(variable, CYLCAD_LOWER); }
    std::optional<Bound> upper(std::int64_t variable) const { return bound(variable, CYLCAD_UPPER); }
    Number sample(std::int64_t variable) const { return Number(cylcad_cell_sample(get(), variable)); }
    Number minimal(std::int64_t variable, const Options &options = {}) const {
        return Number(cylcad_cell_minimal(get(), variable, options.get()));
    }
    std::string decimal(std::int64_t variable, std::int64_t digits, const Options &options = {}) const {
        return check(cylcad_cell_decimal(get(), variable, digits, options.get()));
    }
    int sign_of(const Poly &poly, const Options &options = {}) const {
        return static_cast<int>(check(cylcad_cell_sign_of(get(), poly.get(), options.get())));
    }
    Decomposition stack(const Problem &polys, const std::string &name, const Options &options = {}) const;
    std::string json() const { return check(cylcad_cell_json(get())); }

private:
    std::optional<Bound> bound(std::int64_t variable, std::int32_t side) const {
        if (std::int64_t root = check(cylcad_cell_bound_root(get(), variable, side)))
            return Bound{Poly(cylcad_cell_bound_poly(get(), variable, side)), root};
        return std::nullopt;
    }
};

class Projection : public detail::Handle<cylcad_projection, cylcad_projection_free> {
public:
    using Handle::Handle;
    static Projection load(const std::string &path, const Options &options = {}) {
        return Projection(cylcad_projection_load(detail::text(path), options.get()));
    }
    std::vector<Poly> factors(std::int64_t level) const {
        auto factor = [&](auto place) { return Poly(cylcad_projection_factor(get(), level, place)); };
        return detail::collect(check(cylcad_projection_factor_count(get(), level)), factor);
    }
    std::int64_t sotd() const { return check(cylcad_projection_sotd(get())); }
    std::int64_t ndrr(const Options &options = {}) const { return check(cylcad_projection_ndrr(get(), options.get())); }
    Decomposition lift(const Options &options = {}) const;
    std::string text(const std::string &format = "summary", const Options &options = {}) const {
        return check(cylcad_projection_text(get(), detail::text(format), options.get()));
    }
    void save(const std::string &path, const Options &options = {}) const {
        check(cylcad_projection_save(get(), detail::text(path), options.get()));
    }
};

class Decomposition : public detail::Handle<cylcad_decomposition, cylcad_decomposition_free> {
public:
    using Handle::Handle;
    static Decomposition load(const std::string &path, const Options &options = {}) {
        return Decomposition(cylcad_decomposition_load(detail::text(path), options.get()));
    }
    std::vector<std::string> variables() const {
        auto name = [&](auto place) { return std::string(check(cylcad_decomposition_variable(get(), place))); };
        return detail::collect(check(cylcad_decomposition_variable_count(get())), name);
    }
    std::vector<Poly> polys() const {
        auto poly = [&](auto place) { return Poly(cylcad_decomposition_poly(get(), place)); };
        return detail::collect(check(cylcad_decomposition_poly_count(get())), poly);
    }
    std::string invariance() const { return check(cylcad_decomposition_invariance(get())); }
    std::string fallback() const { return check(cylcad_decomposition_fallback(get())); }
    std::string notes() const { return check(cylcad_decomposition_notes(get())); }
    Projection projection() const { return Projection(cylcad_decomposition_projection(get())); }

    std::int64_t levels() const { return check(cylcad_decomposition_variable_count(get())); }
    Range<Cell> cells(std::int64_t level) const {
        auto cell = [level, cad = *this](std::int64_t place) { return Cell(cylcad_decomposition_cell(cad.get(), level, place)); };
        return {check(cylcad_decomposition_cell_count(get(), level)), cell};
    }
    // The cells of the last level.
    std::int64_t size() const { return check(cylcad_decomposition_cell_count(get(), levels())); }
    Range<Cell>::iterator begin() const { return cells(levels()).begin(); }
    Range<Cell>::iterator end() const { return cells(levels()).end(); }

    Cell find(const std::vector<std::int64_t> &index) const {
        return Cell(cylcad_decomposition_find(get(), index.data(), static_cast<std::int64_t>(index.size())));
    }
    Cell locate(const std::string &point, const Options &options = {}) const {
        return Cell(cylcad_decomposition_locate(get(), detail::text(point), options.get()));
    }
    std::string text(const std::string &format = "summary", const Options &options = {}) const {
        return check(cylcad_decomposition_text(get(), detail::text(format), options.get()));
    }
    std::string svg(const std::string &window = "", const Options &options = {}) const {
        return check(cylcad_decomposition_svg(get(), detail::text(window), options.get()));
    }
    void write(const std::string &format, const std::string &path, const Options &options = {}) const {
        check(cylcad_decomposition_write(get(), detail::text(format), detail::text(path), options.get()));
    }
    void save(const std::string &path, const Options &options = {}) const {
        check(cylcad_decomposition_save(get(), detail::text(path), options.get()));
    }
};

// Formulations, best first. A measure that was not taken is -1.
class Ranking : public detail::Handle<cylcad_ranking, cylcad_ranking_free> {
public:
    using Handle::Handle;
    std::int64_t size() const { return check(cylcad_ranking_candidate_count(get())); }
    std::int64_t rank(std::int64_t candidate) const { return check(cylcad_ranking_rank(get(), candidate)); }
    std::int64_t sotd(std::int64_t candidate) const { return check(cylcad_ranking_sotd(get(), candidate)); }
    std::int64_t ndrr(std::int64_t candidate) const { return check(cylcad_ranking_ndrr(get(), candidate)); }
    std::vector<std::string> variables(std::int64_t candidate) const {
        auto name = [&](auto place) { return std::string(check(cylcad_ranking_variable(get(), candidate, place))); };
        return detail::collect(check(cylcad_ranking_variable_count(get(), candidate)), name);
    }
    // `options`, changed so that decompose takes this formulation.
    Options apply(std::int64_t candidate, Options options = {}) const {
        check(cylcad_ranking_apply(get(), candidate, options.get()));
        return options;
    }
    std::string text(const std::string &format = "summary", const Options &options = {}) const {
        return check(cylcad_ranking_text(get(), detail::text(format), options.get()));
    }
};

// A formula to solve or to eliminate quantifiers from, perhaps under an assumption.
class Question : public detail::Handle<cylcad_question, cylcad_question_free> {
public:
    using Handle::Handle;
    Question(const Formula &formula) : Handle(cylcad_question_from_formula(formula.get())) {}
    Question(const Problem &problem) : Handle(cylcad_question_from_problem(problem.get())) {}
    Question assuming(const Formula &assumption) const {
        return Question(cylcad_question_assuming(get(), assumption.get()));
    }
    std::string cylindrical(const std::string &format = "infix", const Options &options = {}) const {
        return check(cylcad_question_cylindrical(get(), detail::text(format), options.get()));
    }
};

// A .cad file, an SMT-LIB 2 script or a QEPCAD B script.
class Script : public detail::Handle<cylcad_script, cylcad_script_free> {
public:
    using Handle::Handle;
    explicit Script(const std::string &text, const std::string &format = "auto", const Options &options = {})
        : Handle(cylcad_script_parse(detail::text(text), detail::text(format), options.get())) {}
    static Script read(const std::string &path, const std::string &format = "auto", const Options &options = {}) {
        return Script(cylcad_script_read(detail::text(path), detail::text(format), options.get()));
    }
    std::vector<Question> questions() const {
        auto question = [&](auto place) { return Question(cylcad_script_question(get(), place)); };
        return detail::collect(check(cylcad_script_question_count(get())), question);
    }
    Problem problem() const { return Problem(cylcad_script_problem(get())); }
    std::string notes() const { return check(cylcad_script_notes(get())); }
};

enum class Answer { unsat = CYLCAD_UNSAT, sat = CYLCAD_SAT, unknown = CYLCAD_UNKNOWN };

class Solution : public detail::Handle<cylcad_solution, cylcad_solution_free> {
public:
    using Handle::Handle;
    Answer answer() const { return static_cast<Answer>(check(cylcad_solution_answer(get()))); }
    std::string reason() const { return check(cylcad_solution_reason(get())); }
    // Each variable's name and value. A Bool variable of a script is true if its value is positive.
    std::vector<std::pair<std::string, Number>> witness() const {
        return detail::collect(check(cylcad_solution_variable_count(get())), [&](auto place) {
            std::string name = check(cylcad_solution_variable(get(), place));
            return std::pair(name, Number(cylcad_solution_value(get(), place)));
        });
    }
    std::string text(const std::string &format = "auto", const Options &options = {}) const {
        return check(cylcad_solution_text(get(), detail::text(format), options.get()));
    }
};

inline Decomposition Cell::stack(const Problem &polys, const std::string &name, const Options &options) const {
    return Decomposition(cylcad_cell_stack(get(), polys.get(), detail::text(name), options.get()));
}
inline Decomposition Projection::lift(const Options &options) const {
    return Decomposition(cylcad_projection_lift(get(), options.get()));
}

inline Job<Projection> start_project(const Problem &problem, const Options &options = {}) {
    return {cylcad_problem_project_start(problem.get(), options.get()), cylcad_job_projection};
}
inline Projection project(const Problem &problem, const Options &options = {}) {
    return start_project(problem, options).result();
}
inline Job<Decomposition> start_decompose(const Problem &problem, const Options &options = {}) {
    return {cylcad_problem_decompose_start(problem.get(), options.get()), cylcad_job_decomposition};
}
inline Decomposition decompose(const Problem &problem, const Options &options = {}) {
    return start_decompose(problem, options).result();
}
inline Job<Ranking> start_formulate(const Problem &problem, const Options &options = {}) {
    return {cylcad_problem_formulate_start(problem.get(), options.get()), cylcad_job_ranking};
}
inline Ranking formulate(const Problem &problem, const Options &options = {}) {
    return start_formulate(problem, options).result();
}
inline Job<Solution> start_solve(const Question &question, const Options &options = {}) {
    return {cylcad_question_solve_start(question.get(), options.get()), cylcad_job_solution};
}
inline Solution solve(const Question &question, const Options &options = {}) {
    return start_solve(question, options).result();
}
inline Job<Formula> start_eliminate(const Question &question, const Options &options = {}) {
    return {cylcad_question_eliminate_start(question.get(), options.get()), cylcad_job_formula};
}
inline Formula eliminate(const Question &question, const Options &options = {}) {
    return start_eliminate(question, options).result();
}

inline std::string version() { return cylcad_version(); }

} // namespace cylcad

#endif
