// Part of cylcad.hpp: optima, and the shape of a set. LGPL-3.0-or-later.
#ifndef CYLCAD_GEOMETRY_HPP
#define CYLCAD_GEOMETRY_HPP

#include "cells.hpp"
#include "questions.hpp"

namespace cylcad {

enum class Extremum { unsat = CYLCAD_UNSAT, optimum = CYLCAD_SAT, unknown = CYLCAD_UNKNOWN, unbounded = CYLCAD_UNBOUNDED };

// With Extremum::unknown, value() and witness() are the best that was found.
class Optimum : public detail::Handle<cylcad_optimum, cylcad_optimum_free> {
public:
    using Handle::Handle;
    Extremum answer() const { return static_cast<Extremum>(check(cylcad_optimum_answer(get()))); }
    bool is_attained() const { return check(cylcad_optimum_is_attained(get())); }
    std::optional<Number> value() const { return detail::if_any<Number>(cylcad_optimum_value(get())); }
    std::optional<Solution> witness() const { return detail::if_any<Solution>(cylcad_optimum_witness(get())); }
    // A number that no value is proved to pass.
    std::optional<Number> bound() const { return detail::if_any<Number>(cylcad_optimum_bound(get())); }
    std::string text(const std::string &format = "text") const { return check(cylcad_optimum_text(get(), detail::text(format))); }
};

namespace detail {
inline Optimum searched(const Optimum &optimum, const Options &options) {
    try {
        check(cylcad_optimum_search(optimum.get(), options.get()));
    } catch (const Error &error) {
        if (!error.is_limit())
            throw;
    }
    return optimum;
}
inline std::string piecewise(const Optimum &optimum, const std::vector<std::string> &parameters, const std::string &format,
                             const Options &options) {
    return check(cylcad_optimum_piecewise(optimum.get(), text(join(parameters)), text(format), options.get()));
}
inline List point(const std::vector<Number> &coordinates) { return list(coordinates, cylcad_list_add_number); }
} // namespace detail

inline Optimum minimize(const Term &objective, const Question &where, const Options &options = {}) {
    return detail::searched(Optimum(cylcad_question_minimum(where.get(), objective.get())), options);
}
inline Optimum maximize(const Term &objective, const Question &where, const Options &options = {}) {
    return detail::searched(Optimum(cylcad_question_maximum(where.get(), objective.get())), options);
}
// The optimum as a piecewise function of parameters, in "text", "json" or "maple".
inline std::string minimum_function(const Term &objective, const Question &where, const std::vector<std::string> &parameters,
                                    const std::string &format = "text", const Options &options = {}) {
    return detail::piecewise(Optimum(cylcad_question_minimum(where.get(), objective.get())), parameters, format, options);
}
inline std::string maximum_function(const Term &objective, const Question &where, const std::vector<std::string> &parameters,
                                    const std::string &format = "text", const Options &options = {}) {
    return detail::piecewise(Optimum(cylcad_question_maximum(where.get(), objective.get())), parameters, format, options);
}

// The set of the values of its free variables where a question holds.
class Shape {
public:
    explicit Shape(Question question) : set_(std::move(question)) {}
    std::int64_t dimension(const Options &options = {}) const { return check(cylcad_question_dimension(set_.get(), options.get())); }
    bool is_bounded(const Options &options = {}) const { return check(cylcad_question_is(set_.get(), "bounded", options.get())); }
    bool is_open(const Options &options = {}) const { return check(cylcad_question_is(set_.get(), "open", options.get())); }
    bool is_closed(const Options &options = {}) const { return check(cylcad_question_is(set_.get(), "closed", options.get())); }
    Formula closure(const Options &options = {}) const { return Formula(cylcad_question_shape(set_.get(), "closure", options.get())); }
    Formula interior(const Options &options = {}) const { return Formula(cylcad_question_shape(set_.get(), "interior", options.get())); }
    Formula boundary(const Options &options = {}) const { return Formula(cylcad_question_shape(set_.get(), "boundary", options.get())); }

private:
    Question set_;
};

class Components : public detail::Handle<cylcad_components, cylcad_components_free> {
public:
    using Handle::Handle;
    explicit Components(const Question &set, const Options &options = {}) : Handle(cylcad_question_components(set.get(), options.get())) {}
    explicit Components(const Decomposition &cells, const Options &options = {})
        : Handle(cylcad_decomposition_components(cells.get(), options.get())) {}
    std::int64_t size() const { return check(cylcad_components_count(get())); }
    std::vector<std::string> variables() const {
        auto name = [&](auto place) { return std::string(check(cylcad_components_variable(get(), place))); };
        return detail::collect(check(cylcad_components_variable_count(get())), name);
    }
    std::int64_t dimension(std::int64_t component) const { return check(cylcad_components_dimension(get(), component)); }
    Solution sample(std::int64_t component) const { return Solution(cylcad_components_sample(get(), component)); }
    Formula formula(std::int64_t component, const Options &options = {}) const {
        return Formula(cylcad_components_formula(get(), component, options.get()));
    }
    // Nothing if the point is not in the set.
    std::optional<std::int64_t> locate(const std::vector<Number> &point, const Options &options = {}) const {
        std::int64_t component = check(cylcad_components_locate(get(), detail::point(point).get(), options.get()));
        return component < 0 ? std::nullopt : std::optional(component);
    }
    std::string connect(const std::vector<Number> &start, const std::vector<Number> &goal, const std::string &format = "text",
                        const Options &options = {}) const {
        return check(cylcad_components_connect(get(), detail::point(start).get(), detail::point(goal).get(), detail::text(format), options.get()));
    }
    std::string text(const std::string &format = "text", const Options &options = {}) const {
        return check(cylcad_components_text(get(), detail::text(format), options.get()));
    }
    std::string svg(const std::string &window = "", const std::vector<Number> &start = {}, const std::vector<Number> &goal = {},
                    const Options &options = {}) const {
        return check(cylcad_components_svg(get(), detail::text(window), detail::point(start).get(), detail::point(goal).get(), options.get()));
    }
};

// Cells are given by their numbers.
class Adjacency : public detail::Handle<cylcad_adjacency, cylcad_adjacency_free> {
public:
    explicit Adjacency(const Decomposition &cells, const Options &options = {})
        : Handle(cylcad_decomposition_adjacency(cells.get(), options.get())) {}
    // The closure of the first cell of a pair meets the second.
    std::vector<std::pair<std::int64_t, std::int64_t>> pairs(std::int64_t level) const {
        auto all = detail::array<std::int64_t>([&](std::int64_t *out, std::int64_t capacity) {
            return cylcad_adjacency_pairs(get(), level, out, capacity);
        });
        auto pair = [&](auto place) { return std::pair(all.data()[2 * place], all.data()[2 * place + 1]); };
        return detail::collect(static_cast<std::int64_t>(all.size() / 2), pair);
    }
    std::vector<std::int64_t> neighbours(const Cell &cell) const {
        return detail::items<std::int64_t>(cylcad_adjacency_neighbours(get(), cell.get()), cylcad_list_integer);
    }
};

} // namespace cylcad

#endif
