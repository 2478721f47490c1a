// A DPLL(T) solver for SMT-LIB scripts. CaDiCaL picks truth values for the relations, a cylcad context
// checks them over the real numbers, and each infeasible subset goes back to CaDiCaL as a clause.
//
//     c++ -std=c++17 dpllt.cpp $(pkg-config --cflags --libs cylcad) -lcadical -o dpllt
//     ./dpllt problem.smt2
#include <cadical.hpp>
#include <cylcad.hpp>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <map>
#include <set>

class Solver {
public:
    // Sees the relations of each check, in case somebody wants to study them.
    std::function<void(const std::vector<cylcad::Formula> &)> observer = [](const auto &) {};

    cylcad::Answer decide(cylcad::Formula formula, const cylcad::Options &limits) {
        sat_.set("quiet", 1);
        // The reader's own variables are bound by a quantifier around the whole.
        while (formula.kind() == "exists")
            formula = formula.operands()[0];
        int whole = encode(formula);
        add({whole});
        while (sat_.solve() == 10) {
            std::set<int> chosen;
            justify(whole, chosen);
            std::vector<int> literals(chosen.begin(), chosen.end());
            std::vector<cylcad::Formula> relations;
            for (int literal : literals)
                if (auto atom = atoms_.find(literal); atom != atoms_.end())
                    relations.push_back(atom->second);
            literals.erase(std::remove_if(literals.begin(), literals.end(), [&](int own) { return !atoms_.count(own); }),
                           literals.end());

            // The context keeps its factors, resultants and conflicts, so a check like an earlier one is cheap.
            observer(relations);
            cylcad::Answer answer = context_.check(relations, limits).answer();
            if (answer != cylcad::Answer::unsat)
                return answer;
            std::vector<int> lemma;
            for (std::int64_t place : context_.core().assumptions)
                lemma.push_back(-literals[static_cast<std::size_t>(place)]);
            add(lemma);
        }
        return cylcad::Answer::unsat;
    }

private:
    CaDiCaL::Solver sat_;
    cylcad::Context context_;
    int variables_ = 0;
    // The relation of each literal that has one, and the literal of each relation by its text.
    std::map<int, cylcad::Formula> atoms_;
    std::map<std::string, int> numbers_;
    // The parts of each conjunction. A disjunction is the negation of one.
    std::map<int, std::vector<int>> gates_;

    void add(const std::vector<int> &clause) {
        for (int literal : clause)
            sat_.add(literal);
        sat_.add(0);
    }

    // Tseitin's encoding: a new variable that is true just if all parts are.
    int all_of(const std::vector<int> &parts) {
        int gate = ++variables_;
        std::vector<int> converse{gate};
        for (int part : parts) {
            add({-gate, part});
            converse.push_back(-part);
        }
        add(converse);
        gates_[gate] = parts;
        return gate;
    }

    int encode(const cylcad::Formula &formula) {
        std::string kind = formula.kind();
        if (kind == "true" || kind == "false")
            return kind == "true" ? all_of({}) : -all_of({});
        if (kind == "not")
            return -encode(formula.operands()[0]);
        if (kind == "and" || kind == "or" || kind == "iff") {
            int sign = kind == "or" ? -1 : 1;
            std::vector<int> parts;
            for (const cylcad::Formula &operand : formula.operands())
                parts.push_back(sign * encode(operand));
            if (kind == "iff")
                return all_of({-all_of({parts[0], -parts[1]}), -all_of({-parts[0], parts[1]})});
            return sign * all_of(parts);
        }
        // A relation, or a quantifier, which the context takes as well.
        auto [known, is_new] = numbers_.emplace(formula.text(), variables_ + 1);
        if (is_new) {
            atoms_.emplace(++variables_, formula);
            atoms_.emplace(-variables_, !formula);
        }
        return known->second;
    }

    // CaDiCaL gives the literal of the variable that is true.
    bool is_true(int literal) { return (sat_.val(std::abs(literal)) > 0) == (literal > 0); }

    // Collects literals that make a true one so. The relations that are left out do not matter.
    void justify(int literal, std::set<int> &chosen) {
        auto gate = gates_.find(std::abs(literal));
        if (!chosen.insert(literal).second || gate == gates_.end())
            return;
        for (int part : gate->second) {
            if (literal > 0)
                justify(part, chosen);
            else if (!is_true(part))
                return justify(-part, chosen);
        }
    }
};

#ifndef WITHOUT_MAIN
int main(int count, char **arguments) {
    if (count != 2) {
        std::cerr << "usage: dpllt SCRIPT\n";
        return 2;
    }
    try {
        const char *words[] = {"unsat", "sat", "unknown"};
        for (const cylcad::Question &question : cylcad::Script::read(arguments[1]).questions())
            std::cout << words[static_cast<int>(Solver().decide(question.formula(), {}))] << std::endl;
    } catch (const cylcad::Error &error) {
        std::cerr << error.what() << "\n";
        return 2;
    }
}
#endif
