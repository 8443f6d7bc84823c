#include "scene/stage/overview.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace shiftscope {
namespace {

/// Neighbouring pixels with hits are joined, so a text full of matches is a few boxes.
void drawHits(Sketch& sketch, const Rect& strip, const HitSet& hits, Index length, Span range,
              Color color) {
  const Index parts = std::min(fitting(strip.w, 3), length);
  const double width = strip.w / real(parts);
  Index run = 0;
  for (Index part = 0; part <= parts; ++part) {
    const Index begin = std::max(part * length / parts, range.begin);
    if (part < parts && hits.countIn(begin, std::min((part + 1) * length / parts, range.end)) > 0) {
      ++run;
    } else if (run > 0) {
      const double left = std::round(strip.x + real(part - run) * width);
      sketch.fill({left, strip.y, std::round(real(run) * width), strip.h}, color);
      run = 0;
    }
  }
}

}  // namespace

void drawOverview(Sketch& sketch, const Columns& columns, double y, const Frame& frame,
                  bool concealed) {
  const Palette& palette = sketch.palette;
  const Text& text = frame.upper.symbols;
  const Index length = std::max<Index>(text.size(), 1);
  const Rect strip{columns.left(columns.first), y + 16,
                   std::floor(columns.right() - columns.left(columns.first)), 12};
  const Index shown = std::max<Index>(std::min(columns.end(), text.size()) - columns.first, 0);
  std::string caption =
      fmt::format("Showing {} of {}", grouped(shown), counted(text.size(), "symbol"));
  if (const Record* record = text.recordAt(frame.shift)) {
    caption +=
        fmt::format(" · shift {} in record {}", grouped(frame.shift - record->start), record->name);
  }
  sketch.text({strip.x, y + 5}, caption, {Face::Sans, kSmallType}, palette.muted, Align::Left,
              strip.w);
  sketch.add(Box{strip, 0, palette.well, {palette.border}});
  if (frame.matches != nullptr) {
    drawHits(sketch, strip, *frame.matches, length, {0, frame.found_below}, palette.match.edge);
    if (!concealed)
      drawHits(sketch, strip.inset(0, 4), *frame.matches, length, {frame.found_below, length},
               mix(palette.well, palette.match.edge, 0.55));
    sketch.hotspot({strip.inset(0, -4), Action::Overview, length, 0,
                    "The whole text and its matches. Click or drag to go there."});
  }
  const double width = std::max(strip.w * real(shown) / real(length), 5.0);
  const double left =
      std::min(strip.x + strip.w * real(columns.first) / real(length), strip.right() - width);
  sketch.add(Box{{left, strip.y - 2, width, strip.h + 4}, 2, {}, {palette.accent, 2}});
}

}  // namespace shiftscope
