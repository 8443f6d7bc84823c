#include "shiftscope/growth.hpp"

#include <algorithm>

#include "shiftscope/random.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {
namespace {

constexpr SymbolView kSymbols = U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

std::vector<Index> sizesAlong(GrowthAxis axis) {
  if (axis == GrowthAxis::TextLength) return {100, 200, 300, 400, 500, 600, 700, 800, 900, 1000};
  if (axis == GrowthAxis::PatternLength) return {2, 4, 6, 8, 12, 16, 20, 24, 28, 32};
  return {2, 3, 4, 6, 8, 12, 16, 20, 26};
}

Symbols repeated(SymbolView unit, Index length) {
  Symbols out;
  for (Index k = 0; k < length; ++k) out += unit[k % std::ssize(unit)];
  return out;
}

}  // namespace

Problem growthInput(const GrowthPlan& plan, const std::string& algorithm, Index size) {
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

Growth measureGrowth(const GrowthPlan& plan, const std::vector<std::string>& ids) {
  Growth growth{plan, sizesAlong(plan.axis), {}};
  for (const std::string& id : ids) {
    Growth::Series& series = growth.series.emplace_back(Growth::Series{id, {}});
    for (const Index size : growth.sizes) {
      const Counters totals = Trace(growthInput(plan, id, size)).totals();
      series.work.push_back(totals.work());
      series.tests.push_back(totals.tests());
      series.preprocessing.push_back(totals.preprocessingWork());
    }
  }
  return growth;
}

}  // namespace shiftscope
