// Part of cylcad.hpp: contexts, and the parts of a model-constructing search. LGPL-3.0-or-later.
// Copies of a Context or an Assignment share one state.
#ifndef CYLCAD_SOLVER_HPP
#define CYLCAD_SOLVER_HPP

#include "questions.hpp"

namespace cylcad {

namespace detail {
inline std::vector<std::int64_t> places(const cylcad_list *lists, std::int64_t item) {
    return items<std::int64_t>(cylcad_list_list(lists, item), cylcad_list_integer);
}
} // namespace detail

// What contradicts each other: numbers that Context::add gave, and places among the assumptions.
struct Core {
    std::vector<std::int64_t> constraints, assumptions;
    explicit Core(cylcad_list *made) {
        detail::List lists(made);
        constraints = detail::places(made, 0);
        assumptions = detail::places(made, 1);
    }
};

class Context : public detail::Handle<cylcad_context, cylcad_context_free> {
public:
    Context() : Handle(cylcad_context_new()) {}
    std::int64_t add(const Formula &constraint) { return cylcad::check(cylcad_context_add(get(), constraint.get())); }
    std::int64_t size() const { return cylcad::check(cylcad_context_count(get())); }
    void push() { cylcad::check(cylcad_context_push(get())); }
    void pop(std::int64_t count = 1) { cylcad::check(cylcad_context_pop(get(), count)); }
    std::int64_t depth() const { return cylcad::check(cylcad_context_depth(get())); }
    Job<Solution> start_check(const std::vector<Formula> &assumptions = {}, const Options &options = {}) {
        auto list = detail::list(assumptions, cylcad_list_add_formula);
        return {cylcad_context_check_start(get(), list.get(), options.get()), cylcad_job_solution};
    }
    Solution check(const std::vector<Formula> &assumptions = {}, const Options &options = {}) {
        auto list = detail::list(assumptions, cylcad_list_add_formula);
        return Solution(cylcad_context_check(get(), list.get(), options.get()));
    }
    Core core() const { return Core(cylcad_context_core(get())); }
    Core minimal_core(const Options &options = {}) const { return Core(cylcad_context_minimal_core(get(), options.get())); }
    // Nothing where the term is undefined in the model.
    std::optional<Number> value(const Term &term) const { return detail::if_any<Number>(cylcad_context_value(get(), term.get())); }
    bool truth(const Formula &formula) const { return cylcad::check(cylcad_context_truth(get(), formula.get())); }
};

class Constraint : public detail::Handle<cylcad_constraint, cylcad_constraint_free> {
public:
    using Handle::Handle;
    Constraint(const Formula &relation) : Handle(cylcad_constraint_from_formula(relation.get())) {}
    Poly poly() const { return Poly(cylcad_constraint_poly(get())); }
    std::string relation() const { return check(cylcad_constraint_relation(get())); }
    // Of a bound, the number of its root and its variable; otherwise 0 and empty.
    std::int64_t root() const { return check(cylcad_constraint_root(get())); }
    std::string variable() const { return check(cylcad_constraint_variable(get())); }
    bool is_negated() const { return check(cylcad_constraint_is_negated(get())); }
    std::string text() const { return check(cylcad_constraint_text(get())); }
    Constraint operator!() const { return Constraint(cylcad_constraint_negate(get())); }
};

// An end that is missing is infinite.
struct Interval {
    std::optional<Number> lower, upper;
    bool includes_lower, includes_upper;
};

class FeasibleSet : public detail::Handle<cylcad_feasible, cylcad_feasible_free> {
public:
    using Handle::Handle;
    // The whole line.
    FeasibleSet() : Handle(cylcad_feasible_all()) {}
    bool empty() const { return check(cylcad_feasible_is_empty(get())); }
    bool contains(const Number &number) const { return check(cylcad_feasible_contains(get(), number.get())); }
    Number pick() const { return Number(cylcad_feasible_pick(get())); }
    std::vector<Interval> intervals() const {
        return detail::collect(check(cylcad_feasible_interval_count(get())), [&](auto place) {
            auto end = [&](auto side) { return detail::if_any<Number>(cylcad_feasible_end(get(), place, side)); };
            auto closed = [&](auto side) { return check(cylcad_feasible_end_kind(get(), place, side)) == CYLCAD_END_CLOSED; };
            return Interval{end(CYLCAD_LOWER), end(CYLCAD_UPPER), closed(CYLCAD_LOWER), closed(CYLCAD_UPPER)};
        });
    }
    FeasibleSet operator&(const FeasibleSet &other) const { return FeasibleSet(cylcad_feasible_intersect(get(), other.get())); }
    FeasibleSet operator~() const { return FeasibleSet(cylcad_feasible_complement(get())); }
};

// The places of the constraints that are needed, and a cell on which those leave the variable no value.
struct Explanation {
    std::vector<std::int64_t> constraints;
    std::vector<Constraint> cell;
};

class Assignment : public detail::Handle<cylcad_assignment, cylcad_assignment_free> {
public:
    Assignment() : Handle(cylcad_assignment_new()) {}
    void push(const std::string &name, const Number &value) { check(cylcad_assignment_push(get(), detail::text(name), value.get())); }
    void pop(std::int64_t count = 1) { check(cylcad_assignment_pop(get(), count)); }
    std::int64_t size() const { return check(cylcad_assignment_count(get())); }
    std::optional<Number> value(const std::string &name) const {
        return detail::if_any<Number>(cylcad_assignment_value(get(), detail::text(name)));
    }
    int sign(const Poly &poly) const { return check(cylcad_assignment_sign(get(), poly.get())); }
    bool truth(const Constraint &constraint) const { return check(cylcad_assignment_truth(get(), constraint.get())); }
    std::vector<Number> roots(const Poly &poly, const std::string &name) const {
        return detail::items<Number>(cylcad_assignment_roots(get(), poly.get(), detail::text(name)), cylcad_list_number);
    }
    FeasibleSet feasible(const Constraint &constraint, const std::string &name) const {
        return FeasibleSet(cylcad_assignment_feasible(get(), constraint.get(), detail::text(name)));
    }
    Explanation explain(const std::vector<Constraint> &constraints, const std::string &name, const Options &options = {}) const {
        auto list = detail::list(constraints, cylcad_list_add_constraint);
        detail::List lists(cylcad_assignment_explain(get(), list.get(), detail::text(name), options.get()));
        return {detail::places(lists.get(), 0), detail::items<Constraint>(cylcad_list_list(lists.get(), 1), cylcad_list_constraint)};
    }
};

} // namespace cylcad

#endif
