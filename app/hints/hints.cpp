#include "hints/detectors.hpp"

namespace shiftscope {

std::optional<Hint> hintFor(const Problem& problem) {
  if (std::ssize(problem.pattern) > kLongestPasted) return std::nullopt;
  const bool pasted = problem.text.size() <= kLongestPasted && problem.text.records().empty();
  for (const auto detect : {wholeExercise, wrapping, spacing, strayAmongDigits}) {
    if (auto hint = pasted ? detect(problem) : std::nullopt) return hint;
  }
  return nearMatches(problem);
}

}  // namespace shiftscope
