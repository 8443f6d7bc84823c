#include "scene/scene.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "scene/blocks/arches.hpp"

namespace shiftscope {

Color mix(Color from, Color to, double share) {
  const auto channel = [&](double a, double b) {
    return static_cast<std::uint8_t>(std::lround(a + (b - a) * share));
  };
  return {channel(from.r, to.r), channel(from.g, to.g), channel(from.b, to.b), true};
}

std::string hexOf(Color color) {
  return fmt::format("{:02x}{:02x}{:02x}", color.r, color.g, color.b);
}

Rect Rect::joined(const Rect& other) const {
  if (w <= 0 && h <= 0) return other;
  if (other.w <= 0 && other.h <= 0) return *this;
  const double left = std::min(x, other.x);
  const double top = std::min(y, other.y);
  return {left, top, std::max(right(), other.right()) - left,
          std::max(bottom(), other.bottom()) - top};
}

Point Label::anchor() const {
  if (align == Align::Centre) return {rect.centre().x, baseline()};
  return {align == Align::Left ? rect.x : rect.right(), baseline()};
}

std::string hotspotName(Action action, Index value) {
  return "hotspot " + std::to_string(static_cast<int>(action)) + " " + std::to_string(value);
}

Rect boundsOf(const Shape& shape) {
  return std::visit(
      Overloaded{[](const Box& box) { return box.rect; },
                 [](const Label& label) { return label.rect; },
                 [](const Path& path) {
                   std::vector<Point> points = path.points;
                   if (path.curve) {
                     const auto& p = path.points;
                     points.clear();
                     for (int eighth = 0; eighth <= 8; ++eighth)
                       points.push_back(pointOn({p[0], p[1], p[2], p[3]}, eighth / 8.0));
                   }
                   Rect bounds;
                   for (const Point& p : points)
                     bounds = bounds.joined({p.x - 0.5, p.y - 0.5, 1, 1});
                   return bounds;
                 }},
      shape);
}

Rect Scene::inkBounds() const {
  Rect bounds;
  for (const Shape& shape : shapes) bounds = bounds.joined(boundsOf(shape));
  return bounds;
}

bool Scene::hasScrollingPart() const {
  return std::ranges::any_of(hotspots,
                             [](const Hotspot& spot) { return spot.scrolls() && spot.other > 0; });
}

void Scene::crop(const Rect& area) {
  const auto move = [&](auto& placed) {
    placed.x -= area.x;
    placed.y -= area.y;
  };
  for (Shape& shape : shapes) {
    std::visit(Overloaded{[&](Path& path) { std::ranges::for_each(path.points, move); },
                          [&](auto& other) { move(other.rect); }},
               shape);
  }
  for (Hotspot& hotspot : hotspots) move(hotspot.rect);
  width = area.w;
  height = area.h;
}

}  // namespace shiftscope
