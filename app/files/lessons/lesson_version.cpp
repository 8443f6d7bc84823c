#include "files/lessons/lesson_version.hpp"

#include <algorithm>

#include "shiftscope/comparison.hpp"
#include "shiftscope/course.hpp"

namespace shiftscope {
namespace {

constexpr std::array<std::string_view, 12> kFirstAlgorithms{
    "naive",      "rabin-karp",       "automaton", "kmp",          "kmp-failure", "boyer-moore",
    "kmp-strong", "boyer-moore-full", "horspool",  "quick-search", "z",           "shift-or"};

bool isFirst(const std::string& algorithm) {
  return std::ranges::count(kFirstAlgorithms, algorithm) > 0;
}

/// A reader of version 1 skips the course and the choices.
bool survivesSkipping(const Problem& problem) {
  Problem skipped = problem;
  skipped.options.course.reset();
  skipped.options.choices.clear();
  const Form* form = formOf(problem);
  return baseOf(problem) == baseOf(skipped) && (form == nullptr || form->names.empty()) &&
         layoutOf(problem).empty() && std::ranges::all_of(choices(), [&](const Choice* choice) {
           return !uses(problem, *choice) ||
                  chosen(problem, choice->name) == chosen(skipped, choice->name);
         });
}

bool fitsFirstVersion(const Exhibit& exhibit) {
  if (!isFirst(exhibit.problem.algorithm) || !exhibit.problem.more_patterns.empty() ||
      exhibit.study.growth.axis == GrowthAxis::KeywordCount ||
      !std::ranges::all_of(exhibit.study.algorithms, isFirst))
    return false;
  std::vector<std::string> shown;
  if (isCompared(exhibit.view))
    shown = exhibit.view == View::Totals ? allAlgorithmIds() : exhibit.study.algorithms;
  std::erase_if(shown, [](const std::string& id) { return !isFirst(id); });
  shown.push_back(exhibit.problem.algorithm);
  return std::ranges::all_of(shown, [problem = exhibit.problem](const std::string& id) mutable {
    problem.algorithm = id;
    return survivesSkipping(problem);
  });
}

/// A reader of version 2 knows no stops, no edited code, and neither these choices, this course
/// nor the algorithms after Aho–Corasick.
bool needsThirdVersion(const Exhibit& exhibit) {
  constexpr std::array kLater{"entries", "first-entry", "bits",     "z-first", "z-over",
                              "period",  "good-table",  "end-mark", "lcp",     "range",
                              "occ",     "compressed",  "edits",    "align"};
  const auto is_later = [](const std::string& id) {
    return !isFirst(id) && id != "kmp-next" && id != "aho-corasick";
  };
  const Options& options = exhibit.problem.options;
  return is_later(exhibit.problem.algorithm) ||
         std::ranges::any_of(exhibit.study.algorithms, is_later) ||
         !exhibit.problem.edited_code.empty() || exhibit.view == View::Break ||
         exhibit.drill == Drill::Break || !exhibit.stops.empty() || exhibit.by_shifts ||
         (options.course && options.course->id == "cp-algorithms") ||
         std::ranges::any_of(kLater,
                             [&](const char* name) { return options.choices.contains(name); });
}

}  // namespace

int versionOf(const Lesson& lesson) {
  if (std::ranges::any_of(lesson.exhibits, needsThirdVersion)) return 3;
  return std::ranges::all_of(lesson.exhibits, fitsFirstVersion) ? 1 : 2;
}

}  // namespace shiftscope
