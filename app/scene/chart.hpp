#pragma once

#include "scene/sketch.hpp"

namespace shiftscope {

struct Axis {
  std::string name;
  double low = 0;
  double high = 1;
};

struct LegendItem {
  std::string words;
  Color color;
  enum class Sample { Bar, Line, Dashes, Marker } sample = Sample::Bar;
  /// Which marker, for `Sample::Marker`.
  Index series = 0;
};

/// Draws a title, labelled axes with whole-number ticks and a legend, and maps values to points.
class Chart {
 public:
  Chart(Sketch& sketch, const Rect& area, std::string_view title, Axis x, Axis y,
        const std::vector<LegendItem>& legend);

  [[nodiscard]] const Rect& plot() const { return plot_; }
  [[nodiscard]] Point at(double x, double y) const;
  /// A bar from the x axis over the values `from` to `to`.
  [[nodiscard]] Rect bar(double from, double to, double value) const;

 private:
  Axis x_;
  Axis y_;
  Rect plot_;
};

/// A disc, square, triangle or diamond, so that series differ by more than colour.
void drawMarker(Sketch& sketch, Point at, Index series, Color color, double radius = 4.5);

}  // namespace shiftscope
