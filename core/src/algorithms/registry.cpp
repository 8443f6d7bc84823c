// Lists the algorithms, and compiles their searches for speed.
#include <fmt/format.h>

#include <algorithm>

#include "algorithms/aho_corasick/aho_corasick.hpp"
#include "algorithms/automata/automaton.hpp"
#include "algorithms/automata/shift_or.hpp"
#include "algorithms/boyer_moore/boyer_moore.hpp"
#include "algorithms/boyer_moore/boyer_moore_full.hpp"
#include "algorithms/boyer_moore/horspool.hpp"
#include "algorithms/boyer_moore/levitin.hpp"
#include "algorithms/boyer_moore/quick_search.hpp"
#include "algorithms/edits/sellers.hpp"
#include "algorithms/indexes/fm_index.hpp"
#include "algorithms/indexes/suffix_array.hpp"
#include "algorithms/kmp/kmp.hpp"
#include "algorithms/kmp/kmp_failure.hpp"
#include "algorithms/kmp/kmp_next.hpp"
#include "algorithms/kmp/kmp_strong.hpp"
#include "algorithms/naive/naive.hpp"
#include "algorithms/rabin_karp/rabin_karp.hpp"
#include "algorithms/trees/suffix_tree.hpp"
#include "algorithms/trees/trie.hpp"
#include "algorithms/z/z.hpp"
#include "shiftscope/algorithm.hpp"
#include "trace/fast_runs_of.hpp"

// The namespace and the loop of each, in the order of lists. A new one goes last.
// clang-format off
#define SHIFTSCOPE_ALGORITHMS(ENTRY) \
  ENTRY(naive, Naive) \
  ENTRY(rabin_karp, RabinKarp) \
  ENTRY(automaton, Automaton) \
  ENTRY(borders::kmp, Kmp) \
  ENTRY(borders::kmp_failure, KmpFailure) \
  ENTRY(jumps::boyer_moore, BoyerMoore) \
  ENTRY(borders::kmp_strong, KmpStrong) \
  ENTRY(jumps::boyer_moore_full, BoyerMooreFull) \
  ENTRY(jumps::horspool, Horspool) \
  ENTRY(jumps::quick_search, QuickSearch) \
  ENTRY(z, ZAlgorithm) \
  ENTRY(shift_or, ShiftOr) \
  ENTRY(borders::kmp_next, KmpNext) \
  ENTRY(aho_corasick, AhoCorasick) \
  ENTRY(trees::trie, KeywordTrie) \
  ENTRY(indexes::suffix_array, SuffixArray) \
  ENTRY(indexes::fm_index, FmIndex) \
  ENTRY(trees::suffix_tree, SuffixTree) \
  ENTRY(sellers, Sellers)
// clang-format on

namespace shiftscope {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names
#define SHIFTSCOPE_DECLARE(space, Loop) \
  namespace space {                     \
  Algorithm entry();                    \
  }                                     \
  template struct FastRuns<space::Loop>;
// NOLINTEND(bugprone-macro-parentheses)
SHIFTSCOPE_ALGORITHMS(SHIFTSCOPE_DECLARE)
template struct FastRuns<jumps::levitin::Levitin>;

namespace {

Algorithm withMarkedCode(Algorithm algorithm) {
  algorithm.preprocess_code = algorithm.listing->marked(Phase::Preprocess);
  algorithm.search_code = algorithm.listing->marked(Phase::Search);
  return algorithm;
}

}  // namespace

const std::vector<Algorithm>& algorithms() {
#define SHIFTSCOPE_CALL(space, Loop) withMarkedCode(space::entry()),
  static const std::vector<Algorithm> all{SHIFTSCOPE_ALGORITHMS(SHIFTSCOPE_CALL)};
  return all;
}

bool Algorithm::counts(Count Counters::*count) const {
  return std::ranges::count(counters, count, &CounterInfo::count) > 0;
}

bool Algorithm::offers(std::string_view choice) const {
  return std::ranges::count(choices, choice, &Choice::name) > 0;
}

const Algorithm& findAlgorithm(std::string_view id) {
  const auto found = std::ranges::find(algorithms(), id, &Algorithm::id);
  if (found != algorithms().end()) return *found;
  std::string ids;
  for (const Algorithm& algorithm : algorithms())
    ids += fmt::format("{}{}", ids.empty() ? "" : ", ", algorithm.id);
  throw InputError(
      fmt::format("Unknown algorithm “{}”. Choose one of: {}.", spell(fromUtf8(id), 40), ids),
      Field::Algorithm);
}

}  // namespace shiftscope
