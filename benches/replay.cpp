// Runs the DPLL(T) example on a script, and replays its checks: on one context, and each afresh.
// Prints the number of checks and the processor seconds of the two. benches/solvers.py builds it.
#define WITHOUT_MAIN
#include "../examples/cpp/dpllt.cpp"

#include <ctime>

template <class Work> static double seconds(Work work) {
    std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

int main(int, char **arguments) {
    struct Enough {};
    cylcad::Options limits;
    limits.set("threads", 1).set("timeout", 2);
    std::vector<std::vector<cylcad::Formula>> checks;
    Solver solver;
    solver.observer = [&](const auto &relations) {
        if (checks.size() == 2000 || std::clock() > 2 * CLOCKS_PER_SEC)
            throw Enough();
        checks.push_back(relations);
    };
    try {
        if (solver.decide(cylcad::Script::read(arguments[1]).questions().back().formula(), limits) == cylcad::Answer::unknown)
            checks.pop_back();
    } catch (Enough) {
    }
    std::vector<cylcad::Question> questions;
    for (const auto &relations : checks) {
        cylcad::Problem problem;
        for (const cylcad::Formula &relation : relations)
            cylcad::check(cylcad_problem_add_formula(problem.get(), relation.get()));
        questions.emplace_back(problem);
    }
    std::vector<cylcad::Answer> kept, fresh;
    cylcad::Context context;
    double together = seconds([&] {
        for (const auto &relations : checks)
            kept.push_back(context.check(relations, limits).answer());
    });
    double afresh = seconds([&] {
        for (const cylcad::Question &question : questions)
            fresh.push_back(cylcad::solve(question, limits).answer());
    });
    for (std::size_t place = 0; place < checks.size(); place++)
        if (kept[place] != fresh[place] && kept[place] != cylcad::Answer::unknown && fresh[place] != cylcad::Answer::unknown)
            return 1;
    std::cout << checks.size() << " " << together << " " << afresh << "\n";
}
