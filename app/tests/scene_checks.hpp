// What makes any picture legible.
#pragma once

#include <cmath>

#include "support.hpp"

namespace shiftscope {

/// As WCAG 2 defines it.
inline double contrast(Color one, Color other) {
  const auto luminance = [](Color color) {
    const auto linear = [](double channel) {
      const double share = channel / 255;
      return share <= 0.04045 ? share / 12.92 : std::pow((share + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(color.r) + 0.7152 * linear(color.g) + 0.0722 * linear(color.b) + 0.05;
  };
  return std::max(luminance(one) / luminance(other), luminance(other) / luminance(one));
}
inline constexpr double kContrastAA = 4.5;

/// The first label that is clipped, tiny, faint, on top of another or cut; empty if there is none.
inline std::string flawOf(const Scene& scene) {
  std::vector<const Box*> boxes;
  std::vector<const Label*> labels;
  for (const Shape& shape : scene.shapes) {
    const Rect bounds = boundsOf(shape);
    const auto* label = std::get_if<Label>(&shape);
    if (bounds.x < -1 || bounds.y < -1 || bounds.right() > scene.width + 1 ||
        bounds.bottom() > scene.height + 1) {
      return "clipped: " +
             (label != nullptr ? label->text : "a shape at y = " + std::to_string(bounds.y));
    }
    if (const auto* box = std::get_if<Box>(&shape); box != nullptr && box->fill.visible)
      boxes.push_back(box);
    if (label == nullptr) continue;
    if (label->font.size < 9) return "tiny: " + label->text;
    const auto under = std::find_if(boxes.rbegin(), boxes.rend(), [&](const Box* box) {
      return box->rect.holds(bounds.centre());
    });
    if (contrast(label->color, under == boxes.rend() ? scene.background : (*under)->fill) <
        kContrastAA)
      return "faint: " + label->text;
    const Rect ink = bounds.inset(0.3, 1);
    for (const Label* other : labels) {
      if (other->rect.meets(ink)) return "overlap: " + label->text + " on " + other->text;
    }
    labels.push_back(label);
  }
  return scene.cut.empty() ? "" : "cut: " + scene.cut.back();
}

}  // namespace shiftscope
