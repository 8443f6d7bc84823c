#include "shiftscope/linearity.hpp"

#include <algorithm>

namespace shiftscope {
namespace {

/// The matched length after a step, where the step says it.
std::optional<Index> lengthAfter(const Step& step) {
  switch (step.event) {
    case Event::Start:
    case Event::Begin: return 0;
    case Event::Compare: return step.j + (step.equal ? 1 : 0);
    case Event::Lookup: return std::max<Index>(step.value, 0);
    case Event::Slide:
    case Event::Shift: return step.known;
    default: return std::nullopt;
  }
}

}  // namespace

std::vector<Level> levels(const Trace& trace, Index from, Index until) {
  // No more than two steps in a row leave the length unsaid.
  constexpr Index kRunUp = 3;
  std::vector<Level> found;
  Index length = 0;
  Index compared = 0;
  const Index base =
      trace.algorithm().potential.value_or(Potential{}).are_places ? trace.input().base : 0;
  trace.visit(from - kRunUp, [&](const Step& step) {
    length = lengthAfter(step).value_or(length);
    if (step.event == Event::Compare) compared = step.j;
    const Table* table = trace.tables().empty() ? nullptr : trace.tables().front();
    const bool past = (step.event == Event::Lookup && step.value < 0) ||
                      (step.event == Event::Slide && table != nullptr &&
                       !table->info().holds_borders && (*table)[compared] < 0);
    if (step.index >= from && step.index <= until)
      found.push_back({step.index, length, (past ? -1 : length) + base});
    return step.index < until;
  });
  return found;
}

Tallies::Tallies(Trace trace, const Progress& progress) : trace_(std::move(trace)) {
  Running running;
  trace_.visit(0, [&](const Step& step) {
    if (step.index % kCheckpointSpacing == 0) {
      before_.push_back(running);
      if (progress) progress(static_cast<double>(step.index) / static_cast<double>(trace_.size()));
    }
    running.take(step);
    return true;
  });
}

void Tallies::Running::take(const Step& step) {
  const Index now = lengthAfter(step).value_or(length);
  rises += now > length ? 1 : 0;
  falls += now < length ? 1 : 0;
  length = now;
  if (step.event == Event::Begin) *this = {};
}

Tally Tallies::at(Index index) const {
  const Step now = trace_.step(index);
  Running running = before_[now.index / kCheckpointSpacing];
  trace_.visit(now.index - now.index % kCheckpointSpacing, [&](const Step& step) {
    running.take(step);
    return step.index < now.index;
  });
  if (now.phase == Phase::Search) {
    return {running.rises, running.falls, now.counters.comparisons, trace_.n()};
  }
  return {running.rises, running.falls, now.counters.preprocessing_comparisons, trace_.m()};
}

std::vector<Index> borderChain(SymbolView pattern, Index length) {
  std::vector<Index> chain;
  for (Index border = length - 1; border > 0; --border) {
    if (pattern.substr(0, length).ends_with(pattern.substr(0, border))) chain.push_back(border);
  }
  return chain;
}

}  // namespace shiftscope
