#include "algorithms/entries.hpp"

namespace shiftscope {

std::vector<CounterInfo> comparingCounters() {
  return {{"comparisons", &Counters::preprocessing_comparisons, Phase::Preprocess},
          {"entries written", &Counters::entries, Phase::Preprocess},
          {"comparisons", &Counters::comparisons},
          {"alignments", &Counters::alignments},
          {"matches", &Counters::matches}};
}

std::vector<CounterInfo> readingCounters() {
  return {{"comparisons", &Counters::preprocessing_comparisons, Phase::Preprocess},
          {"entries written", &Counters::entries, Phase::Preprocess},
          {"transitions", &Counters::transitions},
          {"comparisons", &Counters::comparisons},
          {"matches", &Counters::matches}};
}

Bound everyPairBound(const Problem& problem) {
  const Index m = std::ssize(problem.pattern);
  return {"(n − m + 1)·m", std::max<Index>(problem.text.size() - m + 1, 0) * m};
}
Bound twiceTheTextBound(const Problem& problem) { return {"2n", 2 * problem.text.size()}; }
Bound onceTheTextBound(const Problem& problem) { return {"n", problem.text.size()}; }
Bound onceThePatternBound(const Problem& problem) { return {"m", std::ssize(problem.pattern)}; }

}  // namespace shiftscope
