#include "scene/stage/columns.hpp"

#include <algorithm>
#include <cmath>

#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

void drawCaptions(Sketch& sketch, const Columns& columns, double y,
                  const std::vector<std::pair<Index, Cell>>& captioned) {
  constexpr Font kFont{Face::SansBold, 13};
  for (std::size_t k = 0; k < captioned.size(); ++k) {
    const auto& [column, cell] = captioned[k];
    const double x = columns.middle(column);
    const double width = textWidth(cell.caption, kFont);
    const auto crowded = [&](std::size_t other) {
      return other < captioned.size() &&
             std::abs(columns.middle(captioned[other].first) - x) <
                 (width + textWidth(captioned[other].second.caption, kFont)) / 2 + 6;
    };
    // A caption's first symbol is its sign, which is enough where there is no room for words.
    const bool short_form =
        crowded(k - 1) || crowded(k + 1) || x + width / 2 > columns.right() + kOverflowMargin;
    sketch.text({x, y}, short_form ? cell.caption.substr(0, cell.caption.find(' ')) : cell.caption,
                kFont, sketch.palette.of(cell.tone).words, Align::Centre);
  }
}

/// A number that is too long for its cell keeps its last digits.
std::string endOf(const std::string& digits, double width, double size) {
  const auto most = static_cast<std::size_t>(std::max<Index>(fitting(width - 3, 0.6 * size), 2));
  const bool is_number = digits.find_first_not_of("0123456789") == std::string::npos;
  return digits.size() <= most || !is_number ? digits
                                             : "…" + digits.substr(digits.size() - most + 1);
}

}  // namespace

Rect Columns::span(Index begin, Index stop, double y, double height) const {
  begin = std::max(begin, first);
  stop = std::min(stop, end());
  return begin < stop ? Rect{left(begin), y, real(stop - begin) * pitch - gap(), height} : Rect{};
}

Columns fitColumns(double x, double width, Index total, double widest, double narrowest) {
  constexpr double kScrollingPitch = 28;
  const double available = width - kGutter - kOverflowMargin;
  double pitch = std::min(available / real(std::max<Index>(total, 1)), std::max(widest, narrowest));
  if (pitch < narrowest) pitch = std::max(kScrollingPitch, narrowest);
  // Whole pixels give equal cells. Narrow ones cannot spare the fraction.
  if (pitch > 24) pitch = std::floor(pitch);
  return {x, pitch, 0, std::max<Index>(fitting(available, pitch), 1)};
}

Columns withLead(Columns columns) {
  columns.x += columns.pitch;
  columns.count = std::max<Index>(columns.count - 1, 1);
  columns.lead = true;
  return columns;
}

void drawRuler(Sketch& sketch, const Columns& columns, double y, Index length, int base,
               Index focus) {
  const Index stop = std::min(columns.end(), length);
  // The column that leads is number 0.
  if (columns.lead) base = 1;
  const double size = columns.pitch >= 56   ? 15
                      : columns.pitch >= 26 ? kSmallType
                                            : std::max(sketch.small_type, 11.0);
  const double need = real(std::ssize(number(stop))) * size * 0.6 + 4;
  // Every position is numbered, or every 2nd, 5th or 10th: the first at which the numbers stay
  // apart.
  Index every = 1;
  for (const Index candidate : {2, 5, 10})
    every = real(every) * columns.pitch < need ? candidate : every;
  const bool marks_focus = columns.shows(focus);
  for (Index column = columns.first - (columns.lead ? 1 : 0); column < stop; ++column) {
    const bool near_focus = marks_focus && real(std::abs(column - focus)) * columns.pitch < need;
    const Point at{columns.middle(column), y + 8};
    if (at.x + need / 2 > columns.right() + kOverflowMargin + 8) continue;
    if (marks_focus && column == focus) {
      sketch.text(at, number(column + base), {Face::MonoBold, size}, sketch.palette.accent,
                  Align::Centre);
    } else if ((column + base) % every == 0 && !near_focus) {
      sketch.text(at, number(column + base), {Face::Mono, size}, sketch.palette.muted,
                  Align::Centre);
    }
  }
}

void drawRowName(Sketch& sketch, const Columns& columns, double middle, std::string_view name,
                 Font font) {
  sketch.text({columns.x + kGutter - 15 - (columns.lead ? columns.pitch : 0), middle}, name, font,
              sketch.palette.muted, Align::Right, kGutter - 14.5 + columns.indent);
}

void drawOverflow(Sketch& sketch, const Columns& columns, double middle, Index begin, Index stop) {
  constexpr Font kFont{Face::SansBold, kSmallType};
  if (begin < columns.first)
    sketch.text({columns.x + kGutter - 2, middle}, "…", kFont, sketch.palette.muted, Align::Right);
  if (stop > columns.end())
    sketch.text({columns.right() + 3, middle}, "…", kFont, sketch.palette.muted);
}

double drawText(Sketch& sketch, const Columns& columns, double y, double height,
                const Input& input) {
  const SymbolView text = input.problem.text.view();
  const double top = y + kRulerHeight;
  drawRuler(sketch, columns, y, std::ssize(text), input.base, kNone);
  drawRowName(sketch, columns, top + height / 2, "T", {Face::SansBold, 16});
  for (Index i = columns.first; i < std::min<Index>(columns.end(), std::ssize(text)); ++i) {
    sketch.cell(columns.cell(i, top, height), glyph(text[i]), Tone::Plain, false, Part::Upper, i);
  }
  drawOverflow(sketch, columns, top + height / 2, 0, std::ssize(text));
  return kRulerHeight + height;
}

void drawTrack(Sketch& sketch, const Columns& columns, double y, double height,
               const Track& track) {
  drawRowName(sketch, columns, y + height / 2, track.label);
  std::vector<std::pair<Index, Cell>> captioned;
  for (Index column = columns.first - (columns.lead ? 1 : 0);
       column < std::min(columns.end(), track.columns); ++column) {
    Cell cell = track.cell(column);
    if (!track.given)
      cell.text = endOf(cell.text, columns.pitch - columns.gap(), sketch.small_type);
    const Rect rect = columns.cell(column, y, height);
    if (track.given) {
      sketch.text(rect.centre(), cell.text, {Face::Mono, kSmallType}, sketch.palette.muted,
                  Align::Centre, columns.pitch - 5);
    } else {
      sketch.cell(rect, cell.text, cell.tone);
    }
    if (!cell.caption.empty()) captioned.emplace_back(column, cell);
  }
  drawOverflow(sketch, columns, y + height / 2, columns.lead ? columns.first : 0, track.columns);
  drawCaptions(sketch, columns, y + height + 11, captioned);
}

}  // namespace shiftscope
