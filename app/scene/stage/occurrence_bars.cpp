#include "scene/stage/occurrence_bars.hpp"

#include <algorithm>
#include <cmath>

namespace shiftscope {
namespace {

/// Each takes the first row that is free, so an earlier one never moves.
std::vector<Index> rowsOf(const std::vector<Occurrence>& found) {
  std::vector<Index> free_from;
  std::vector<Index> rows;
  for (const Occurrence& one : found) {
    const auto free =
        std::ranges::find_if(free_from, [&](Index from) { return from <= one.begin; });
    rows.push_back(free - free_from.begin());
    (free == free_from.end() ? free_from.emplace_back() : *free) = one.end;
  }
  return rows;
}

void drawBar(Sketch& sketch, const Columns& columns, double y, const Frame& frame,
             const Occurrence& one) {
  const Palette& palette = sketch.palette;
  const bool latest = frame.reports(one);
  const Rect bar = columns.span(one.begin, one.end, y, kBarPitch - 2).inset(0.5, 0);
  // A bar that goes on out of sight must not pass for a shorter keyword.
  const bool cut = !columns.shows(one.begin) || !columns.shows(one.end - 1);
  sketch.add(
      Box{bar, cut ? 0.0 : 7.0, palette.match.fill, {palette.match.edge, latest ? 2.2 : 1, cut}});
  for (Index column = std::max(one.begin, columns.first); column < std::min(one.end, columns.end());
       ++column) {
    sketch.text({columns.middle(column), bar.centre().y - 0.5},
                glyph(frame.keywords[one.keyword][column - one.begin]),
                {latest ? Face::MonoBold : Face::Mono, kSmallType}, palette.ink, Align::Centre,
                columns.pitch - 4);
  }
  drawOverflow(sketch, columns, bar.centre().y, one.begin, one.end);
}

}  // namespace

Index barRows(const Frame& ending) {
  constexpr Index kMeasured = 120;
  constexpr Index kMostRows = 4;
  if (ending.keywords.empty()) return 0;
  if (ending.upper.symbols.size() > kMeasured) return kMostRows - 1;
  const std::vector<Index> rows = rowsOf(ending.occurrences(0, kMeasured));
  return rows.empty() ? 1 : std::min(std::ranges::max(rows) + 1, kMostRows);
}

void drawOccurrenceBars(Sketch& sketch, const Columns& columns, double bottom, Index rows,
                        const Frame& frame) {
  if (frame.keywords.empty()) return;
  const std::vector<Occurrence> found = frame.occurrences(columns.first, columns.end());
  if (found.empty()) return;
  const std::vector<Index> placed = rowsOf(found);
  const Index drawn = std::ranges::max(placed) < rows ? rows : rows - 1;
  const auto top_of = [&](Index row) {
    return std::round(bottom - real(row + 1) * kBarPitch) + 0.5;
  };
  std::map<Index, Index> left_out;
  for (std::size_t k = 0; k < found.size(); ++k) {
    if (placed[k] < drawn) {
      drawBar(sketch, columns, top_of(placed[k]), frame, found[k]);
    } else if (columns.shows(found[k].end - 1)) {
      ++left_out[found[k].end - 1];
    }
  }
  drawRowName(sketch, columns, top_of(0) + 7, "found");
  if (!left_out.empty()) drawRowName(sketch, columns, top_of(drawn) + 7, "more");
  for (const auto& [column, count] : left_out) {
    sketch.text({columns.middle(column), top_of(drawn) + 7}, "+" + number(count),
                {Face::MonoBold, kSmallType}, sketch.palette.match.words, Align::Centre,
                columns.pitch - 1);
  }
}

}  // namespace shiftscope
