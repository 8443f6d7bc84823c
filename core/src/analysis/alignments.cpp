#include "shiftscope/alignments.hpp"

#include <algorithm>

#include "shiftscope/navigation.hpp"

namespace shiftscope {
namespace {

bool tested(const Alignment& alignment) { return alignment.hash || !alignment.comparisons.empty(); }

void absorb(Alignment& alignment, const Step& step) {
  if (!tested(alignment)) alignment.step = step.index;
  alignment.known = std::max(alignment.known, step.known);
  if (step.event == Event::Compare) {
    alignment.comparisons.push_back({step.j, step.equal, step.counters.comparisons, step.index});
  }
  if (step.event == Event::HashTest) alignment.hash = step.value;
  if (step.event == Event::Match) alignment.outcome = Tone::Match;
  if (step.event == Event::Spurious) alignment.outcome = Tone::Spurious;
}

}  // namespace

std::vector<Alignment> alignments(const Trace& trace, Index first, Index count, Index until) {
  std::vector<Alignment> rows;
  const Index opening =
      trace.firstWhere([&](const Step& step) { return step.counters.alignments > first; });
  if (count <= 0 || opening > std::min(until, trace.last().index)) return rows;

  Alignment row{.shift = trace.step(opening).shift};
  trace.visit(stepOfShift(trace, row.shift), [&](const Step& step) {
    if (step.shift != row.shift) {
      if (tested(row)) rows.push_back(std::move(row));
      row = {.shift = step.shift};
    }
    absorb(row, step);
    return step.index < until && std::ssize(rows) < count;
  });
  if (tested(row) && std::ssize(rows) < count) rows.push_back(std::move(row));
  return rows;
}

Alignment currentAlignment(const Trace& trace, const Step& step) {
  Alignment row{.shift = step.shift};
  if (trace.algorithm().traits.indexes || trace.algorithm().traits.approximate) return row;
  trace.visit(stepOfShift(trace, step.shift), [&](const Step& earlier) {
    absorb(row, earlier);
    return earlier.index < step.index;
  });
  return row;
}

}  // namespace shiftscope
