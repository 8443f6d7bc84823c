#include "shiftscope/comparison.hpp"

#include <algorithm>

#include "shiftscope/keywords.hpp"

namespace shiftscope {

std::vector<std::string> allAlgorithmIds() {
  std::vector<std::string> ids;
  for (const Algorithm& algorithm : algorithms()) {
    if (!algorithm.traits.indexes && !algorithm.traits.approximate) ids.emplace_back(algorithm.id);
  }
  return ids;
}

std::vector<std::string> comparableIds(const Problem& problem) {
  const Index symbols = problem.text.size() * std::ssize(keywordsOf(problem));
  std::vector<std::string> ids = allAlgorithmIds();
  Problem other = problem;
  for (const Algorithm& algorithm : algorithms()) {
    other.algorithm = algorithm.id;
    if (algorithm.traits.indexes &&
        (algorithm.id == problem.algorithm ||
         symbols <= std::min(kMostIndexedUnasked, algorithm.longest_text(other))))
      ids.push_back(other.algorithm);
  }
  return ids;
}

std::vector<Trace> traceEach(const Problem& problem, const std::vector<std::string>& ids,
                             const Progress& progress) {
  std::vector<Trace> traces;
  RecordOptions options;
  if (progress) {
    options.progress = [&](double share) {
      progress((static_cast<double>(traces.size()) + share) / static_cast<double>(ids.size()));
    };
  }
  Input input(problem);
  const std::vector<Symbols> more = input.more_patterns;
  // Those that the problem's own algorithm leaves aside are no part of the comparison.
  if (more.empty()) input.problem.more_patterns.clear();
  for (const std::string& id : ids) {
    input.problem.algorithm = id;
    input.problem.options.index_base = input.base;
    input.more_patterns = findAlgorithm(id).traits.keywords ? more : std::vector<Symbols>{};
    traces.emplace_back(input, options);
  }
  return traces;
}

Index stepAtWork(const Trace& trace, Index clock) {
  if (clock <= 0) return 0;
  if (clock >= trace.totals().work()) return trace.last().index;
  // The step that did the last unit, and not the free move after it, shows what the unit bought.
  const Index reached =
      trace.firstWhere([&](const Step& step) { return step.counters.work() >= clock; });
  if (trace.step(reached).counters.work() > clock) return reached - 1;
  const Event following = trace.step(reached + 1).event;
  return following == Event::Match || following == Event::Spurious ? reached + 1 : reached;
}

Index stepAtTests(const Trace& trace, Index tests) {
  if (tests <= 0) return trace.searchStart();
  if (tests >= trace.totals().tests()) return trace.last().index;
  const Index reached =
      trace.firstWhere([&](const Step& step) { return step.counters.tests() >= tests; });
  const Event following = trace.step(reached + 1).event;
  return following == Event::Match || following == Event::Spurious ? reached + 1 : reached;
}

std::vector<Index> looks(const Trace& trace, Index until, Index buckets, const Progress& progress) {
  constexpr Index kProgressEvery = 65'536;
  std::vector<Index> counts(buckets, 0);
  const auto look = [&](Index i) {
    // An index also looks at its end mark.
    if (i != kNone && i < trace.n()) ++counts[i * buckets / trace.n()];
  };
  trace.visit(0, [&](const Step& step) {
    if (step.phase == Phase::Search || step.event == Event::Hash) look(step.i);
    if (step.event == Event::Hash) look(step.j);
    if (progress && step.index % kProgressEvery == 0) {
      progress(static_cast<double>(step.index) / static_cast<double>(trace.size()));
    }
    return step.index < until;
  });
  return counts;
}

Index boundedCount(const Trace& trace) {
  if (trace.algorithm().traits.indexes) return trace.totals().tests();
  return trace.algorithm().traits.transitions ? trace.totals().transitions
                                              : trace.totals().comparisons;
}

}  // namespace shiftscope
