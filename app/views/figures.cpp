#include "views/figures.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "scene/blocks/grid.hpp"
#include "scene/blocks/rows.hpp"
#include "scene/blocks/tree.hpp"
#include "scene/stage/alignment_rows.hpp"
#include "scene/stage/lattice.hpp"
#include "scene/stage/occurrence_bars.hpp"

namespace shiftscope {
namespace {

constexpr double kFigureWidth = 1'600;
constexpr double kRow = 35;
constexpr Index kMostRows = 60;
constexpr Index kMostBands = 12;

/// The text with the frame's rows of values under it, wrapped into bands that end at the pattern.
double drawTracksFigure(Sketch& sketch, const Trace& trace, const Frame& frame) {
  Index digits = 1;
  for (const Track& track : frame.tracks) digits = std::max(digits, track.digits);
  Columns columns =
      fitColumns(0, kFigureWidth, trace.n(), 42, std::max(30.0, real(digits) * 8 + 10));
  if (frame.lattice) columns = withLead(columns);
  const Index most_bands = std::clamp<Index>(
      2 * kMostRows / std::max<Index>(std::ssize(frame.tracks), 1), 1, kMostBands);
  const Index bands = std::max<Index>((trace.n() + columns.count - 1) / columns.count, 1);
  const Index first = std::max<Index>(
      std::min(std::max(frame.shift, frame.focus) / columns.count + 1, bands) - most_bands, 0);
  const Index bar_rows = barRows(trace.frame(trace.size()));
  double y = 0;
  for (Index band = first; band < std::min(bands, first + most_bands); ++band) {
    columns.first = band * columns.count;
    y += real(bar_rows) * kBarPitch;
    drawOccurrenceBars(sketch, columns, y, bar_rows, frame);
    y += drawText(sketch, columns, y, kRow, trace.input()) + 6;
    const Index rows = std::ssize(frame.tracks);
    if (frame.lattice) drawLattice(sketch, columns, y, kRow - 6, rows, frame, {});
    for (Index row = 0; row < rows && !frame.lattice; ++row)
      drawTrack(sketch, columns, y + real(row) * (kRow - 3), kRow - 6, frame.tracks[row]);
    y += real(rows) * (kRow - 3) + 24;
  }
  return y;
}

Scene finished(Sketch& sketch, double height, std::string description) {
  sketch.scene.height = height;
  sketch.scene.background = sketch.palette.card;
  sketch.scene.description = std::move(description);
  return std::move(sketch.scene);
}

}  // namespace

double drawTablesFigure(Sketch& sketch, const Rect& area, const Trace& trace, const Frame& frame,
                        const Look& look, double row) {
  Look part = look;
  std::vector<Block> whole;
  for (const Table* table : trace.tables())
    whole.push_back(tableBlock(trace, *table, frame, part, row, kMostRows));
  if (std::ranges::all_of(whole, [&](const Block& block) { return block.width <= area.w; })) {
    return flow(whole, {area.x, area.y}, area.w, &sketch);
  }
  // A figure cannot scroll, so a wide table is drawn once for each band, scrolled further each
  // time. The blocks refer to `part`, and see it change.
  double y = area.y;
  for (const Block& block : whole) {
    const double top = y;
    const Index per_band =
        std::max<Index>(fitting(area.w - kGutter - kOverflowMargin, block.pitch), 1);
    const Index columns = fitting(block.width - kGutter - kOverflowMargin, block.pitch);
    for (Index first = 0; first < std::min(columns, kMostBands * per_band); first += per_band) {
      part.scrolled[Action::ScrollTable] = first;
      const double width =
          kGutter + real(std::min(per_band, columns - first)) * block.pitch + kOverflowMargin;
      y += flow({block}, {area.x, y}, width, &sketch) + kCardGap;
    }
    // Together, the bands hide no column.
    if (columns <= kMostBands * per_band)
      std::erase_if(sketch.scene.hotspots, [&](const Hotspot& spot) {
        return spot.action == Action::ScrollTable && spot.rect.y >= top;
      });
  }
  return y - area.y;
}

Scene layOutTables(const Study& study, Index position, const Look& look) {
  const Trace& trace = study.trace;
  const Frame frame = trace.frame(position);
  Sketch sketch(*look.palette, kFigureWidth, 0);
  if (frame.rows) {
    const Space space{kFigureWidth, real(std::min(frame.rows->count, kMostRows) + 1) * kRow};
    return finished(sketch,
                    flow({rowsBlock(trace, frame, look, space)}, {4, 2}, kFigureWidth, &sketch) + 4,
                    frame.explanation());
  }
  Look whole = look;
  whole.every_link = true;
  const double top = frame.tree
                         ? flow({treeBlock(*frame.tree, whole, {kFigureWidth, kFigureWidth})}, {},
                                kFigureWidth, &sketch) +
                               kCardGap
                         : 0;
  const double height = trace.tables().empty() ? drawTracksFigure(sketch, trace, frame)
                                               : drawTablesFigure(sketch, {0, top, kFigureWidth, 0},
                                                                  trace, frame, look, kRow + 3);
  return finished(sketch, top + height, frame.explanation());
}

Scene layOutAlignments(const Study& study, Index position, const Look& look) {
  const Trace& trace = study.trace;
  Sketch sketch(*look.palette, kFigureWidth, 0);
  const Step step = trace.step(position);
  const std::string description = trace.frame(position).explanation();
  if (!trace.algorithm().counts(&Counters::alignments)) {
    const double height =
        drawTracksFigure(sketch, trace, trace.frame(std::max(position, trace.searchStart())));
    return finished(sketch, height, description);
  }

  constexpr Index kVerdictColumns = 4;
  const Index total = std::max(trace.n(), trace.last().shift + trace.m());
  // A text of one line is shown whole, on a wider figure if need be.
  constexpr double kNarrowest = 26;
  constexpr Index kOneLine = 110;
  if (total <= kOneLine)
    sketch.scene.width = std::max(
        kFigureWidth, kGutter + real(total + kVerdictColumns) * kNarrowest + kOverflowMargin);
  Columns columns = fitColumns(0, sketch.scene.width, total + kVerdictColumns, 44, kNarrowest);
  const Index count = std::min<Index>(step.counters.alignments, kMostRows);
  std::vector<Alignment> rows =
      alignments(trace, step.counters.alignments - count, count, position);
  // A long text is cut so that it ends with the latest alignment, and rows that then show nothing
  // go.
  if (total > columns.count && !rows.empty()) {
    const Alignment& latest = rows.back();
    const Index reach = latest.comparisons.empty() || trace.m() < columns.count
                            ? trace.m()
                            : latest.comparisons.back().place + 1;
    columns.first = std::clamp<Index>(latest.shift + reach + kVerdictColumns - columns.count, 0,
                                      total - columns.count);
    std::erase_if(rows, [&](const Alignment& row) {
      const auto in_view = [&](const Comparison& one) {
        return columns.shows(row.shift + one.place);
      };
      return row.comparisons.empty() ? !columns.shows(row.shift)
                                     : std::ranges::none_of(row.comparisons, in_view);
    });
  }
  double y = 0;
  if (total > columns.count || trace.totals().alignments > kMostRows) {
    sketch.heading(
        {0, 0},
        fmt::format("Cut to the part in play: the latest {} of {} so far, in a text of {}",
                    std::ssize(rows), counted(step.counters.alignments, "alignment"),
                    counted(trace.n(), "symbol")),
        kFigureWidth);
    y = kHeadingHeight;
  }
  y += drawText(sketch, columns, y, kRow + 3, trace.input()) + 10;
  drawAlignmentRows(sketch, columns, y, kRow, trace, rows, position);
  return finished(sketch, y + real(std::ssize(rows)) * kRow, description);
}

}  // namespace shiftscope
