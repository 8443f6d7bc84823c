#include "views/stops.hpp"

#include <algorithm>

namespace shiftscope {
namespace {

/// Else its stops name the view: it has a clock of its own, or is one still picture.
bool followsTrace(const Study& study) { return !hasClock(study.view) && study.length() > 1; }

}  // namespace

std::vector<PlacedStop> stopsIn(const Exhibit& exhibit, const Study& study) {
  std::vector<PlacedStop> placed;
  for (std::size_t k = 0; k < exhibit.stops.size(); ++k) {
    const Stop& stop = exhibit.stops[k];
    if (stop.clock ? stop.view != study.view : !followsTrace(study)) continue;
    placed.push_back(
        {positionOf({.position = stop.position, .clock = stop.clock.value_or(0)}, study), k});
  }
  std::ranges::stable_sort(placed, {}, &PlacedStop::position);
  return placed;
}

Stop stopAt(const Study& study, Index position) {
  const Exhibit there = exhibitAt({}, study, position);
  if (!followsTrace(study)) return {.clock = there.clock, .view = study.view};
  return {there.position.value_or(Bookmark{})};
}

Index nextKeyStep(const Study& study, Index from) {
  const Index last = study.length() - 1;
  if (hasClock(study.view))
    return study.breaking && from < study.breaking->opening() ? study.breaking->opening() : last;
  const Trace& trace = study.trace;
  const Index move =
      from < trace.searchStart() ? trace.searchStart() : nextMove(trace, from).value_or(last);
  return std::min({move, nextHit(trace, from).value_or(last), last});
}

Index previousKeyStep(const Study& study, Index from) {
  const Trace& trace = study.trace;
  if (hasClock(study.view) || from <= trace.searchStart()) return 0;
  return std::max({trace.searchStart(), previousMove(trace, from).value_or(0),
                   previousHit(trace, from).value_or(0)});
}

}  // namespace shiftscope
