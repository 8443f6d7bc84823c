#include "shiftscope/growth.hpp"

#include <algorithm>

#include "shiftscope/comparison.hpp"
#include "shiftscope/keywords.hpp"
#include "shiftscope/random.hpp"

namespace shiftscope {
namespace {

constexpr SymbolView kSymbols = U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

std::vector<Index> sizesAlong(GrowthAxis axis) {
  if (axis == GrowthAxis::TextLength) return {100, 200, 300, 400, 500, 600, 700, 800, 900, 1000};
  if (axis == GrowthAxis::PatternLength) return {2, 4, 6, 8, 12, 16, 20, 24, 28, 32};
  if (axis == GrowthAxis::KeywordCount) return {1, 2, 3, 4, 6, 8, 10, 12, 16};
  return {2, 3, 4, 6, 8, 12, 16, 20, 26};
}

Symbols repeated(SymbolView unit, Index length) {
  Symbols out;
  for (Index k = 0; k < length; ++k) out += unit[k % std::ssize(unit)];
  return out;
}

Problem patternInput(const GrowthPlan& plan, const std::string& algorithm, Index size) {
  const Index n = plan.axis == GrowthAxis::TextLength ? size : plan.n;
  const Index m = plan.axis == GrowthAxis::PatternLength ? size : plan.m;
  const Index count = plan.axis == GrowthAxis::AlphabetSize ? size : plan.symbols;
  if (count < 2 || count > kMaxGrowthSymbols) {
    throw InputError("The number of symbols must be from 2 to " + number(kMaxGrowthSymbols) + ".");
  }
  Problem problem{.algorithm = algorithm,
                  .options = {.alphabet = Symbols(kSymbols.substr(0, count))}};
  const Symbols& alphabet = problem.options.alphabet;
  if (plan.family == InputFamily::Random) {
    // Separate streams, so that a longer text or pattern extends the shorter one.
    problem.text = Random(2 * plan.seed).symbols(alphabet, n);
    problem.pattern = Random(2 * plan.seed + 1).symbols(alphabet, m);
  } else if (plan.family == InputFamily::Periodic) {
    problem.text = repeated(alphabet, n);
    problem.pattern = repeated(alphabet, m);
  } else {
    const Algorithm& info = findAlgorithm(algorithm);
    const SymbolView shape = plan.family == InputFamily::Best ? info.best : info.worst;
    problem.text = Symbols(n, U'a');
    problem.pattern = Symbols(m, shape[1]);
    problem.pattern.front() = shape[0];
    problem.pattern.back() = shape[2];
  }
  return problem;
}

/// The first has m symbols and each of the others one more, so that no two are the same.
Problem keywordsInput(GrowthPlan plan, const std::string& algorithm, Index count) {
  plan.axis = GrowthAxis::PatternLength;
  Problem problem = patternInput(plan, algorithm, plan.m);
  for (Index k = 1; k < count; ++k) {
    ++plan.seed;
    problem.more_patterns.push_back(patternInput(plan, algorithm, plan.m + k).pattern);
  }
  return problem;
}

}  // namespace

Problem growthInput(const GrowthPlan& plan, const std::string& algorithm, Index size) {
  return plan.axis == GrowthAxis::KeywordCount ? keywordsInput(plan, algorithm, size)
                                               : patternInput(plan, algorithm, size);
}

Growth measureGrowth(const GrowthPlan& plan, const std::vector<std::string>& ids) {
  requireComparable(ids);
  Growth growth{plan, sizesAlong(plan.axis), {}};
  for (const std::string& id : ids) {
    Growth::Series& series = growth.series.emplace_back(Growth::Series{id, {}});
    for (const Index size : growth.sizes) {
      Problem problem = growthInput(plan, id, size);
      if (!problem.more_patterns.empty()) problem.algorithm = keywordAlgorithm().id;
      const Counters totals = runEach(problem, {id}).front().totals();
      series.work.push_back(totals.work());
      series.tests.push_back(totals.tests());
      series.preprocessing.push_back(totals.preprocessingWork());
    }
  }
  return growth;
}

}  // namespace shiftscope
