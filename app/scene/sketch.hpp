// Builds a Scene from the few kinds of things that all pictures are made of.
#pragma once

#include <string>
#include <string_view>

#include "scene/palette.hpp"
#include "scene/scene.hpp"

namespace shiftscope {

inline constexpr double kUnlimited = 1e9;
inline constexpr double kSmallType = 13;
inline constexpr double kHeadingHeight = 22;
inline constexpr double kCardGap = 10;
inline constexpr double kCardPadding = 16;

class Sketch {
 public:
  Sketch(const Palette& colours, double width, double height);

  template <class Kind>
  void add(Kind shape) {
    scene.shapes.emplace_back(std::move(shape));
  }
  void fill(const Rect& rect, Color color, double radius = 0) { add(Box{rect, radius, color}); }
  void card(const Rect& rect);
  void line(std::vector<Point> points, Pen pen) { add(Path{std::move(points), pen}); }
  /// A head at `tip`, pointing away from `from`.
  void arrowHead(Point from, Point tip, Color color, double size = 7);
  void hotspot(Hotspot spot) { scene.hotspots.push_back(std::move(spot)); }

  /// One line, centred on `at.y`. Wider than `max_width`, it is set smaller and at last cut with
  /// "…".
  Rect text(Point at, std::string_view words, Font font, Color color, Align align = Align::Left,
            double max_width = kUnlimited);
  /// Wrapped from the top left corner of `area`, whatever its height; returns the height used.
  double paragraph(const Rect& area, std::string_view words, Font font, Color color);
  /// Notes in small type, each wrapped, that end at the bottom of `area`.
  void footnotes(const Rect& area, const std::vector<std::string_view>& notes);
  Rect heading(Point corner, std::string_view words, double max_width);

  /// A box in a tone with its text centred.
  void cell(const Rect& rect, std::string_view words, Tone tone, bool strong = false,
            Part part = Part::Cell, Index index = 0);

  /// A tick for a match or a cross for a mismatch, on a cell's corner and so clear of its symbol.
  void badge(const Rect& cell, Tone tone);

  const Palette& palette;
  Scene scene;
  /// The type that small print is planned for. Paper takes less than a screen.
  double small_type = kSmallType;
};

/// Cut with "…" if it is wider than `max_width`.
std::string shortened(std::string_view words, Font font, double max_width);
std::vector<std::string> wrap(std::string_view words, Font font, double width);
double footnotesHeight(const std::vector<std::string_view>& notes, double width);
constexpr double lineHeight(Font font) { return font.size * 1.36; }

}  // namespace shiftscope
