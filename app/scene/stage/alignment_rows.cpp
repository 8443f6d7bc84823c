#include "scene/stage/alignment_rows.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "scene/stage/annotations.hpp"

namespace shiftscope {
namespace {

/// The number goes in the corner of a wide cell and under the symbol in a narrow one.
void drawNumbered(Sketch& sketch, const Rect& cell, const std::string& symbol,
                  const Comparison& comparison, bool current) {
  const Palette& palette = sketch.palette;
  sketch.cell(cell, "", comparison.equal ? Tone::Equal : Tone::Differ, current);
  const Font font{Face::Sans, cell.h >= 30 ? kSmallType : 10.5};
  const bool wide = cell.w >= 3.4 * font.size;
  const double room = wide ? cell.w - 21 : cell.w - 1;
  std::string digits = number(comparison.number);
  // A long number keeps its last digits; the tooltip has all of them.
  const auto most_digits = static_cast<std::size_t>(fitting(room, 0.62 * font.size));
  if (digits.size() > most_digits && most_digits > 1)
    digits = "’" + digits.substr(digits.size() - most_digits + 1);
  if (wide) {
    const Rect corner = sketch.text({cell.right() - 3, cell.y + font.size * 0.7}, digits, font,
                                    palette.muted, Align::Right, room);
    const double x = std::min(cell.centre().x, corner.x - 8);
    sketch.text({x, cell.centre().y}, symbol, {Face::Mono, cell.h * 0.58}, palette.ink,
                Align::Centre, 2 * std::min(corner.x - x, x - cell.x));
  } else {
    sketch.text({cell.centre().x, cell.y + cell.h * 0.29}, symbol, {Face::Mono, cell.h * 0.46},
                palette.ink, Align::Centre, cell.w - 2);
    sketch.text({cell.centre().x, cell.bottom() - font.size * 0.6}, digits, font, palette.muted,
                Align::Centre, room);
  }
  if (!comparison.equal) sketch.badge(cell, Tone::Differ);
}

std::string verdict(const Alignment& row) {
  std::string words = row.hash ? fmt::format("t = {}  ", *row.hash) : "";
  if (row.outcome == Tone::Match) words += "✓ match";
  if (row.outcome == Tone::Spurious) words += "! spurious hit";
  return words;
}

}  // namespace

void drawAlignmentRows(Sketch& sketch, const Columns& columns, double y, double row,
                       const Trace& trace, const std::vector<Alignment>& rows, Index current_step) {
  const SymbolView pattern = trace.problem().pattern;
  const double height = row - 3;
  for (const Alignment& alignment : rows) {
    const Index s = alignment.shift;
    sketch.hotspot({{columns.x, y, columns.right() - columns.x, row},
                    Action::Seek,
                    alignment.step,
                    0,
                    "Go to shift " + number(s)});
    drawRowName(sketch, columns, y + height / 2, (s < 1'000'000 ? "s=" : "") + number(s));
    for (Index column = std::max(s, columns.first); column < std::min(s + trace.m(), columns.end());
         ++column) {
      const Index place = column - s;
      const Rect cell = columns.cell(column, y, height);
      const auto compared = std::ranges::find(alignment.comparisons, place, &Comparison::place);
      if (compared == alignment.comparisons.end()) {
        sketch.cell(cell, glyph(pattern[place]),
                    place < alignment.known ? Tone::Known : Tone::Passed);
        continue;
      }
      drawNumbered(sketch, cell, glyph(pattern[place]), *compared, compared->step == current_step);
      sketch.hotspot(
          {cell, Action::Seek, compared->step, 0, "Go to comparison " + grouped(compared->number)});
    }
    drawOverflow(sketch, columns, y + height / 2, s, s + trace.m());
    const bool hit = alignment.outcome != Tone::Plain;
    drawBeside(sketch, columns, columns.span(s, s + trace.m(), y, height), verdict(alignment),
               {hit ? Face::SansBold : Face::Sans, 13},
               hit ? sketch.palette.of(alignment.outcome).words : sketch.palette.muted);
    y += row;
  }
}

void drawAlignmentsPanel(Sketch& sketch, const Columns& columns, const Rect& area,
                         const Trace& trace, const Step& step, const Look& look) {
  const Index total = step.counters.alignments;
  const Index count = std::min(fitting(area.h - kHeadingHeight - 4, kAlignmentRow), total);
  const Index first = look.firstShown(Action::ScrollAlignments, total, count, total);
  std::string title = total == 0       ? "No alignments yet"
                      : count == total ? "Alignments so far"
                                       : fmt::format("Alignments {}–{} of {}", grouped(first + 1),
                                                     grouped(first + count), grouped(total));
  if (step.counters.comparisons > 0) title += area.w < 500 ? "" : ", with the comparisons numbered";
  sketch.line({{area.x, area.y + 0.5}, {area.right(), area.y + 0.5}}, {sketch.palette.border, 1});
  sketch.heading({area.x, area.y + 4}, title, area.w);
  const double top = area.y + kHeadingHeight + 6;
  if (count < total) sketch.hotspot({area, Action::ScrollAlignments, first, total - count});
  drawAlignmentRows(sketch, columns, top, kAlignmentRow, trace,
                    alignments(trace, first, count, step.index), step.index);
  if (count == total) return;
  const Rect bar{area.right() + 3, top, 8, area.bottom() - top};
  const double thumb = std::max(bar.h * real(count) / real(total), 20.0);
  sketch.fill(bar, sketch.palette.well, 4);
  sketch.fill({bar.x, bar.y + (bar.h - thumb) * real(first) / real(total - count), bar.w, thumb},
              sketch.palette.muted, 4);
  sketch.hotspot({bar.inset(-4, 0), Action::AlignmentsBar, total - count});
}

}  // namespace shiftscope
