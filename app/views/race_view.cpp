#include "views/race_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "scene/chart.hpp"
#include "scene/stage/annotations.hpp"
#include "scene/stage/stage.hpp"
#include "scene/words/commentary.hpp"
#include "views/payoff.hpp"
#include "views/totals.hpp"

namespace shiftscope {
namespace {

constexpr double kHeatHeight = 18;
/// Longer runs show the heat of the whole run, which is worked out once.
constexpr Index kLiveHeatSteps = 60'000;

/// One algorithm at the race's clock, which counts tests and not steps, so that no lane gains by
/// telling its work in fewer steps.
struct Lane {
  const Runs& runs;
  Runs::Moment moment;
  const Trace& trace;
  Frame frame;
  /// How often each part of the text has been looked at: so far if `live`, else in the whole run.
  std::vector<Index> heat;
  bool live = true;
};

std::string statusOf(const Lane& lane) {
  const Step& step = lane.moment.step;
  const Index runs = std::ssize(lane.runs.each());
  std::string words = runs > 1 ? fmt::format("keyword {} of {}", lane.moment.run + 1, runs) : "";
  for (const Variable& counter : countersOf(lane.trace, step))
    words += fmt::format("{}{} {}", words.empty() ? "" : "  ·  ", counter.name, counter.value);
  return step.event == Event::Done && lane.moment.run + 1 == runs ? words + "  ·  ✓ finished"
                                                                  : words;
}

std::string titleOf(const Lane& lane) {
  return lane.trace.title() + (lane.runs.each().size() > 1 ? ", once for each keyword" : "");
}

std::string headingOf(const std::vector<Runs>& lanes, Index clock) {
  const auto tests = [](const Runs& lane) { return lane.totals().tests(); };
  const Runs& best = *std::ranges::min_element(lanes, {}, tests);
  const Index most = tests(*std::ranges::max_element(lanes, {}, tests));
  const bool plain = std::ranges::all_of(
      lanes, [&](const Runs& lane) { return tests(lane) == lane.totals().comparisons; });
  const auto amount = [&](Index count) {
    return plain ? counted(count, "comparison")
                 : counted(count, "comparison or its stand-in", "comparisons or their stand-ins");
  };
  if (clock < most)
    return fmt::format(
        fmt::runtime(clock <= tests(best) ? "After {} each"
                                          : "After {} each, or fewer for those that have finished"),
        amount(clock));
  if (most == tests(best)) return fmt::format("Finished: each needed {}", amount(most));
  return fmt::format("Finished: they needed from {} to {}", grouped(tests(best)), amount(most));
}

/// One part for each column where the text fits; otherwise the whole text across the width.
void drawHeat(Sketch& sketch, const Columns& columns, double y, const Lane& lane, double hottest) {
  const Palette& palette = sketch.palette;
  const Index parts = std::ssize(lane.heat);
  const bool by_column = lane.trace.n() <= columns.count && parts == lane.trace.n();
  const double width =
      (columns.right() - columns.left(columns.first)) / real(std::max<Index>(parts, 1));
  drawRowName(sketch, columns, y + kHeatHeight / 2, by_column ? "looks" : "all T");
  for (Index part = 0; part < parts; ++part) {
    const double left = columns.left(columns.first) + real(part) * width;
    const Rect rect = by_column ? columns.cell(part, y, kHeatHeight)
                                : Rect{std::round(left), y,
                                       std::round(left + width) - std::round(left), kHeatHeight};
    // Parts differ in length by one, so the heat is divided by the symbols in this one.
    const Index symbols = ((part + 1) * lane.trace.n() + parts - 1) / parts -
                          (part * lane.trace.n() + parts - 1) / parts;
    const double share = std::min(real(lane.heat[part]) / real(symbols) / hottest, 1.0);
    // Capped so that the count on top keeps its contrast.
    sketch.fill(rect,
                share == 0 ? palette.well
                           : mix(palette.card, palette.differ.edge,
                                 by_column ? 0.1 + 0.36 * share : 0.08 + 0.9 * share),
                by_column ? 3 : 0);
    if (by_column && share > 0)
      sketch.text(rect.centre(), number(lane.heat[part]), {Face::Mono, kSmallType}, palette.ink,
                  Align::Centre, rect.w);
  }
}

/// A phone has the counts under the title.
double laneHead(double width) { return width < kPhoneWidth ? 64 : 29; }

void drawLane(Sketch& sketch, const Columns& columns, const Rect& area, double cell, Lane& lane,
              Index series, double hottest) {
  const Palette& palette = sketch.palette;
  Frame& frame = lane.frame;
  sketch.line({{area.x, area.y + 0.5}, {area.right(), area.y + 0.5}}, {palette.border, 1});
  drawMarker(sketch, {area.x + 6, area.y + 15}, series, palette.series[series]);
  const Rect title = sketch.text({area.x + 18, area.y + 15}, titleOf(lane), {Face::SansBold, 15},
                                 palette.series[series], Align::Left,
                                 area.w < kPhoneWidth ? area.w - 18 : area.w / 2);
  if (area.w < kPhoneWidth) {
    sketch.paragraph({area.x, area.y + 25, area.w, 0}, statusOf(lane), {Face::Sans, kSmallType},
                     palette.ink);
  } else {
    sketch.text({area.right(), area.y + 15}, statusOf(lane), {Face::Sans, 14}, palette.ink,
                Align::Right, area.right() - title.right() - 16);
  }

  const double y = area.y + laneHead(area.w);
  drawHeat(sketch, columns, y + cell + 4, lane, hottest);
  // An index is at a place of the text only while it looks there.
  if (lane.trace.algorithm().indexesText() && frame.focus == kNone) {
    sketch.text({columns.left(columns.first), y + cell / 2}, "In the index: " + frame.aside,
                {Face::Sans, 15}, palette.muted);
    return;
  }
  if (!frame.lower) frame.lower = Strip{"P", lane.trace.problem().pattern, {}};
  drawRowName(sketch, columns, y + cell / 2,
              (frame.shift < 1'000'000 ? "s=" : "") + number(frame.shift));
  drawPattern(sketch, columns, frame, y, cell, 0);
  if (!frame.keywords.empty() && frame.lower->symbols.size() > 0)
    drawBeside(sketch, columns,
               columns.span(frame.shift, frame.shift + frame.lower->symbols.size(), y, cell),
               frame.aside, {Face::Sans, 13.5}, palette.muted);
  if (frame.shift >= columns.end()) {
    sketch.text({columns.right() - 4, y + cell / 2},
                counted(frame.shift - columns.end() + 1, "symbol") + " further on",
                {Face::Sans, 13.5}, palette.muted, Align::Right);
  }
  for (Index column = columns.first; column < columns.end(); ++column) {
    const Tone tone = toneAt(frame.pairs, column - frame.shift);
    if (tone == Tone::Differ) sketch.badge(columns.cell(column, y, cell), tone);
  }
}

}  // namespace

Scene layOutRace(const Study& study, Index clock, const Look& look) {
  const Trace& first = study.lanes.front().first();
  const Index n = first.n();
  std::vector<Lane> lanes;
  double hottest = 1;
  Index slowest = n;
  for (std::size_t k = 0; k < study.lanes.size(); ++k) {
    const Runs& runs = study.lanes[k];
    const Runs::Moment now = runs.atTests(clock);
    const Trace& trace = runs.each()[now.run];
    const Index parts = std::ssize(study.heat[k]);
    const bool live = std::ranges::all_of(
        study.lanes, [](const Runs& lane) { return lane.steps() <= kLiveHeatSteps; });
    lanes.push_back({runs, now, trace, trace.frame(now.step.index),
                     live ? runs.looksUntil(now, parts) : study.heat[k], live});
    // One scale for all lanes and the whole run, so that a colour keeps its meaning.
    for (const Index count : study.heat[k])
      hottest = std::max(hottest, real(count) * real(parts) / real(n));
    if (!trace.algorithm().indexesText())
      slowest = std::min(slowest, lanes.back().frame.step.shift);
  }

  const Rect area = Rect{0, 0, look.width, look.height}.inset(kCardPadding, 12);
  const std::string strips = fmt::format(
      "The strip under each pattern shows how often each text symbol was looked at {}: stronger is "
      "more often, blank is never.",
      lanes.front().live ? "so far" : "in the whole run");
  const std::string payoff = payoffNote(study.lanes);
  const std::vector<std::string_view> notes{payoff, kWhatIsCompared, strips};
  const double footer = footnotesHeight(notes, area.w) + 10;
  const double heading = area.w < kPhoneWidth ? 46 : 24;
  const double count = real(std::ssize(lanes));
  const Index total = std::max(n, study.trace.longestPattern()) + 2;
  Columns columns = fitColumns(area.x, area.w, total, 50);
  columns.first =
      look.firstShown(Action::ScrollText, following(slowest, columns.count), columns.count, total);
  // A lane is its title, its pattern and its heat. The cells share the height that is left.
  const double fixed = laneHead(area.w) + 4 + kHeatHeight + 9;
  const double cell = std::floor(
      std::clamp((area.h - footer - kRulerHeight - heading - 10 - count * fixed) / (count + 1),
                 26.0, std::max(columns.pitch - 4, 30.0)));
  const double lanes_top = area.y + heading + kRulerHeight + cell + 10;
  const double pitch = std::floor(
      std::clamp((area.bottom() - footer - lanes_top) / count, fixed + cell, fixed + cell + 26));
  const double height = std::max(look.height, lanes_top + count * pitch + footer + 12);

  Sketch sketch(*look.palette, look.width, height);
  sketch.card({0, 0, look.width, height});
  sketch.scene.essential = lanes_top + (area.w < kPhoneWidth ? 1 : count) * (fixed + cell);
  sketch.scene.description = headingOf(study.lanes, clock);
  sketch.paragraph({area.x, area.y - 2, area.w, 0}, sketch.scene.description,
                   {Face::SansBold, area.w < kPhoneWidth ? 14.0 : 16.0}, look.palette->ink);
  if (total > columns.count)
    sketch.hotspot({area, Action::ScrollText, columns.first, total - columns.count});
  drawText(sketch, columns, area.y + heading, cell, first.input());
  for (Index k = 0; k < std::ssize(lanes); ++k) {
    sketch.scene.description += fmt::format(". {}: {}", titleOf(lanes[k]), statusOf(lanes[k]));
    drawLane(sketch, columns, {area.x, lanes_top + real(k) * pitch, area.w, pitch}, cell, lanes[k],
             k, hottest);
  }
  sketch.footnotes({area.x, 0, area.w, height - 12}, notes);
  return std::move(sketch.scene);
}

}  // namespace shiftscope
