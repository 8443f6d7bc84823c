#include "state/actions/course_actions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/built_in/translation.hpp"
#include "shiftscope/keywords.hpp"
#include "state/actions/input_actions.hpp"
#include "state/actions/tour_actions.hpp"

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

/// Any other change of algorithm would be more than one of notation, which only the opening example
/// may have.
std::string nearestTaught(const Course& course, const Exhibit& exhibit) {
  if (const Form* same = sameInOtherForm(course, findAlgorithm(exhibit.problem.algorithm)))
    return same->algorithm;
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
  if (bench.tour() != nullptr && !bench.trial()) return reopenTour(bench, course);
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
  example.problem = heldAgainst(own, course);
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
