#include "state/actions/stop_actions.hpp"

#include <algorithm>

#include "state/actions/lesson_actions.hpp"

namespace shiftscope {
namespace {

/// A "what if" has no stops, and must not take a class through every step for that.
bool goesByShifts(const Workbench& bench) {
  const Exhibit& prepared = bench.editor().now().prepared();
  return prepared.by_shifts || !prepared.stops.empty();
}

}  // namespace

std::optional<std::size_t> stopOnShow(const Workbench& bench) {
  const auto stops = bench.stops();
  const auto found = std::ranges::find(stops, bench.practising() ? 0 : bench.playback.position(),
                                       &PlacedStop::position);
  return found == stops.end() ? std::nullopt : std::optional(found->which);
}

std::string captionOnShow(const Workbench& bench) {
  const auto stop = stopOnShow(bench);
  return stop ? bench.exhibit().stops[*stop].caption : "";
}

bool canStopHere(const Workbench& bench) {
  return bench.shown() != nullptr && !bench.practising() && !bench.trial() &&
         !bench.borrowsAlgorithm() && !bench.presentation.on();
}

void stopHere(Workbench& bench) {
  if (!stopOnShow(bench)) {
    const Exhibit start = exhibitAt(bench.exhibit(), *bench.shown(), 0);
    author(bench, [&, stop = stopAt(*bench.shown(), bench.playback.position())](Version& version) {
      Exhibit& prepared = version.prepared();
      // A clicker goes through the tab that a problem opens in, and would never come here.
      if (prepared.stops.empty() && prepared.view != start.view && prepared.drill == Drill::None)
        prepared = seenFrom(prepared, {.position = prepared.position,
                                       .view = start.view,
                                       .study = start.study,
                                       .clock = start.clock});
      prepared.stops.push_back(stop);
      checkWords(prepared);
    });
  }
  bench.playback.pause();
  bench.requests.open(Request::Stop);
}

void setCaption(Workbench& bench, std::size_t stop, const std::string& words) {
  const auto edit = [&](Version& version) {
    version.prepared().stops.at(stop).caption = words;
    checkWords(version.prepared());
  };
  author(bench, edit, "caption");
}

void removeStop(Workbench& bench, std::size_t stop) {
  author(bench, [stop](Version& version) {
    std::vector<Stop>& stops = version.prepared().stops;
    stops.erase(stops.begin() + static_cast<std::ptrdiff_t>(stop));
  });
}

void goByShifts(Workbench& bench, bool wanted) {
  author(bench, [wanted](Version& version) {
    for (Exhibit& exhibit : version.lesson.exhibits) exhibit.by_shifts = wanted;
  });
}

std::optional<Index> nextClick(const Workbench& bench) {
  if (!bench.playable()) return std::nullopt;
  const Index now = bench.playback.position();
  if (const auto stops = bench.stops(); !stops.empty()) {
    const auto next = std::ranges::upper_bound(stops, now, {}, &PlacedStop::position);
    return next == stops.end() ? std::nullopt : std::optional(next->position);
  }
  if (now == bench.shown()->length() - 1) return std::nullopt;
  return goesByShifts(bench) ? nextKeyStep(*bench.shown(), now) : now + 1;
}

std::optional<Index> previousClick(const Workbench& bench) {
  if (!bench.playable()) return std::nullopt;
  const Index now = bench.playback.position();
  const Index opening = openingPosition(bench).value_or(0);
  // Going on came in at the opening, so going back leaves there.
  if (now == 0 || (now == opening && bench.lesson().current > 0)) return std::nullopt;
  Index before = goesByShifts(bench) ? previousKeyStep(*bench.shown(), now) : now - 1;
  if (const auto stops = bench.stops(); !stops.empty()) {
    const auto later = std::ranges::lower_bound(stops, now, {}, &PlacedStop::position);
    before = later == stops.begin() ? 0 : std::prev(later)->position;
  }
  return now > opening ? std::max(before, opening) : before;
}

}  // namespace shiftscope
