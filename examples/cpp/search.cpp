// A solver's use of cylcad: constraints from coefficient arrays, a time limit, and a witness.
#include <iostream>

#include <cylcad.hpp>

// The sum of the terms, compared with zero. Each term has one exponent for each variable.
struct Constraint {
    std::vector<std::int64_t> coefficients, exponents;
    const char *relation;
};

int main() {
    const std::vector<std::string> variables{"x", "y"};
    const std::vector<Constraint> constraints{
        {{1, 1, -4}, {2, 0, 0, 2, 0, 0}, "="}, // x^2 + y^2 - 4 = 0
        {{1, -1}, {1, 1, 0, 0}, ">"},          // x*y - 1 > 0
    };

    try {
        auto all = cylcad::Formula::constant(true);
        for (const auto &[coefficients, exponents, relation] : constraints)
            all = all && cylcad::Formula(cylcad::Poly(variables, exponents, coefficients), relation, 0);

        auto cad = cylcad::decompose(all, cylcad::Options().timeout(std::chrono::seconds(10)));
        for (const cylcad::Cell &cell : cad) {
            if (!cell.holds())
                continue;
            std::cout << "sat\n";
            std::int64_t variable = 0;
            for (const std::string &name : cad.variables()) {
                std::cout << name << " = " << cell.minimal(variable) << ", about " << cell.decimal(variable, 12) << "\n";
                variable++;
            }
            return 0;
        }
        std::cout << "unsat\n";
    } catch (const cylcad::Error &error) {
        if (!error.is_limit())
            throw;
        std::cout << "unknown: " << error.what() << "\n";
    }
}
