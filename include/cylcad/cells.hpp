// Part of cylcad.hpp: projections and decompositions. LGPL-3.0-or-later.
#ifndef CYLCAD_CELLS_HPP
#define CYLCAD_CELLS_HPP

#include "algebra.hpp"

namespace cylcad {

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
    std::vector<Number> point() const {
        return detail::collect(level(), [&](auto variable) { return sample(variable); });
    }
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
    // Base first.
    Cell cell_at(const std::vector<Number> &point, const Options &options = {}) const {
        return Cell(cylcad_decomposition_cell_at(get(), detail::list(point, cylcad_list_add_number).get(), options.get()));
    }

    // One row for each cell of a level, row after row. CYLCAD_UNKNOWN stands for what is not invariant.
    std::vector<std::int64_t> indices(std::int64_t level) const { return rows(cylcad_decomposition_indices, level); }
    std::vector<std::int64_t> dimensions(std::int64_t level) const { return rows(cylcad_decomposition_dimensions, level); }
    std::vector<std::int64_t> truths(std::int64_t level) const { return rows(cylcad_decomposition_truths, level); }
    std::vector<std::int64_t> signs(std::int64_t level) const { return rows(cylcad_decomposition_signs, level); }
    std::vector<double> samples(std::int64_t level) const { return rows(cylcad_decomposition_samples, level); }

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

private:
    template <class T> using Column =
        std::int64_t (*)(const cylcad_decomposition *, std::int64_t, std::int64_t, std::int64_t, T *, std::int64_t);
    template <class T> std::vector<T> rows(Column<T> column, std::int64_t level) const {
        std::int64_t count = check(cylcad_decomposition_cell_count(get(), level));
        return detail::array<T>([&](T *out, std::int64_t capacity) { return column(get(), level, 0, count, out, capacity); });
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

} // namespace cylcad

#endif
