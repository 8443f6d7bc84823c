#include "views/growth_view.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "scene/chart.hpp"
#include "views/totals.hpp"

namespace shiftscope {
namespace {

constexpr std::array kLessons{
    "On random text mismatches come early, so even the naive matcher is nearly linear. The worst "
    "cases differ far more.",
    "The text and the pattern both repeat the alphabet, so matches are frequent and can overlap.",
    "Each algorithm gets a text of a's and the pattern that suits it best.",
    "Each algorithm gets a text of a's and the pattern that suits it worst."};

std::string titleOf(const GrowthPlan& plan) {
  constexpr std::array kFamilies{"Random text and pattern", "Periodic text and pattern",
                                 "Each algorithm's best case", "Each algorithm's worst case"};
  std::string title = kFamilies.at(static_cast<std::size_t>(plan.family));
  if (plan.axis != GrowthAxis::TextLength) title += fmt::format(", n = {}", grouped(plan.n));
  if (plan.axis != GrowthAxis::PatternLength)
    title += fmt::format(
        fmt::runtime(plan.axis == GrowthAxis::KeywordCount ? ", lengths from {} up" : ", m = {}"),
        plan.m);
  if (plan.axis != GrowthAxis::AlphabetSize) title += fmt::format(", {} symbols", plan.symbols);
  return plan.family == InputFamily::Random ? fmt::format("{}, seed {}", title, plan.seed) : title;
}

}  // namespace

Scene layOutGrowth(const Study& study, Index, const Look& look) {
  constexpr std::array kAxes{"text length n", "pattern length m", "alphabet size |Σ|",
                             "number of keywords"};
  const Palette& palette = *look.palette;
  const double height = std::max(look.height, look.width < kPhoneWidth ? 500.0 : 320.0);
  Sketch sketch(palette, look.width, height);
  if (!study.growth) return sketch.scene;
  const Growth& growth = *study.growth;
  const char* axis = kAxes.at(static_cast<std::size_t>(growth.plan.axis));
  std::vector<LegendItem> legend;
  Index most = 1;
  for (Index k = 0; k < std::ssize(growth.series); ++k) {
    legend.push_back({std::string(findAlgorithm(growth.series[k].algorithm).title),
                      palette.series[k], LegendItem::Sample::Marker, k});
    most = std::max(most, std::ranges::max(growth.series[k].tests));
  }

  sketch.card({0, 0, look.width, height});
  sketch.scene.description = fmt::format("Comparisons against {}. {}.", axis, titleOf(growth.plan));
  const std::vector<std::string_view> notes{
      kWhatIsCompared, growth.plan.axis == GrowthAxis::KeywordCount
                           ? "An algorithm that takes one pattern runs once for each keyword, and "
                             "its counts are added up."
                           : kLessons.at(static_cast<std::size_t>(growth.plan.family))};
  Rect area{kCardPadding, 12, look.width - 2 * kCardPadding, 0};
  area.h = height - 26 - footnotesHeight(notes, area.w);
  const Chart chart(sketch, area, titleOf(growth.plan), {axis, 0, real(growth.sizes.back())},
                    {"comparisons in the search", 0, real(most)}, legend);
  for (Index k = 0; k < std::ssize(growth.series); ++k) {
    std::vector<Point> points;
    for (std::size_t at = 0; at < growth.sizes.size(); ++at) {
      const Index tests = growth.series[k].tests[at];
      const Point point = points.emplace_back(chart.at(real(growth.sizes[at]), real(tests)));
      // Later markers are smaller, so that equal series stay visible.
      drawMarker(sketch, point, k, palette.series[k], 6 - 0.7 * real(k));
      sketch.hotspot(
          {{point.x - 9, point.y - 9, 18, 18},
           Action::LoadSample,
           growth.sizes[at],
           k,
           fmt::format(
               "{}: {} at {} = {}, after preprocessing of {}. Click to step through this input.",
               legend[k].words, grouped(tests), axis, growth.sizes[at],
               grouped(growth.series[k].preprocessing[at]))});
    }
    sketch.line(std::move(points), {palette.series[k], 2});
  }
  sketch.footnotes({area.x, 0, area.w, height - 12}, notes);
  return std::move(sketch.scene);
}

}  // namespace shiftscope
