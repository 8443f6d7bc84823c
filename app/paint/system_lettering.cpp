#include "paint/system_lettering.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "platform/handle.hpp"

namespace shiftscope {
namespace {

/// In ems: room for marks that reach past the advance, and for stacks above and below the line.
constexpr double kSideRoom = 0.3;
constexpr double kAbove = 1.3;
constexpr double kBelow = 0.6;
/// Pixels to the em in a PDF, which can be enlarged.
constexpr double kPrintedEm = 96;
constexpr double kWidestPicture = 4'096;
constexpr double kMostKeptPixels = 8e6;

using Surface = Handle<cairo_surface_t, cairo_surface_destroy>;

int pixelsOf(double ems, double em) { return static_cast<int>(std::ceil(ems * em)); }

std::uint32_t inkOf(cairo_t* cairo) {
  double red = 0;
  double green = 0;
  double blue = 0;
  cairo_pattern_get_rgba(cairo_get_source(cairo), &red, &green, &blue, nullptr);
  return static_cast<std::uint32_t>(
      (std::lround(255 * red) * 256 + std::lround(255 * green)) * 256 + std::lround(255 * blue));
}

/// Kept, so that a PDF holds each picture once. Where there is system lettering there is one
/// thread.
cairo_surface_t* pictureOf(const SystemText& text, double em, double ems_wide, std::uint32_t ink) {
  static std::map<std::tuple<SystemText, double, std::uint32_t>, Surface> kept;
  static double pixels = 0;
  if (pixels > kMostKeptPixels) {
    kept.clear();
    pixels = 0;
  }
  Surface& picture = kept[{text, em, ink}];
  if (picture) return picture.get();
  SystemLettering::Sheet sheet{.width = pixelsOf(ems_wide, em) + 2 * pixelsOf(kSideRoom, em),
                               .height = pixelsOf(kAbove, em) + pixelsOf(kBelow, em),
                               .left = pixelsOf(kSideRoom, em),
                               .baseline = pixelsOf(kAbove, em),
                               .em = em,
                               .ink = ink};
  picture.reset(cairo_image_surface_create(CAIRO_FORMAT_ARGB32, sheet.width, sheet.height));
  sheet.pixels = cairo_image_surface_get_data(picture.get());
  if (sheet.pixels == nullptr) throw std::bad_alloc();
  systemLettering()->draw(text, sheet);
  cairo_surface_mark_dirty(picture.get());
  pixels += static_cast<double>(sheet.width) * sheet.height;
  return picture.get();
}

}  // namespace

void showSystemText(cairo_t* cairo, const SystemText& text, double em, double width) {
  cairo_matrix_t to_device;
  cairo_get_matrix(cairo, &to_device);
  const bool in_pixels =
      cairo_surface_get_type(cairo_get_target(cairo)) == CAIRO_SURFACE_TYPE_IMAGE;
  const double wanted = in_pixels ? em * to_device.xx : kPrintedEm;
  const double drawn = std::min(wanted, kWidestPicture / (width / em + 1));
  cairo_surface_t* picture = pictureOf(text, drawn, width / em, inkOf(cairo));
  cairo_save(cairo);
  if (in_pixels) {
    // Between two pixels the picture would be blurred.
    to_device.x0 = std::round(to_device.x0);
    to_device.y0 = std::round(to_device.y0);
    cairo_set_matrix(cairo, &to_device);
  }
  cairo_scale(cairo, em / drawn, em / drawn);
  cairo_set_source_surface(cairo, picture, -pixelsOf(kSideRoom, drawn), -pixelsOf(kAbove, drawn));
  cairo_paint(cairo);
  cairo_restore(cairo);
}

}  // namespace shiftscope
