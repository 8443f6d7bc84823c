#include "shiftscope/navigation.hpp"

#include <algorithm>
#include <tuple>

namespace shiftscope {
namespace {

/// A number that never falls from one step to the next.
using Measure = std::function<Index(const Step&)>;

bool slides(const Trace& trace) { return !trace.algorithm().traits.indexes; }

/// How far the search has come.
Index advance(const Trace& trace, const Step& step) {
  return slides(trace) ? step.shift : Index{step.counters.narrowings} + step.counters.matches;
}

Measure movesOf(const Trace& trace) {
  return [&trace](const Step& step) {
    const Index prepared = Index{step.counters.entries} + step.counters.preprocessing_hashes;
    return step.phase == Phase::Search ? prepared + 1 + advance(trace, step) : prepared;
  };
}
Index hits(const Step& step) { return step.counters.hits(); }

std::optional<Index> reaching(const Trace& trace, const Measure& measure, Index value) {
  const Index found = trace.firstWhere([&](const Step& step) { return measure(step) >= value; });
  return found < trace.size() ? std::optional(found) : std::nullopt;
}

std::optional<Index> nextRise(const Trace& trace, const Measure& measure, Index from) {
  return reaching(trace, measure, measure(trace.step(from)) + 1);
}

std::optional<Index> previousRise(const Trace& trace, const Measure& measure, Index from) {
  const Index before = from > 0 ? measure(trace.step(from - 1)) : 0;
  return before > 0 ? reaching(trace, measure, before) : std::nullopt;
}

std::tuple<Phase, Index, Index> progressOf(const Trace& trace, const Step& step) {
  // Look-ups are left out: which of them are steps is a matter of presentation.
  const Index operations = step.phase == Phase::Search
                               ? step.counters.searchWork() - step.counters.lookups
                               : step.counters.preprocessingWork();
  return {step.phase, operations, advance(trace, step)};
}

/// The steps that agree with a bookmark in all but `repeat`, and the first with as much done.
std::pair<std::vector<Index>, Index> candidates(const Trace& trace, const Bookmark& bookmark) {
  const std::tuple wanted{bookmark.phase, bookmark.operations, bookmark.shift};
  const Index first =
      trace.firstWhere([&](const Step& step) { return progressOf(trace, step) >= wanted; });
  std::vector<Index> agreeing;
  trace.visit(first, [&](const Step& step) {
    if (progressOf(trace, step) != wanted) return false;
    if (name(step.event) == bookmark.event) agreeing.push_back(step.index);
    return true;
  });
  return {agreeing, std::min(first, trace.last().index)};
}

/// The first step by which one of the occurrences that meet T[begin..end) and pass `test` is found.
Index stepFinding(const Trace& trace, Index begin, Index end, const auto& test) {
  const auto step_of = [&](Index ordinal) {
    return stepOfMatch(trace, ordinal).value_or(trace.last().index);
  };
  Index low = 1;
  for (Index high = trace.totals().matches + 1; low < high;) {
    const Index middle = (low + high) / 2;
    const bool found =
        std::ranges::any_of(trace.frame(step_of(middle)).occurrences(begin, end), test);
    found ? high = middle : low = middle + 1;
  }
  return step_of(low);
}

}  // namespace

std::optional<Index> nextMove(const Trace& trace, Index from) {
  return nextRise(trace, movesOf(trace), from);
}
std::optional<Index> previousMove(const Trace& trace, Index from) {
  return previousRise(trace, movesOf(trace), from);
}
std::optional<Index> nextHit(const Trace& trace, Index from) { return nextRise(trace, hits, from); }
std::optional<Index> previousHit(const Trace& trace, Index from) {
  return previousRise(trace, hits, from);
}

std::optional<Index> stepOfMatch(const Trace& trace, Index ordinal) {
  if (ordinal < 1) return std::nullopt;
  return reaching(
      trace, [](const Step& step) -> Index { return step.counters.matches; }, ordinal);
}

std::optional<Index> stepOfSpuriousHit(const Trace& trace, Index ordinal) {
  if (ordinal < 1) return std::nullopt;
  return reaching(
      trace, [](const Step& step) -> Index { return step.counters.spurious; }, ordinal);
}

Index stepOfShift(const Trace& trace, Index shift) {
  if (!slides(trace))
    return stepFinding(trace, shift, shift + 1,
                       [&](const Occurrence& one) { return one.begin == shift; });
  const Index found = trace.firstWhere(
      [&](const Step& step) { return step.phase == Phase::Search && step.shift >= shift; });
  return std::min(found, trace.last().index);
}

Index stepSettling(const Trace& trace, Index shift) {
  Index found = stepOfShift(trace, shift);
  if (!slides(trace)) return found;
  trace.visit(found, [&](const Step& step) {
    const bool settles = step.event == Event::Compare || step.event == Event::HashTest ||
                         step.event == Event::Match || step.event == Event::Spurious;
    if (settles && step.shift == shift) found = step.index;
    return step.shift == shift;
  });
  return found;
}

Index stepOfPosition(const Trace& trace, Index position) {
  if (!slides(trace))
    return stepFinding(trace, position, position + 1, [](const Occurrence&) { return true; });
  // Prefer the pattern starting on the symbol; an algorithm that skips may only pass over it.
  const Index at = stepOfShift(trace, position);
  if (trace.step(at).shift <= position || at == trace.searchStart()) return at;
  return stepOfShift(trace, trace.step(at - 1).shift);
}

std::vector<TimelineMark> timelineMarks(const Trace& trace) {
  constexpr Index kExactSteps = 200'000;
  std::vector<TimelineMark> marks;
  Counters seen;
  const auto note = [&](const Step& step) {
    if (step.counters.spurious > seen.spurious) marks.push_back({step.index, true});
    if (step.counters.matches > seen.matches) marks.push_back({step.index, false});
    seen = step.counters;
    return true;
  };
  if (trace.size() - trace.searchStart() <= kExactSteps) {
    trace.visit(trace.searchStart(), note);
  } else {
    std::ranges::for_each(trace.landmarks(), note);
  }
  return marks;
}

Bookmark bookmarkOf(const Trace& trace, Index step) {
  const Step at = trace.step(step);
  const auto [phase, operations, shift] = progressOf(trace, at);
  Bookmark bookmark{phase, operations, shift, std::string(name(at.event))};
  const std::vector<Index> agreeing = candidates(trace, bookmark).first;
  bookmark.repeat = std::ranges::find(agreeing, at.index) - agreeing.begin();
  return bookmark;
}

Index stepOf(const Trace& trace, const Bookmark& bookmark) {
  const auto [agreeing, first] = candidates(trace, bookmark);
  if (agreeing.empty()) return first;
  return agreeing[std::clamp<Index>(bookmark.repeat, 0, std::ssize(agreeing) - 1)];
}

}  // namespace shiftscope
