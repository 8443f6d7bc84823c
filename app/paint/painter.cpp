#include "paint/painter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <mutex>
#include <numbers>
#include <utility>

#include "paint/lettering.hpp"
#include "paint/stamps.hpp"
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

void begin(cairo_t* cairo, const Scene& scene) {
  if (scene.background.visible) {
    setColor(cairo, scene.background);
    cairo_paint(cairo);
  }
  cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
}

double keyOf(Color color) { return color.visible ? (color.r * 256 + color.g) * 256 + color.b : -1; }

/// Each returns false for a shape that is not worth a stamp, or cannot be one.
class Stamper {
 public:
  Stamper(Image& image, double scale) : image_(image), scale_(scale) {
    const std::lock_guard lock(spare().mutex);
    stamps_ = std::exchange(spare().stamps, {});
  }
  Stamper(const Stamper&) = delete;
  Stamper& operator=(const Stamper&) = delete;
  ~Stamper() {
    const std::lock_guard lock(spare().mutex);
    spare().stamps = std::move(stamps_);
  }

  bool operator()(const Path&) const { return false; }

  bool operator()(const Box& box) {
    if (box.part == Part::Other) return false;
    const Rect own{0, 0, box.rect.w, box.rect.h};
    stamps_.press(
        image_, {box.rect.x * scale_, box.rect.y * scale_},
        {scale_, own.w, own.h, box.radius, keyOf(box.fill), keyOf(box.pen.color),
         box.pen.dashed ? -box.pen.width : box.pen.width},
        [&] {
          return Rect{0, 0, own.w * scale_, own.h * scale_}.inset(-box.pen.width * scale_,
                                                                  -box.pen.width * scale_);
        },
        [&](cairo_t* cairo) {
          cairo_scale(cairo, scale_, scale_);
          draw(cairo, Box{own, box.radius, box.fill, box.pen});
        });
    return true;
  }

  bool operator()(const Label& label) {
    const auto line = shaped(label.text, label.font.face);
    if (std::ranges::any_of(line->runs, [](const GlyphRun& run) {
          return run.typeface == nullptr || run.typeface->coloured;
        }))
      return false;
    // The baseline is on a whole pixel, which keeps level strokes sharp.
    const Point origin{label.rect.x * scale_, std::round(label.baseline() * scale_)};
    for (const GlyphRun& run : line->runs) {
      for (const Glyph& glyph : run.glyphs) press(*run.typeface, glyph, origin, label);
    }
    return true;
  }

 private:
  /// The stamps between two pictures. A second thread that paints meanwhile starts its own.
  struct Spare {
    std::mutex mutex;
    Stamps stamps;
  };
  static Spare& spare() {
    static Spare kept;
    return kept;
  }

  void press(const Typeface& typeface, const Glyph& glyph, Point origin, const Label& label) {
    const double em = label.font.size * scale_;
    stamps_.press(
        image_, {origin.x + glyph.x * em, origin.y + glyph.y * em},
        {-em, real(typeface.number), real(glyph.number), keyOf(label.color)},
        [&] {
          const Ink ink = inkOf(typeface, glyph.number);
          return Rect{ink.x * em, ink.y * em, ink.width * em, ink.height * em}.inset(-1, -1);
        },
        [&](cairo_t* cairo) {
          setColor(cairo, label.color);
          fillOutline(cairo, typeface, glyph.number, em);
        });
  }

  Stamps stamps_;
  Image& image_;
  double scale_;
};

}  // namespace

Handle<cairo_t, cairo_destroy> cairoOn(Image& image) {
  image.pixels.resize(static_cast<std::size_t>(image.width) * image.height);
  const Handle<cairo_surface_t, cairo_surface_destroy> surface(cairo_image_surface_create_for_data(
      reinterpret_cast<unsigned char*>(image.pixels.data()), CAIRO_FORMAT_ARGB32, image.width,
      image.height, image.width * 4));
  return Handle<cairo_t, cairo_destroy>(cairo_create(surface.get()));
}

void paint(cairo_t* cairo, const Scene& scene) {
  begin(cairo, scene);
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
  const auto cairo = cairoOn(image);
  if (!scene.background.visible) std::ranges::fill(image.pixels, 0);
  cairo_scale(cairo.get(), scale, scale);
  begin(cairo.get(), scene);
  Stamper stamper(image, scale);
  for (const Shape& shape : scene.shapes) {
    if (std::visit(stamper, shape)) continue;
    cairo_surface_t* surface = cairo_get_target(cairo.get());
    cairo_surface_mark_dirty(surface);
    std::visit([&](const auto& item) { draw(cairo.get(), item); }, shape);
    cairo_surface_flush(surface);
  }
}

Image paint(const Scene& scene, double scale) {
  Image image;
  paint(image, scene, scale);
  return image;
}

}  // namespace shiftscope
