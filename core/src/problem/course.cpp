#include "shiftscope/course.hpp"

#include <algorithm>

#include "shiftscope/algorithm.hpp"

namespace shiftscope {

const Form* Course::formOf(std::string_view algorithm) const {
  const auto found = std::ranges::find(forms, algorithm, &Form::algorithm);
  return found == forms.end() ? nullptr : &*found;
}

const Form* formOf(const Problem& problem) {
  return problem.options.course ? problem.options.course->formOf(problem.algorithm) : nullptr;
}

std::string_view layoutOf(const Problem& problem) {
  const std::vector<std::string_view>& declared = findAlgorithm(problem.algorithm).layouts;
  const auto found = std::ranges::find(declared, chosen(problem, kLayout));
  return found == declared.end() ? "" : *found;
}

int baseOf(const Problem& problem) {
  const int own = findAlgorithm(problem.algorithm).base;
  return problem.options.index_base.value_or(
      formOf(problem) != nullptr ? problem.options.course->base.value_or(own) : own);
}

bool addsPreprocessing(const Problem& problem) {
  return formOf(problem) != nullptr && problem.options.course->adds_preprocessing;
}

Problem withoutCourse(Problem problem) {
  Options plain = problem.options;
  plain.course.reset();
  for (const Choice& choice : findAlgorithm(problem.algorithm).choices)
    choose(plain, choice, chosen(problem, choice.name));
  problem.options = std::move(plain);
  return problem;
}

}  // namespace shiftscope
