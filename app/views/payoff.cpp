#include "views/payoff.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "scene/chart.hpp"

namespace shiftscope {
namespace {

bool isIndex(const Runs& lane) { return lane.first().algorithm().indexesText(); }

/// The index's own rival, or else the first lane that slides; null if none does.
const Runs* rivalOf(const std::vector<Runs>& lanes) {
  const auto index = std::ranges::find_if(lanes, isIndex);
  if (index == lanes.end()) return nullptr;
  auto rival = std::ranges::find(lanes, index->first().algorithm().rival,
                                 [](const Runs& lane) { return lane.first().algorithm().id; });
  if (rival == lanes.end()) rival = std::ranges::find_if_not(lanes, isIndex);
  return rival == lanes.end() ? nullptr : &*rival;
}

std::string whenItPays(const Payoff& payoff) {
  return payoff.searches ? "after " + counted(*payoff.searches, "search", "searches") : "never";
}

}  // namespace

std::string payoffNote(const std::vector<Runs>& lanes) {
  const Runs* rival = rivalOf(lanes);
  if (rival == nullptr) return "";
  std::vector<std::string> parts;
  for (const Runs& lane : lanes) {
    if (!isIndex(lane)) continue;
    const Payoff payoff(lane, *rival);
    parts.push_back(fmt::format("{} ({} to build, {} a search) {}", lane.first().title(),
                                grouped(payoff.building), grouped(payoff.own), whenItPays(payoff)));
  }
  return fmt::format("{} does {} of work a search. Against that an index has paid for itself: {}.",
                     rival->title(), counted(rival->totals().work(), "unit"),
                     fmt::join(parts, "; "));
}

std::string unbuiltNote(const std::vector<Runs>& lanes) {
  const auto indexes = [](const Algorithm& algorithm) { return algorithm.indexesText(); };
  return std::ranges::count_if(lanes, isIndex) < std::ranges::count_if(algorithms(), indexes)
             ? "A text this long is indexed only for the algorithm that you choose."
             : "";
}

void drawPayoff(Sketch& sketch, const Rect& area, const std::vector<Runs>& lanes) {
  const Runs* rival = rivalOf(lanes);
  if (rival == nullptr) return;
  const Palette& palette = sketch.palette;
  std::vector<LegendItem> legend{{rival->title(), palette.series[0], LegendItem::Sample::Line}};
  std::vector<Payoff> payoffs;
  Index searches = 4;
  for (const Runs& lane : lanes) {
    if (!isIndex(lane) || legend.size() == palette.series.size()) continue;
    const Payoff& payoff = payoffs.emplace_back(lane, *rival);
    searches = std::max(searches, payoff.searches.value_or(0) * 3 / 2 + 1);
    legend.push_back(
        {lane.first().title() + (payoff.searches ? " pays " + whenItPays(payoff) : " never pays"),
         palette.series.at(legend.size()), LegendItem::Sample::Marker, std::ssize(legend)});
  }
  const double end = real(searches);
  double most = end * real(payoffs.front().rivals);
  for (const Payoff& payoff : payoffs)
    most = std::max(most, real(payoff.building) + end * real(payoff.own));
  const Chart chart(sketch, area, "An index is built once", {"searches like this one", 0, end},
                    {"all work so far", 0, std::max(most, 1.0)}, legend);
  sketch.line({chart.at(0, 0), chart.at(end, end * real(payoffs.front().rivals))},
              {palette.series[0], 2.5});
  for (Index k = 1; const Payoff& payoff : payoffs) {
    const auto after = [&](double count) {
      return chart.at(count, real(payoff.building) + count * real(payoff.own));
    };
    sketch.line({after(0), after(end)}, {palette.series.at(k), 2});
    drawMarker(sketch, after(real(payoff.searches.value_or(searches))), k, palette.series.at(k), 6);
    ++k;
  }
}

}  // namespace shiftscope
