#include "scene/chart.hpp"

#include <algorithm>
#include <cmath>

#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr Font kTickFont{Face::Mono, kSmallType};
constexpr Font kWordsFont{Face::Sans, kSmallType};

/// The smallest of 1, 2, 5, 10, 20, … that gives at most `most` ticks.
Index tickStep(double range, Index most) {
  for (Index power = 1;; power *= 10) {
    for (const Index factor : {1, 2, 5}) {
      if (range / real(power * factor) <= real(std::max<Index>(most, 1))) return power * factor;
    }
  }
}

/// Returns the height, which is more than a line where the items do not fit into one.
double drawLegendItems(Sketch& sketch, const Rect& area, const std::vector<LegendItem>& legend) {
  constexpr double kLine = 18;
  Point at{area.x, area.y + kLine / 2};
  for (const LegendItem& item : legend) {
    if (at.x > area.x && at.x + 26 + textWidth(item.words, kWordsFont) > area.right())
      at = {area.x, at.y + kLine};
    if (item.sample == LegendItem::Sample::Bar) {
      sketch.fill({at.x + 6, at.y - 6, 12, 12}, item.color, 2);
    } else {
      sketch.line({at, {at.x + 20, at.y}},
                  {item.color, 2, item.sample == LegendItem::Sample::Dashes});
    }
    if (item.sample == LegendItem::Sample::Marker)
      drawMarker(sketch, {at.x + 10, at.y}, item.series, item.color);
    at.x = sketch
               .text({at.x + 25, at.y}, item.words, kWordsFont, sketch.palette.ink, Align::Left,
                     area.w - 25)
               .right() +
           14;
  }
  return at.y + kLine / 2 - area.y;
}

}  // namespace

Chart::Chart(Sketch& sketch, const Rect& area, std::string_view title, Axis x, Axis y,
             const std::vector<LegendItem>& legend)
    : x_(std::move(x)), y_(std::move(y)) {
  const Palette& palette = sketch.palette;
  double top =
      area.y + sketch.paragraph(area, title, {Face::SansBold, kSmallType}, palette.muted) + 4;
  top += drawLegendItems(sketch, {area.x, top, area.w, 0}, legend);
  sketch.text({area.x, top + 9}, y_.name, kWordsFont, palette.muted, Align::Left, area.w);
  top += 26;

  const double height = std::max(area.bottom() - top - 38, 20.0);
  const Index y_step = tickStep(std::max(y_.high - y_.low, 1.0), fitting(height, 30));
  y_.high = std::max(std::ceil(y_.high / real(y_step)), 1.0) * real(y_step);
  x_.high = std::max(x_.high, x_.low + 1);
  const double left =
      textWidth(grouped(std::llround(std::max(y_.high, -10 * y_.low))), kTickFont) + 10;
  const double tick_width = textWidth(grouped(std::llround(x_.high)), kTickFont);
  plot_ = {area.x + left, top, area.w - left - tick_width / 2, height};

  for (auto tick = static_cast<Index>(std::ceil(y_.low / real(y_step))) * y_step;
       real(tick) <= y_.high; tick += y_step) {
    const double level = std::round(at(0, real(tick)).y) + 0.5;
    sketch.line({{plot_.x, level}, {plot_.right(), level}},
                {tick == 0 ? palette.muted : palette.passed.edge, 1});
    sketch.text({plot_.x - 7, level}, grouped(tick), kTickFont, palette.muted, Align::Right);
  }
  const Index x_step = tickStep(x_.high - x_.low, fitting(plot_.w, tick_width + 14));
  for (auto tick = static_cast<Index>(std::ceil(x_.low / real(x_step))) * x_step;
       real(tick) <= x_.high; tick += x_step) {
    const double place = at(real(tick), 0).x;
    sketch.line({{place, plot_.bottom()}, {place, plot_.bottom() + 4}}, {palette.muted, 1});
    if (place - tick_width / 2 >= area.x)
      sketch.text({place, plot_.bottom() + 14}, grouped(tick), kTickFont, palette.muted,
                  Align::Centre);
  }
  sketch.text({plot_.centre().x, plot_.bottom() + 31}, x_.name, kWordsFont, palette.muted,
              Align::Centre, plot_.w);
}

Point Chart::at(double x, double y) const {
  return {plot_.x + plot_.w * (x - x_.low) / (x_.high - x_.low),
          plot_.bottom() - plot_.h * std::min((y - y_.low) / (y_.high - y_.low), 1.0)};
}

Rect Chart::bar(double from, double to, double value) const {
  const Point corner = at(from, value);
  const double width = at(to, 0).x - corner.x;
  const double gap = width > 4 ? width * 0.12 : 0;
  return {corner.x + gap, corner.y, width - 2 * gap, plot_.bottom() - corner.y};
}

void drawMarker(Sketch& sketch, Point at, Index series, Color color, double radius) {
  const double reach = radius * 1.3;
  if (series % 4 < 2) {
    sketch.fill({at.x - radius, at.y - radius, 2 * radius, 2 * radius}, color,
                series % 4 == 0 ? radius : 0);
  } else if (series % 4 == 2) {
    sketch.add(
        Path{{{at.x, at.y - reach}, {at.x + reach, at.y + radius}, {at.x - reach, at.y + radius}},
             {},
             color});
  } else {
    sketch.add(Path{
        {{at.x, at.y - reach}, {at.x + reach, at.y}, {at.x, at.y + reach}, {at.x - reach, at.y}},
        {},
        color});
  }
}

}  // namespace shiftscope
