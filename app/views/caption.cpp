#include "views/caption.hpp"

#include <algorithm>
#include <cmath>

#include "scene/sketch.hpp"
#include "scene/words/wrapping.hpp"
#include "text/typesetter.hpp"

namespace shiftscope {
namespace {

constexpr double kNarrowScreen = 640;

double sideMargin(double width) { return width < kNarrowScreen ? 12 : 20; }

/// Returns where they end.
double drawRows(Sketch& sketch, Point corner, const std::vector<std::string>& rows, Font font) {
  for (const std::string& row : rows) {
    sketch.text({corner.x, corner.y + lineHeight(font) / 2}, row, font, sketch.palette.ink);
    corner.y += lineHeight(font);
  }
  return corner.y;
}

}  // namespace

Scene layOutTitle(std::string_view title, std::string_view details, const Palette& palette,
                  double width) {
  constexpr double kLowest = 46;
  constexpr std::size_t kMostRows = 2;
  const double margin = sideMargin(width);
  const bool narrow = width < kNarrowScreen;
  Sketch sketch(palette, width, 0);
  sketch.scene.background = palette.card;
  double available = width - 2 * margin;
  if (!narrow) {
    available -= margin + sketch
                              .text({width - margin, kLowest / 2}, details, {Face::Sans, 19},
                                    palette.muted, Align::Right, width / 2)
                              .w;
  }
  Font font{Face::SansBold, 24};
  if (narrow || textWidth(std::string(title), font) > available) font.size = 19;
  std::vector<std::string> rows = wrapWhole(title.substr(0, 2'000), font, available);
  // From the back of a room, a title that is cut reads better than one in small type.
  if (rows.size() > kMostRows) {
    sketch.scene.cut.emplace_back(title);
    rows.resize(kMostRows);
    rows.back() = shortened(rows.back() + "…", font, available);
  }
  const double padding = narrow ? 6 : (kLowest - lineHeight(font)) / 2;
  double y = drawRows(sketch, {margin, padding}, rows, font);
  if (narrow) {
    sketch.text({margin, y + 10}, details, {Face::Sans, 15}, palette.muted, Align::Left, available);
    y += 20;
  }
  sketch.scene.height = std::max(std::round(y + padding), kLowest);
  sketch.fill({margin, sketch.scene.height - 1, width - 2 * margin, 1}, palette.border);
  return std::move(sketch.scene);
}

Scene layOutCaption(std::string_view caption, const std::vector<Stop>& stops,
                    const Palette& palette, Point screen) {
  constexpr double kPadding = 8;
  constexpr double kSmallestCaption = 14;
  const double left = sideMargin(screen.x) + 14;
  const double available = screen.x - left - sideMargin(screen.x);
  Font font{Face::Sans, screen.x < kNarrowScreen ? 17.0 : 21.0};
  const auto tallest = [&] {
    std::size_t rows = 0;
    for (const Stop& stop : stops)
      rows = std::max(rows, wrapWhole(stop.caption, font, available).size());
    return real(static_cast<Index>(rows)) * lineHeight(font);
  };
  double height = tallest();
  for (; height > screen.y / 5 && font.size > kSmallestCaption; height = tallest()) font.size -= 1;
  Sketch sketch(palette, screen.x, height > 0 ? std::ceil(height) + 2 * kPadding : 0);
  sketch.scene.background = palette.card;
  sketch.scene.description = caption;
  const double bottom =
      drawRows(sketch, {left, kPadding}, wrapWhole(caption, font, available), font);
  if (bottom > kPadding)
    sketch.fill({sideMargin(screen.x), kPadding, 4, bottom - kPadding}, palette.accent, 2);
  return std::move(sketch.scene);
}

}  // namespace shiftscope
