#include <fmt/format.h>

#include "shiftscope/algorithm.hpp"

// One line for each file in algorithms/, in the order of lists. A new one goes last.
// clang-format off
#define SHIFTSCOPE_ALGORITHMS(ENTRY) \
  ENTRY(naive) \
  ENTRY(rabinKarp) \
  ENTRY(automaton) \
  ENTRY(kmp) \
  ENTRY(kmpFailure) \
  ENTRY(boyerMoore) \
  ENTRY(kmpStrong) \
  ENTRY(boyerMooreFull) \
  ENTRY(horspool) \
  ENTRY(quickSearch) \
  ENTRY(zAlgorithm) \
  ENTRY(shiftOr) \
  ENTRY(kmpNext)
// clang-format on

namespace shiftscope {

#define SHIFTSCOPE_DECLARE(function) Algorithm function();
SHIFTSCOPE_ALGORITHMS(SHIFTSCOPE_DECLARE)

const std::vector<Algorithm>& algorithms() {
#define SHIFTSCOPE_CALL(function) function(),
  static const std::vector<Algorithm> all{SHIFTSCOPE_ALGORITHMS(SHIFTSCOPE_CALL)};
  return all;
}

const Algorithm& findAlgorithm(std::string_view id) {
  std::string ids;
  for (const Algorithm& algorithm : algorithms()) {
    if (algorithm.id == id) return algorithm;
    ids += fmt::format("{}{}", ids.empty() ? "" : ", ", algorithm.id);
  }
  throw InputError(
      fmt::format("Unknown algorithm “{}”. Choose one of: {}.", spell(fromUtf8(id), 40), ids),
      Field::Algorithm);
}

}  // namespace shiftscope
