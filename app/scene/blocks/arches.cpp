#include "scene/blocks/arches.hpp"

#include <algorithm>
#include <cmath>

#include "scene/sketch.hpp"

namespace shiftscope {
namespace {

Point towards(Point from, Point to, double distance) {
  const double share = distance / std::max(std::hypot(to.x - from.x, to.y - from.y), 1.0);
  return {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

/// `leaving` and `arriving` are how far each half is pulled to one side.
Arch bent(Point from, Point to, double radius, double leaving, double arriving) {
  const Point along{to.x - from.x, to.y - from.y};
  const Point side = towards({}, {-along.y, along.x}, 1);
  const auto control = [&](double share, double bend) {
    return Point{from.x + along.x * share + side.x * bend,
                 from.y + along.y * share + side.y * bend};
  };
  const Point first = control(0.25, leaving);
  const Point second = control(0.75, arriving);
  // On a short straight arch the controls would lie inside the circles.
  const Point start = towards(from, first, radius);
  const Point end = towards(to, second, radius + 1);
  const auto outside = [&](Point centre, Point pulled) {
    return towards(centre, pulled,
                   std::max(std::hypot(pulled.x - centre.x, pulled.y - centre.y), radius + 6));
  };
  return {start, outside(from, first), outside(to, second), end};
}

/// Stops counting at `enough`.
double costOf(const Arch& arch, const std::vector<Obstacle>& obstacles, const Rect& area,
              double enough) {
  const double length = std::hypot(arch[3].x - arch[0].x, arch[3].y - arch[0].y);
  const Index samples = std::clamp<Index>(fitting(length, 6), 8, 48);
  // A curve stays between its four points.
  const auto [left, right] = std::minmax({arch[0].x, arch[1].x, arch[2].x, arch[3].x});
  const auto [top, bottom] = std::minmax({arch[0].y, arch[1].y, arch[2].y, arch[3].y});
  const Rect hull{left, top, right - left, bottom - top};
  std::vector<Obstacle> nearby;
  for (const Obstacle& obstacle : obstacles) {
    if (obstacle.rect.meets(hull.inset(-1, -1))) nearby.push_back(obstacle);
  }
  double cost = 0;
  for (Index k = 0; k <= samples && cost < enough; ++k) {
    const Point point = pointOn(arch, real(k) / real(samples));
    if (!area.holds(point)) return kUnlimited;
    for (const Obstacle& obstacle : nearby) cost += obstacle.rect.holds(point) ? obstacle.cost : 0;
  }
  return cost;
}

}  // namespace

Point pointOn(const Arch& arch, double share) {
  const double rest = 1 - share;
  const std::array weights{rest * rest * rest, 3 * rest * rest * share, 3 * rest * share * share,
                           share * share * share};
  Point point;
  for (std::size_t k = 0; k < arch.size(); ++k)
    point = {point.x + weights[k] * arch[k].x, point.y + weights[k] * arch[k].y};
  return point;
}

Arch routeArch(Point from, Point to, double radius, std::vector<Obstacle> obstacles,
               const Rect& area) {
  constexpr std::array<std::pair<double, double>, 13> kBends{{{12, 12},
                                                              {0, 0},
                                                              {26, 26},
                                                              {40, 40},
                                                              {8, 34},
                                                              {34, 8},
                                                              {26, -26},
                                                              {56, 56},
                                                              {44, -44},
                                                              {76, 76},
                                                              {0, 60},
                                                              {60, 0},
                                                              {110, 110}}};
  std::erase_if(obstacles,
                [&](const Obstacle& one) { return one.rect.holds(from) || one.rect.holds(to); });
  Arch best = bent(from, to, radius, 0, 0);
  double least = kUnlimited;
  for (const auto& [leaving, arriving] : kBends) {
    for (const double side : {1.0, -1.0}) {
      const double detour = std::max(std::abs(leaving) + std::abs(arriving), 24.0) / 80;
      if (detour >= least) continue;
      const Arch arch = bent(from, to, radius, side * leaving, side * arriving);
      const double cost = detour + costOf(arch, obstacles, area, least - detour);
      if (cost < least) std::tie(best, least) = std::pair(arch, cost);
    }
  }
  return best;
}

}  // namespace shiftscope
