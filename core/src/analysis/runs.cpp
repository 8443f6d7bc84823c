#include <fmt/format.h>

#include <algorithm>

#include "shiftscope/comparison.hpp"
#include "shiftscope/course.hpp"
#include "shiftscope/keywords.hpp"

namespace shiftscope {
namespace {

Counters sum(Counters one, const Counters& other) {
  for (Count Counters::*counter :
       {&Counters::comparisons, &Counters::alignments, &Counters::lookups, &Counters::hash_updates,
        &Counters::hash_tests, &Counters::transitions, &Counters::matches, &Counters::spurious,
        &Counters::preprocessing_comparisons, &Counters::preprocessing_hashes, &Counters::entries,
        &Counters::narrowings})
    one.*counter += other.*counter;
  return one;
}

/// The runs share the text, and the limit on steps.
std::vector<Trace> traceInTurn(const Input& all, const Progress& progress) {
  const std::vector<Symbols> typed = givenKeywords(all.problem);
  const Index count = std::ssize(typed);
  // Each run of an index builds it again.
  const Index most = findAlgorithm(all.problem.algorithm).traits.indexes ? 10 * kMostIndexedUnasked
                                                                         : kMaxRepeatedSymbols;
  if (count > 1 && count * all.text.size() > most) {
    throw InputError(fmt::format("A run for each of {} keywords would read more than the limit of "
                                 "{} symbols. Compare on a shorter text, or with fewer keywords.",
                                 count, grouped(most)),
                     Field::Pattern);
  }
  // Each run keeps its own tables and checkpoints.
  constexpr Index kMostRuns = 2'000;
  if (count > kMostRuns) {
    throw InputError(fmt::format("A comparison makes a run for each keyword, and takes {} of them; "
                                 "this has {}. Compare with fewer keywords.",
                                 grouped(kMostRuns), grouped(count)),
                     Field::Pattern);
  }
  std::vector<Trace> traces;
  RecordOptions options{[&](double share) {
    progress((static_cast<double>(traces.size()) + share) / static_cast<double>(count));
  }};
  Input one = all;
  one.more_patterns.clear();
  for (Index k = 0; k < count; ++k) {
    setKeywords(one.problem, {typed[k]});
    one.pattern = k == 0 ? all.pattern : all.more_patterns[k - 1];
    options.step_limit -= traces.emplace_back(one, options).size();
  }
  return traces;
}

}  // namespace

Runs::Runs(std::vector<Trace> traces) : traces_(std::move(traces)) {
  for (const Trace& trace : traces_) before_.push_back(sum(before_.back(), trace.totals()));
  totals_ = before_.back();
  if (traces_.empty() || !first().algorithm().traits.indexes) return;
  totals_.preprocessing_comparisons = first().totals().preprocessing_comparisons;
  totals_.entries = first().totals().entries;
}

Payoff::Payoff(const Runs& index, const Runs& rival)
    : building(index.totals().preprocessingWork()),
      own(index.totals().searchWork()),
      rivals(rival.totals().work()) {
  if (own < rivals) searches = std::max<Index>((building + rivals - own - 1) / (rivals - own), 1);
}

std::string Runs::title() const {
  return traces_.size() == 1 ? first().title()
                             : fmt::format("{} × {}", first().title(), traces_.size());
}

Index Runs::m() const {
  Index symbols = 0;
  for (const Trace& trace : traces_) symbols += trace.m();
  return symbols;
}

Index Runs::steps() const {
  Index steps = 0;
  for (const Trace& trace : traces_) steps += trace.size();
  return steps;
}

Bound Runs::bound() const {
  Bound all = first().algorithm().bound(first().problem());
  if (traces_.size() == 1) return all;
  for (const Trace& trace : std::span(traces_).subspan(1)) {
    const auto more = trace.algorithm().bound(trace.problem()).value;
    all.value = all.value && more ? std::optional(*all.value + *more) : std::nullopt;
  }
  all.formula = "sum of " + all.formula;
  return all;
}

Runs::Moment Runs::at(Measure measure, Index amount, Index (*find)(const Trace&, Index)) const {
  Index run = 0;
  while (run + 1 < std::ssize(traces_) && (before_[run + 1].*measure)() < amount) ++run;
  if (amount >= (before_.back().*measure)() && amount > 0) run = std::ssize(traces_) - 1;
  Step step = traces_[run].step(find(traces_[run], amount - (before_[run].*measure)()));
  step.counters = sum(before_[run], step.counters);
  return {run, step};
}

Runs::Moment Runs::atWork(Index clock) const { return at(&Counters::work, clock, stepAtWork); }
Runs::Moment Runs::atTests(Index tests) const { return at(&Counters::tests, tests, stepAtTests); }
Runs::Moment Runs::end() const { return atWork(before_.back().work() + 1); }

std::vector<Index> Runs::looksUntil(const Moment& moment, Index buckets,
                                    const Progress& progress) const {
  std::vector<Index> counts(buckets, 0);
  for (Index run = 0; run <= moment.run; ++run) {
    const Index until = run < moment.run ? traces_[run].size() : moment.step.index;
    std::ranges::transform(counts, looks(traces_[run], until, buckets, progress), counts.begin(),
                           std::plus());
  }
  return counts;
}

void requireComparable(const std::vector<std::string>& ids) {
  for (const std::string& id : ids) {
    if (!findAlgorithm(id).traits.approximate || ids.size() == 1) continue;
    throw InputError(fmt::format("{} finds matches with edits, and the others only exact ones, so "
                                 "their work cannot be compared. Leave it out.",
                                 id),
                     Field::Algorithm);
  }
}

std::vector<Runs> runEach(const Problem& problem, const std::vector<std::string>& ids,
                          const Progress& progress) {
  const std::vector<Symbols> keywords = keywordsOf(problem);
  Problem exact = problem;
  if (findAlgorithm(problem.algorithm).traits.approximate) {
    // Its own limits are none of the others'.
    exact.options.index_base = baseOf(problem);
    exact.algorithm = Problem{}.algorithm;
  }
  Input all(exact);
  all.problem.options.index_base = all.base;
  setKeywords(all.problem, keywords);
  std::vector<Runs> lanes;
  requireComparable(ids);
  for (const std::string& id : ids) {
    all.problem.algorithm = id;
    const auto share_done = [&](double share) {
      if (progress)
        progress((static_cast<double>(lanes.size()) + share) / static_cast<double>(ids.size()));
    };
    lanes.emplace_back(findAlgorithm(id).traits.keywords ? std::vector{Trace(all, {share_done})}
                                                         : traceInTurn(all, share_done));
  }
  return lanes;
}

}  // namespace shiftscope
