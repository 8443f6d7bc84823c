// Curves between two circles that keep clear of what is already drawn.
#pragma once

#include <array>
#include <vector>

#include "scene/scene.hpp"

namespace shiftscope {

/// The four points of a cubic Bézier curve.
using Arch = std::array<Point, 4>;

Point pointOn(const Arch& arch, double share);

struct Obstacle {
  Rect rect;
  /// How bad it is to pass through.
  double cost = 1;
};

/// From rim to rim: the flattest that stays within `area` and costs least.
Arch routeArch(Point from, Point to, double radius, std::vector<Obstacle> obstacles,
               const Rect& area);

}  // namespace shiftscope
