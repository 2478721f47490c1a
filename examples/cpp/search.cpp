// A model-constructing search for formulae without quantifiers. It gives values to the variables one by
// one. When one has no value left, it learns a clause that rules out a whole cell of the earlier ones.
//
//     ./search problem.smt2
#include <cylcad.hpp>

#include <algorithm>
#include <iostream>

using cylcad::Constraint;
using cylcad::Formula;
using Clause = std::vector<Constraint>;

// The variables that occur.
static std::vector<std::string> variables(const cylcad::Poly &poly) {
    std::vector<std::string> names = poly.variables();
    names.erase(std::remove_if(names.begin(), names.end(), [&](auto &name) { return poly.degree(name) == 0; }), names.end());
    return names;
}

class Search {
public:
    bool is_satisfiable(Formula formula) {
        // The reader's own variables are bound by a quantifier around the whole.
        while (formula.kind() == "exists")
            formula = formula.operands()[0];
        require(formula, true, {});
        // The clauses of level k have no variable after the k-th.
        std::vector<std::vector<Clause>> levels(names_.size() + 1);
        for (const Clause &clause : input_)
            levels[level(clause)].push_back(clause);
        for (std::size_t next = 1; next < levels.size() && levels[0].empty();) {
            const std::string &name = names_[next - 1];
            cylcad::FeasibleSet values;
            std::vector<Clause> open;
            for (const Clause &clause : levels[next]) {
                cylcad::FeasibleSet failing;
                for (const Constraint &literal : clause)
                    failing = failing & at_.feasible(!literal, name);
                if (!(values & failing).empty())
                    open.push_back(clause);
                values = values & ~failing;
            }
            if (!values.empty()) {
                at_.push(name, values.pick());
                next++;
                continue;
            }
            Clause lemma;
            refute(open, {}, {}, next, lemma);
            levels[next = level(lemma)].push_back(lemma);
            at_.pop(at_.size() - static_cast<std::int64_t>(next ? next - 1 : 0));
        }
        return levels[0].empty();
    }

private:
    cylcad::Assignment at_;
    std::vector<std::string> names_;
    std::vector<Clause> input_;

    std::size_t level(const Clause &clause) {
        std::size_t last = 0;
        for (const Constraint &literal : clause)
            for (const std::string &name : variables(literal.poly())) {
                auto place = std::find(names_.begin(), names_.end(), name);
                last = std::max(last, static_cast<std::size_t>(place - names_.begin()) + 1);
                if (place == names_.end())
                    names_.push_back(name);
            }
        return last;
    }

    // Adds clauses by which `formula` has the truth value `wanted`, unless a literal of `unless` holds.
    void require(const Formula &formula, bool wanted, Clause unless) {
        std::string kind = formula.kind();
        std::vector<Formula> parts = formula.operands();
        if (kind == "not")
            return require(parts[0], !wanted, unless);
        if (kind == "iff")
            return require((parts[0] || !parts[1]) && (!parts[0] || parts[1]), wanted, unless);
        if (kind == (wanted ? "and" : "or") || kind == (wanted ? "true" : "false")) {
            for (const Formula &part : parts)
                require(part, wanted, unless);
            return;
        }
        if (kind != "and" && kind != "or" && kind != "true" && kind != "false")
            parts = {formula};
        for (const Formula &part : parts)
            if (part.operands().empty() && part.kind() != "true" && part.kind() != "false") {
                if (variables(part.poly()).empty() && at_.truth(part) == wanted)
                    return;
                if (!variables(part.poly()).empty())
                    unless.push_back(wanted ? part : !part);
            } else if (kind == "exists" || kind == "forall") {
                throw cylcad::Error(CYLCAD_ERROR_INVALID, "this search takes no quantifiers");
            } else {
                // The sign of a new variable stands for the truth of the part.
                names_.push_back("`case " + std::to_string(names_.size()) + "`");
                unless.push_back(Formula(names_.back() + " > 0"));
                names_.back() = variables(unless.back().poly())[0];
                require(part, wanted, {!unless.back()});
            }
        level(unless);
        input_.push_back(unless);
    }

    // Tries each way to satisfy one literal of each `open` clause. `lemma` gets the literals, all false
    // at the assignment, of which one must become true before any of these ways can work.
    void refute(const std::vector<Clause> &open, Clause chosen, const cylcad::FeasibleSet &values, std::size_t next, Clause &lemma) {
        auto learn = [&](const Constraint &literal) {
            if (std::none_of(lemma.begin(), lemma.end(), [&](auto &known) { return known.text() == literal.text(); }))
                lemma.push_back(literal);
        };
        if (values.empty()) {
            for (const Constraint &bound : at_.explain(chosen, names_[next - 1]).cell)
                learn(!bound);
            return;
        }
        for (const Constraint &literal : open[chosen.size()])
            if (level({literal}) < next) {
                learn(literal);
            } else {
                chosen.push_back(literal);
                refute(open, chosen, values & at_.feasible(literal, names_[next - 1]), next, lemma);
                chosen.pop_back();
            }
    }
};

int main(int count, char **arguments) {
    try {
        auto script = count > 1 ? cylcad::Script::read(arguments[1]) : cylcad::Script("x^2 + y^2 < 1 and (x*y > 1 or x > 2)");
        for (const cylcad::Question &question : script.questions())
            std::cout << (Search().is_satisfiable(question.formula()) ? "sat" : "unsat") << std::endl;
    } catch (const cylcad::Error &error) {
        std::cerr << error.what() << "\n";
        return 2;
    }
}
