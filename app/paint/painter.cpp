#include "paint/painter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "paint/typesetter.hpp"
#include "platform/handle.hpp"
#include "shiftscope/problem.hpp"

namespace shiftscope {
namespace {

void setColor(cairo_t* cairo, Color color) {
  cairo_set_source_rgb(cairo, color.r / 255.0, color.g / 255.0, color.b / 255.0);
}

void fillAndStroke(cairo_t* cairo, Color fill, const Pen& pen) {
  if (fill.visible) {
    setColor(cairo, fill);
    cairo_fill_preserve(cairo);
  }
  if (pen.color.visible) {
    constexpr std::array kDashes{4.0, 3.0};
    setColor(cairo, pen.color);
    cairo_set_line_width(cairo, pen.width);
    cairo_set_dash(cairo, kDashes.data(), pen.dashed ? 2 : 0, 0);
    cairo_stroke_preserve(cairo);
  }
  cairo_new_path(cairo);
}

void draw(cairo_t* cairo, const Box& box) {
  const Rect& r = box.rect;
  const double radius = std::min({box.radius, r.w / 2, r.h / 2});
  if (radius <= 0) {
    cairo_rectangle(cairo, r.x, r.y, r.w, r.h);
  } else {
    constexpr double kQuarter = std::numbers::pi / 2;
    cairo_arc(cairo, r.right() - radius, r.y + radius, radius, -kQuarter, 0);
    cairo_arc(cairo, r.right() - radius, r.bottom() - radius, radius, 0, kQuarter);
    cairo_arc(cairo, r.x + radius, r.bottom() - radius, radius, kQuarter, 2 * kQuarter);
    cairo_arc(cairo, r.x + radius, r.y + radius, radius, 2 * kQuarter, 3 * kQuarter);
    cairo_close_path(cairo);
  }
  fillAndStroke(cairo, box.fill, box.pen);
}

void draw(cairo_t* cairo, const Label& label) {
  setColor(cairo, label.color);
  showText(cairo, label.text, label.font, {label.rect.x, label.baseline()});
}

void draw(cairo_t* cairo, const Path& path) {
  const auto& p = path.points;
  if (path.curve) {
    cairo_move_to(cairo, p[0].x, p[0].y);
    cairo_curve_to(cairo, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
  } else {
    for (const Point& point : p) cairo_line_to(cairo, point.x, point.y);
  }
  if (path.fill.visible) cairo_close_path(cairo);
  fillAndStroke(cairo, path.fill, path.pen);
}

}  // namespace

void paint(cairo_t* cairo, const Scene& scene) {
  if (scene.background.visible) {
    setColor(cairo, scene.background);
    cairo_paint(cairo);
  }
  cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
  for (const Shape& shape : scene.shapes)
    std::visit([&](const auto& item) { draw(cairo, item); }, shape);
}

void paint(Image& image, const Scene& scene, double scale) {
  constexpr double kLongestSide = 32'000;
  constexpr double kMostPixels = 100e6;
  const double width = std::max(std::round(scene.width * scale), 1.0);
  const double height = std::max(std::round(scene.height * scale), 1.0);
  if (std::max(width, height) > kLongestSide || width * height > kMostPixels) {
    throw InputError(
        fmt::format("A picture of {:.0f} × {:.0f} pixels is past the limit of 100 million pixels, "
                    "or 32,000 on a side. Use a smaller scale.",
                    width, height));
  }
  image.width = static_cast<int>(width);
  image.height = static_cast<int>(height);
  image.pixels.resize(static_cast<std::size_t>(width * height));
  if (!scene.background.visible) std::ranges::fill(image.pixels, 0);
  const Handle<cairo_surface_t, cairo_surface_destroy> surface(cairo_image_surface_create_for_data(
      reinterpret_cast<unsigned char*>(image.pixels.data()), CAIRO_FORMAT_ARGB32, image.width,
      image.height, image.width * 4));
  const Handle<cairo_t, cairo_destroy> cairo(cairo_create(surface.get()));
  cairo_scale(cairo.get(), scale, scale);
  paint(cairo.get(), scene);
  cairo_surface_flush(surface.get());
}

Image paint(const Scene& scene, double scale) {
  Image image;
  paint(image, scene, scale);
  return image;
}

}  // namespace shiftscope
