#include "views/linearity_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "scene/blocks/blocks.hpp"
#include "scene/blocks/grid.hpp"
#include "scene/chart.hpp"
#include "scene/stage/stage.hpp"
#include "scene/words/commentary.hpp"

namespace shiftscope {
namespace {

constexpr Index kPlottedSteps = 240;

/// The matched length as a staircase up to `position`. Steps still to come can be clicked too.
void drawLevels(Sketch& sketch, const Rect& area, const Trace& trace, Index position) {
  const Palette& palette = sketch.palette;
  const Potential names = trace.algorithm().potential.value_or(Potential{});
  const Index first = std::max<Index>(
      std::min(following(position, kPlottedSteps), trace.size() - kPlottedSteps), 0);
  const Index last = std::min(first + kPlottedSteps, trace.last().index);
  const std::vector<Level> all = levels(trace, first, last);
  const int base = names.are_places ? trace.input().base : 0;
  const Index highest =
      base + (trace.m() <= 12 ? trace.m() : std::ranges::max(all, {}, &Level::length).length + 1);
  const Index lowest =
      names.are_places && !trace.tables().front()->info().holds_borders ? base - 1 : 0;
  const Chart chart(
      sketch, area, fmt::format("{} rises by at most 1 for each symbol", names.search),
      {"step", real(first), real(last)},
      {names.are_places ? "the place in P to compare next" : "symbols matched", real(lowest),
       real(highest)},
      {{fmt::format("{} in preprocessing", names.preprocess), palette.series[3],
        LegendItem::Sample::Dashes},
       {fmt::format("{} in the search", names.search), palette.series[0], LegendItem::Sample::Line},
       {"a fall", palette.differ.edge, LegendItem::Sample::Marker, 3}});
  std::array<std::vector<Point>, 2> lines;
  std::vector<Point> falls;
  Point now;
  for (const Level& level : all) {
    const Point point = chart.at(real(level.step), real(level.variable));
    const double half = chart.plot().w / real(last - first) / 2;
    sketch.hotspot({{point.x - half, chart.plot().y, 2 * half, chart.plot().h},
                    Action::Seek,
                    level.step,
                    0,
                    "Go to step " + grouped(level.step)});
    if (level.step > position) continue;
    auto& line = lines[level.step < trace.searchStart() ? 0 : 1];
    if (!line.empty() && line.back().y != point.y) {
      if (line.back().y < point.y) falls.push_back(point);
      line.push_back({point.x, line.back().y});
    }
    line.push_back(now = point);
  }
  sketch.line({{now.x, chart.plot().y}, {now.x, chart.plot().bottom()}}, {palette.focus.edge, 1});
  if (lines[0].size() > 1) sketch.line(lines[0], {palette.series[3], 2.2, true});
  if (lines[1].size() > 1) sketch.line(lines[1], {palette.series[0], 2.2});
  for (const Point& fall : falls) drawMarker(sketch, fall, 3, palette.differ.edge, 3.5);
  drawMarker(sketch, now, 0, palette.focus.edge);
}

/// Rises, falls and comparisons as bars on the scale of 2n.
void drawAccount(Sketch& sketch, const Rect& area, const Tally& tally, bool searching) {
  const Palette& palette = sketch.palette;
  const char* letter = searching ? "n" : "m";
  sketch.heading({area.x, area.y}, searching ? "The search so far" : "Preprocessing so far",
                 area.w);
  struct Row {
    std::string words;
    Index value;
    Index limit;
    Color color;
  };
  const std::array rows{
      Row{fmt::format("rises {} ≤ {} = {}", grouped(tally.rises), letter, grouped(tally.symbols)),
          tally.rises, tally.symbols, palette.series[0]},
      Row{fmt::format("falls {} ≤ rises", grouped(tally.falls)), tally.falls, tally.rises,
          palette.differ.edge},
      Row{fmt::format("comparisons {} ≤ {} + falls ≤ 2{} = {}", grouped(tally.comparisons), letter,
                      letter, grouped(2 * tally.symbols)),
          tally.comparisons, 2 * tally.symbols, palette.accent}};
  // On a phone each bar is under its words.
  const double words_width = area.w < 400 ? 0 : area.w * 0.56;
  const double unit = (area.w - words_width) / real(std::max<Index>(2 * tally.symbols, 1));
  double y = area.y + kHeadingHeight + 8;
  for (const Row& row : rows) {
    sketch.text({area.x, y}, row.words, {Face::Sans, 14}, palette.ink, Align::Left,
                words_width > 0 ? words_width - 10 : area.w);
    y += words_width > 0 ? 0 : 18;
    sketch.add(Box{{area.x + words_width, y - 6, real(row.limit) * unit, 12},
                   2,
                   palette.well,
                   {palette.plain.edge}});
    if (row.value > 0)
      sketch.fill({area.x + words_width, y - 6, real(row.value) * unit, 12}, row.color, 2);
    y += 20;
  }
}

/// The prefix, and under its end each of its borders in turn.
void drawChain(Sketch& sketch, const Rect& area, const Trace& trace, Index length) {
  const Table& table = *trace.tables().front();
  const SymbolView pattern = trace.problem().pattern;
  if (length <= 0) {
    sketch.paragraph(area, "Point at a filled entry to see all the borders of its prefix.",
                     {Face::Sans, 13.5}, sketch.palette.muted);
    return;
  }
  std::vector<Index> chain = borderChain(trace.input().pattern, length);
  chain.insert(chain.begin(), length);
  const std::string whole = quote(pattern.substr(0, length));
  std::string title =
      chain.size() > 1 ? whole + " and all its borders:" : whole + " has no border:";
  for (std::size_t k = 0; k < chain.size() && k < 5; ++k) {
    const Index next = k + 1 < chain.size() ? chain[k + 1] : 0;
    title += table.info().holds_borders
                 ? fmt::format(" {} = {}{}", table.nameOf({0, chain[k] - 1}),
                               number(table.shown(next)), next > 0 ? "," : "")
                 : fmt::format(" {}", next);
  }
  sketch.heading({area.x, area.y}, title + (chain.size() > 5 ? " …" : ""), area.w);
  Columns columns = fitColumns(area.x, area.w, length, 32);
  columns.first = std::max<Index>(length - columns.count, 0);
  const double row =
      std::floor(std::clamp((area.h - kHeadingHeight) / real(std::ssize(chain)), 19.0, 28.0));
  const Index shown = std::min<Index>(std::ssize(chain), fitting(area.h - kHeadingHeight + 3, row));
  for (Index k = 0; k < shown; ++k) {
    const double y = area.y + kHeadingHeight + real(k) * row;
    const Index start = length - chain[k];
    drawRowName(sketch, columns, y + row / 2 - 1,
                number(chain[k]) + (k + 1 == shown && shown < std::ssize(chain) ? " …" : ""));
    for (Index column = std::max(start, columns.first); column < length; ++column) {
      sketch.cell(columns.cell(column, y, row - 3), glyph(pattern[column - start]),
                  k == 0 ? Tone::Plain : Tone::Source);
    }
    drawOverflow(sketch, columns, y + row / 2 - 1, start, length);
  }
}

}  // namespace

Scene layOutLinearity(const Study& study, Index position, const Look& look) {
  const Trace& trace = study.trace;
  Frame frame = trace.frame(position);
  const bool narrow = look.width < kPhoneWidth;
  // On a phone the chart comes first, since it is what this tab is for.
  constexpr double kPlotOnPhone = 270;
  const Rect left{0, narrow ? kPlotOnPhone + kCardGap : 0,
                  narrow ? look.width : std::round(look.width * 0.56), look.height};
  Rect area = left.inset(kCardPadding, 12);
  const StagePlan plan = planStage(trace, trace.frame(trace.size()), trace.algorithm().room, area.x,
                                   area.w, look.height < 600 ? 32 : 42);
  const double words = explanationHeight(area.w, 14.5);

  const Table& table = *trace.tables().front();
  // π and F at place j are about the first j + 1 symbols, and next about the first j. `chain` is
  // the length of that prefix, for the entry under the pointer or else the lit one.
  const Index offset = table.info().holds_borders ? 0 : 1;
  const auto lit = std::ranges::find(frame.lit, &table, &Lit::table);
  Index chain = lit == frame.lit.end() ? 0 : lit->entry.place + 1 - offset;
  if (look.chain > 0 && look.chain <= table.info().places &&
      table.valueAt({0, look.chain - 1}, position)) {
    chain = look.chain - offset;
    frame.lit = {{&table, {0, look.chain - 1}, Tone::Focus, {}}};
  }
  if (offset == 0) {
    for (const Index border : borderChain(trace.input().pattern, chain))
      frame.lit.push_back({&table, {0, border - 1}, Tone::Source, {}});
  }
  Look brief = look;
  brief.brief = true;
  const Block block = tableBlock(trace, table, frame, brief, 28);
  const double table_top = area.y + plan.height + words + 4;
  const double chain_top = table_top + block.height + 8;
  const double bottom = std::max(look.height, chain_top + kHeadingHeight + 3 * 22 + 12);

  const double account_height = narrow ? 224 : 150;
  const Rect plot = narrow ? Rect{0, 0, look.width, kPlotOnPhone}
                           : Rect{left.w + kCardGap, 0, look.width - left.w - kCardGap,
                                  bottom - account_height - kCardGap};
  const Rect account{plot.x, (narrow ? bottom : plot.bottom()) + kCardGap, plot.w, account_height};
  Sketch sketch(*look.palette, look.width, account.bottom());
  sketch.scene.description = frame.explanation();
  sketch.card({0, left.y, left.w, bottom - left.y});
  drawStage(sketch, trace, frame, plan, area.y, look);
  drawExplanation(sketch, {area.x, area.y + plan.height + 4, area.w, words}, frame.headline,
                  frame.reason, frame.mood, 14.5);
  flow({block}, {area.x, table_top}, area.w, &sketch, true);
  drawChain(sketch, {area.x, chain_top, area.w, bottom - 12 - chain_top}, trace, chain);

  if (narrow) sketch.scene.essential = plot.bottom();
  sketch.card(plot);
  drawLevels(sketch, plot.inset(kCardPadding, 12), trace, position);
  sketch.card(account);
  area = account.inset(kCardPadding, 10);
  if (study.tallies)
    drawAccount(sketch, area, study.tallies->at(position), frame.step.phase == Phase::Search);
  sketch.footnotes(area, {"Each comparison either finishes a symbol or causes a fall, and the "
                          "length cannot fall more often than it has risen."});
  return std::move(sketch.scene);
}

}  // namespace shiftscope
