// Part of cylcad.hpp: solving, and eliminating quantifiers. LGPL-3.0-or-later.
#ifndef CYLCAD_QUESTIONS_HPP
#define CYLCAD_QUESTIONS_HPP

#include "algebra.hpp"

namespace cylcad {

// A formula to solve or to eliminate quantifiers from, perhaps under an assumption.
class Question : public detail::Handle<cylcad_question, cylcad_question_free> {
public:
    using Handle::Handle;
    Question(const Formula &formula) : Handle(cylcad_question_from_formula(formula.get())) {}
    Question(const Problem &problem) : Handle(cylcad_question_from_problem(problem.get())) {}
    Question assuming(const Formula &assumption) const {
        return Question(cylcad_question_assuming(get(), assumption.get()));
    }
    Formula formula() const { return Formula(cylcad_question_formula(get())); }
    // `format` is "infix", "maple", or "json" for the structure.
    std::string solved_form(const std::string &format = "infix", const Options &options = {}) const {
        return check(cylcad_question_solved_form(get(), detail::text(format), options.get()));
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

inline Job<Solution> start_solve(const Question &question, const Options &options = {}) {
    return {cylcad_question_solve_start(question.get(), options.get()), cylcad_job_solution};
}
inline Solution solve(const Question &question, const Options &options = {}) {
    return start_solve(question, options).result();
}
// All solutions, or nothing if they are infinitely many.
inline std::optional<std::vector<Solution>> solutions(const Question &question, const Options &options = {}) {
    cylcad_list *all = cylcad_question_solutions(question.get(), options.get());
    if (!all && cylcad_error_status() == CYLCAD_ERROR_RANGE)
        return std::nullopt;
    return detail::items<Solution>(all, cylcad_list_solution);
}
inline Job<Formula> start_eliminate(const Question &question, const Options &options = {}) {
    return {cylcad_question_eliminate_start(question.get(), options.get()), cylcad_job_formula};
}
inline Formula eliminate(const Question &question, const Options &options = {}) {
    return start_eliminate(question, options).result();
}

} // namespace cylcad

#endif
