#include "state/actions/course_actions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "shiftscope/keywords.hpp"
#include "state/actions/input_actions.hpp"

namespace shiftscope {
namespace {

void setCourse(Workbench& bench, const CoursePointer& course) {
  bench.settings.course = course ? course->id : "";
}

/// Explicit choices would override the course.
void enrol(Problem& problem, const CoursePointer& course) {
  problem.options = {.first = problem.options.first,
                     .ignore_case = problem.options.ignore_case,
                     .alphabet = problem.options.alphabet,
                     .course = course};
}

/// The course's form of this algorithm, or one of its family; null if it has neither.
const Form* kinIn(const Course& course, const Algorithm& algorithm) {
  if (const Form* same = course.formOf(algorithm.id)) return same;
  const auto kin = std::ranges::find_if(course.forms, [&](const Form& form) {
    return findAlgorithm(form.algorithm).family == algorithm.family;
  });
  return kin == course.forms.end() ? nullptr : &*kin;
}

/// Courses write KMP in different forms, which share the argument for its cost. Any other change of
/// algorithm would be more than one of notation, which only the opening example may have.
std::string nearestTaught(const Course& course, const Exhibit& exhibit) {
  const Algorithm& algorithm = findAlgorithm(exhibit.problem.algorithm);
  const Form* kin = algorithm.potential ? kinIn(course, algorithm) : nullptr;
  if (kin != nullptr) return kin->algorithm;
  const bool is_opening =
      isStock(exhibit) && exhibit.title == findExample(kOpeningExample).exhibit.title;
  return is_opening ? firstAlgorithm(course) : exhibit.problem.algorithm;
}

}  // namespace

CoursePointer courseInUse(const Workbench& bench) {
  const CoursePointer& own = bench.problem().options.course;
  return own ? own : courseIfKnown(bench.settings.course);
}

void chooseCourse(Workbench& bench, const CoursePointer& course) {
  setCourse(bench, course);
  bench.changeProblem([&](Problem& problem) {
    if (course) problem.algorithm = nearestTaught(*course, bench.editor().now().onShow());
    const bool speaks_of_it = !course || course->formOf(problem.algorithm) != nullptr;
    if (speaks_of_it) return enrol(problem, course);
    // The numbers on show stay, also those that the last course had set.
    problem = withoutCourse(problem);
    problem.options.course = course;
  });
  if (!course || bench.notices.current()) return;
  bench.notices.say((formOf(bench.problem()) != nullptr
                         ? fmt::format("Tables, code and practice now follow {}.", course->title)
                         : fmt::format("{} does not teach {}, which stays as it is.", course->title,
                                       bench.title())) +
                    " The Course menu has its worked example.");
}

void followConvention(Workbench& bench, const Convention& convention, const Symbols& pattern) {
  setCourse(bench, convention.course);
  bench.enterInput([&](Problem& problem) {
    dropStockOptions(problem);
    enrol(problem, convention.course);
    problem.algorithm = convention.algorithm;
    problem.options.index_base = convention.problem().options.index_base;
    problem.options.choices = convention.choices;
    const bool is_list =
        takesKeywords(findAlgorithm(problem.algorithm)) && pattern.find(U',') != Symbols::npos;
    setKeywords(problem, is_list ? parseKeywords(pattern) : std::vector{pattern});
  });
  if (bench.shown() != nullptr && bench.shown()->view == View::Full)
    bench.seek(bench.shown()->trace.searchStart(), false);
}

Exhibit inCourse(const Example& stock, const CoursePointer& course) {
  Exhibit example = stock.exhibit;
  const Problem own = example.problem;
  if (own.options.course || !course) return example;
  example.problem.options.course = course;
  if (const Form* kin = kinIn(*course, findAlgorithm(own.algorithm));
      kin != nullptr && !stock.notes_in_any_course.empty()) {
    example.problem.algorithm = kin->algorithm;
    example.notes = stock.notes_in_any_course;
    return example;
  }
  if (const Form* form = formOf(example.problem)) {
    for (const auto& [name, value] : form->choices) {
      const Choice* choice = findChoice(name);
      if (choice == nullptr || chosen(own, name) == value) continue;
      // Only d has no default to hold it at.
      const std::string held = chosen(own, name);
      choose(example.problem.options, *choice,
             held.empty() ? number(Hasher(Input(own)).d()) : held);
    }
  }
  return example;
}

void releaseChoices(Problem& problem) {
  if (const Form* form = formOf(problem)) {
    for (const Choice* choice : choices()) {
      if (form->choices.contains(choice->name)) choose(problem.options, *choice, "");
    }
  }
}

void setChoice(Workbench& bench, const Choice& choice, std::string_view value,
               std::string_view gesture) {
  const auto set = [&](Problem& problem) {
    choose(problem.options, choice, value);
    // Algorithms can differ in a default, so one's own is not forced on the others.
    Problem plain = problem;
    choose(plain.options, choice, "");
    if (!problem.options.course && uses(problem, choice) && chosen(plain, choice.name) == value)
      problem = plain;
  };
  bench.changeProblem(set, gesture);
}

}  // namespace shiftscope
