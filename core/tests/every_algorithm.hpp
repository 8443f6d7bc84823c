#pragma once

#include <gtest/gtest.h>
#include <cstdlib>

#include "shiftscope/comparison.hpp"
#include "variants.hpp"

namespace shiftscope {

/// Under the sanitizers, which take ten times as long. The plain build runs the rest.
inline bool runsShorter() { return std::getenv("SHIFTSCOPE_SHORTER_TESTS") != nullptr; }

/// A suite that runs once for each line of the registry.
class EveryAlgorithm : public testing::TestWithParam<std::string> {
 protected:
  static Problem randomProblem(Random& random) {
    Problem problem = oracle::randomProblem(GetParam(), random);
    if (findAlgorithm(GetParam()).traits.approximate)
      choose(problem.options, *findChoice("edits"),
             number(random.below(std::ssize(problem.pattern))));
    return findAlgorithm(GetParam()).traits.keywords ? oracle::withKeywords(problem, random)
                                                     : problem;
  }
  static void forRandomTraces(int count, const std::function<void(const Trace&)>& check) {
    Random random(count);
    const std::vector<Options> variants = oracle::variantsOf(GetParam());
    for (int k = 0; k < count && !HasFailure(); ++k) {
      const Problem problem =
          oracle::inVariant(randomProblem(random), variants[k % variants.size()]);
      SCOPED_TRACE(oracle::describe(problem));
      check(Trace(problem));
    }
  }
};

inline bool isAny(const Algorithm&) { return true; }
inline bool isIndex(const Algorithm& algorithm) { return algorithm.traits.indexes; }
inline bool isExact(const Algorithm& algorithm) { return !algorithm.traits.approximate; }
inline bool slides(const Algorithm& algorithm) { return !isIndex(algorithm) && isExact(algorithm); }
inline bool isEditable(const Algorithm& algorithm) { return algorithm.editable; }

inline std::vector<std::string> idsOf(bool (*kind)(const Algorithm&)) {
  std::vector<std::string> ids;
  for (const Algorithm& algorithm : algorithms()) {
    if (kind(algorithm)) ids.emplace_back(algorithm.id);
  }
  return ids;
}

inline std::string nameOfAlgorithm(const testing::TestParamInfo<std::string>& info) {
  std::string name = info.param;
  std::ranges::replace(name, '-', '_');
  return name;
}

}  // namespace shiftscope

// NOLINTBEGIN(bugprone-macro-parentheses): the argument names a class
#define FOR_ALGORITHMS(Suite, kind)       \
  class Suite : public EveryAlgorithm {}; \
  INSTANTIATE_TEST_SUITE_P(Registry, Suite, testing::ValuesIn(idsOf(kind)), nameOfAlgorithm)
#define FOR_EVERY_ALGORITHM(Suite) FOR_ALGORITHMS(Suite, isAny)
// NOLINTEND(bugprone-macro-parentheses)
