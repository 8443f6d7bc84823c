// A picture as plain data: shapes and single lines of text, placed in logical pixels.
#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "shiftscope/symbols.hpp"
#include "text/font.hpp"

namespace shiftscope {

struct Color {
  std::uint8_t r = 0;
  std::uint8_t g = 0;
  std::uint8_t b = 0;
  /// A colour is either drawn or not; nothing is translucent.
  bool visible = false;
  bool operator==(const Color&) const = default;
};

constexpr Color rgb(std::uint32_t hex) {
  return {static_cast<std::uint8_t>(hex >> 16U), static_cast<std::uint8_t>(hex >> 8U),
          static_cast<std::uint8_t>(hex), true};
}
/// `share` of the way from one colour to the other.
Color mix(Color from, Color to, double share);
/// "1a2b3c".
std::string hexOf(Color color);

constexpr double real(Index value) { return static_cast<double>(value); }
/// How many pieces fit into a length; never less than 0.
constexpr Index fitting(double length, double piece) {
  return length > 0 ? static_cast<Index>(length / piece + 1e-6) : 0;
}

struct Point {
  double x = 0;
  double y = 0;
  bool operator==(const Point&) const = default;
};

struct Rect {
  double x = 0;
  double y = 0;
  double w = 0;
  double h = 0;
  [[nodiscard]] double right() const { return x + w; }
  [[nodiscard]] double bottom() const { return y + h; }
  [[nodiscard]] Point centre() const { return {x + w / 2, y + h / 2}; }
  [[nodiscard]] Rect inset(double dx, double dy) const {
    return {x + dx, y + dy, w - 2 * dx, h - 2 * dy};
  }
  [[nodiscard]] bool holds(Point p) const {
    return p.x >= x && p.x < right() && p.y >= y && p.y < bottom();
  }
  [[nodiscard]] bool meets(const Rect& o) const {
    return x < o.right() && o.x < right() && y < o.bottom() && o.y < bottom();
  }
  /// The smallest rectangle around both; an empty one counts for nothing.
  [[nodiscard]] Rect joined(const Rect& other) const;
  bool operator==(const Rect&) const = default;
};

enum class Align : std::uint8_t { Left, Centre, Right };

struct Pen {
  Color color;
  double width = 1;
  bool dashed = false;
  bool operator==(const Pen&) const = default;
};

/// Says which boxes are the stage's cells, for tests and for dragging the pattern. A `Cell` is any
/// other small box that repeats, which the painter draws once and copies.
enum class Part : std::uint8_t { Other, Cell, Upper, Lower };

struct Box {
  Rect rect;
  double radius = 0;
  Color fill;
  Pen pen;
  Part part = Part::Other;
  /// The index of the symbol in an upper or lower cell.
  Index index = 0;
  bool operator==(const Box&) const = default;
};

struct Label {
  /// As wide as the text and as high as the font's size.
  Rect rect;
  std::string text;
  Font font;
  Color color;
  /// The edge to keep in place where a viewer has to use another font.
  Align align = Align::Left;
  [[nodiscard]] Point anchor() const;
  [[nodiscard]] double baseline() const { return rect.y + 0.86 * rect.h; }
  bool operator==(const Label&) const = default;
};

struct Path {
  std::vector<Point> points;
  Pen pen;
  /// A filled path is closed.
  Color fill;
  /// The four points of a cubic Bézier curve.
  bool curve = false;
  bool operator==(const Path&) const = default;
};

using Shape = std::variant<Box, Label, Path>;

enum class Action : std::uint8_t {
  Seek,              ///< `value` is a step
  Overview,          ///< the rectangle stands for `value` text positions
  ToggleBreakpoint,  ///< `value` is a line
  TableEntry,        ///< `value` is a place, `other` a slot, `table` the table's number
  PickModulus,       ///< `value` is q
  LoadSample,        ///< `value` is a size, `other` a series
  DragPattern,       ///< the pattern, at shift `value`
  Define,            ///< the tip is a term's meaning
  ToggleAlignments,
  AlignmentsBar,  ///< a scroll bar; `value` is the greatest first
  Answer,         ///< where the window puts the field for the answer
  EditLine,       ///< `value` is a line of the edited code
  ScrollText,     ///< for these, `value` is the first on show and `other` the greatest first
  ScrollTable,
  ScrollTableRows,
  ScrollAlignments,
  ScrollTreeLevels,
  ScrollTreeRows,
  ScrollCode,
};

struct Hotspot {
  Rect rect;
  Action action = Action::Seek;
  Index value = 0;
  Index other = 0;
  std::string tip;
  Index table = 0;
  [[nodiscard]] bool scrolls() const { return action >= Action::ScrollText; }
  bool operator==(const Hotspot&) const = default;
};

/// What it is called among the window's controls.
std::string hotspotName(Action action, Index value);

/// A picture that is at most this much higher than its room is made smaller rather than scrolled.
inline constexpr double kAllButFits = 1.12;

struct Scene {
  double width = 0;
  double height = 0;
  Color background;
  std::vector<Shape> shapes;
  /// Later ones lie on top.
  std::vector<Hotspot> hotspots;
  /// The picture in words, for screen readers.
  std::string description;
  /// The distance from one column of the stage to the next.
  double pitch = 0;
  /// How much of the top must be in view without scrolling: the stage and its explanation.
  double essential = 0;
  /// The whole words of each label that had no room, and ends in "…".
  std::vector<std::string> cut{};

  /// Around all that is drawn.
  [[nodiscard]] Rect inkBounds() const;
  /// Whether a part has more than it shows.
  [[nodiscard]] bool hasScrollingPart() const;
  /// Makes `area` the whole scene.
  void crop(const Rect& area);
  bool operator==(const Scene&) const = default;
};

Rect boundsOf(const Shape& shape);

/// For `std::visit` with one lambda for each kind of shape.
template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace shiftscope
