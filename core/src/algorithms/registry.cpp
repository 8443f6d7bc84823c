#include <fmt/format.h>

#include "shiftscope/algorithm.hpp"
#include "words/listing.hpp"

// One line for each file in algorithms/, in the order of lists. A new one goes last.
// clang-format off
#define SHIFTSCOPE_ALGORITHMS(ENTRY) \
  ENTRY(naive) \
  ENTRY(rabin_karp) \
  ENTRY(automaton) \
  ENTRY(borders::kmp) \
  ENTRY(borders::kmp_failure) \
  ENTRY(jumps::boyer_moore) \
  ENTRY(borders::kmp_strong) \
  ENTRY(jumps::boyer_moore_full) \
  ENTRY(jumps::horspool) \
  ENTRY(jumps::quick_search) \
  ENTRY(z) \
  ENTRY(shift_or) \
  ENTRY(borders::kmp_next) \
  ENTRY(aho_corasick)
// clang-format on

namespace shiftscope {

#define SHIFTSCOPE_DECLARE(file) \
  namespace file {               \
  Algorithm entry();             \
  }
SHIFTSCOPE_ALGORITHMS(SHIFTSCOPE_DECLARE)

namespace {

Algorithm withMarkedCode(Algorithm algorithm) {
  algorithm.preprocess_code = algorithm.listing->marked(Phase::Preprocess);
  algorithm.search_code = algorithm.listing->marked(Phase::Search);
  return algorithm;
}

}  // namespace

const std::vector<Algorithm>& algorithms() {
#define SHIFTSCOPE_CALL(file) withMarkedCode(file::entry()),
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
