#include "window/widgets/icons.hpp"

#include <cmath>
#include <vector>

namespace shiftscope {
namespace {

/// Draws in logical pixels around the icon's centre.
struct Nib {
  ImDrawList& draw;
  ImVec2 centre;
  float scale;
  ImU32 ink;

  [[nodiscard]] ImVec2 at(float x, float y) const {
    return {centre.x + x * scale, centre.y + y * scale};
  }
  void bar(float x) const {
    const float left = std::round(at(x - 1.25F, 0).x);
    draw.AddRectFilled({left, std::round(at(0, -6).y)},
                       {left + std::round(2.5F * scale), std::round(at(0, 6).y)}, ink);
  }
  /// ImGui smooths the edge of a clockwise shape only.
  void triangle(float base, float tip, float half = 6) const {
    const float top = tip > base ? -half : half;
    draw.AddTriangleFilled(at(base, top), at(tip, 0), at(base, -top), ink);
  }
  void line(std::initializer_list<ImVec2> points) const {
    for (const ImVec2& point : points) draw.PathLineTo(at(point.x, point.y));
    draw.PathStroke(ink, 0, 1.7F * scale);
  }
  void box(ImVec2 from, ImVec2 to) const {
    draw.AddRect(at(from.x, from.y), at(to.x, to.y), ink, 2 * scale, 0, 1.5F * scale);
  }
};

void drawTransportIcon(const Nib& nib, Icon icon) {
  const float way = icon == Icon::Start || icon == Icon::Back ? -1 : 1;
  if (icon == Icon::Play) {
    nib.triangle(-5, 8, 7.5F);
  } else if (icon == Icon::Pause) {
    nib.bar(-3);
    nib.bar(3);
  } else if (icon == Icon::Start || icon == Icon::End) {
    nib.triangle(-8 * way, -way);
    nib.triangle(-way, 6 * way);
    nib.bar(7 * way);
  } else {
    nib.triangle(-5 * way, 4 * way);
    nib.bar(5 * way);
  }
}

}  // namespace

void drawIcon(Icon icon, ImVec2 centre, float scale, ImU32 ink) {
  const Nib nib{*ImGui::GetWindowDrawList(), centre, scale, ink};
  switch (icon) {
    case Icon::None: return;
    case Icon::Previous: return nib.line({{2.5, -5}, {-2.5, 0}, {2.5, 5}});
    case Icon::Next: return nib.line({{-2.5, -5}, {2.5, 0}, {-2.5, 5}});
    case Icon::Copy:
      nib.box({-3, -3}, {8, 8});
      return nib.line({{-6.5, 4}, {-6.5, -6.5}, {4, -6.5}});
    case Icon::Present:
      nib.box({-8, -7}, {8, 4});
      nib.line({{0, 4}, {0, 7}});
      return nib.line({{-4, 7}, {4, 7}});
    case Icon::Add: nib.line({{-6, 0}, {6, 0}}); return nib.line({{0, -6}, {0, 6}});
    case Icon::Flag:
      nib.line({{-4, -7}, {-4, 7}});
      return nib.draw.AddTriangleFilled(nib.at(-4, -7), nib.at(7, -3), nib.at(-4, 1), ink);
    case Icon::Pin:
      nib.draw.AddCircleFilled(nib.at(0, 2), 4.5F * scale, ink);
      return nib.draw.AddTriangleFilled(nib.at(0, -7), nib.at(4, 0), nib.at(-4, 0), ink);
    case Icon::Help:
      nib.draw.AddCircle(centre, 8 * scale, ink, 0, 1.4F * scale);
      nib.draw.AddCircleFilled(nib.at(0, -3.5F), 1.2F * scale, ink);
      return nib.line({{0, -1}, {0, 4.5}});
    default: return drawTransportIcon(nib, icon);
  }
}

}  // namespace shiftscope
