// Paints a Scene with Cairo, for the window and for PNG, GIF and PDF alike.
#pragma once

#include <cairo.h>

#include <array>
#include <cstdint>
#include <vector>

#include "platform/handle.hpp"
#include "scene/scene.hpp"

namespace shiftscope {

/// Rows from the top, of premultiplied 0xAARRGGBB.
struct Image {
  int width = 0;
  int height = 0;
  std::vector<std::uint32_t> pixels;
  bool operator==(const Image&) const = default;
};

/// Red, green, blue and alpha, not premultiplied.
constexpr std::array<std::uint8_t, 4> straightColor(std::uint32_t pixel) {
  const std::uint32_t alpha = pixel >> 24U;
  const auto channel = [&](unsigned shift) {
    const std::uint32_t value = pixel >> shift & 0xFFU;
    return static_cast<std::uint8_t>(
        alpha == 255 || alpha == 0 ? value : (value * 255 + alpha / 2) / alpha);
  };
  return {channel(16), channel(8), channel(0), static_cast<std::uint8_t>(alpha)};
}

/// Draws straight into the image's pixels, once it has made room for them.
Handle<cairo_t, cairo_destroy> cairoOn(Image& image);

void paint(cairo_t* cairo, const Scene& scene);
/// Reuses the image's memory. Throws InputError where the picture would be too large.
void paint(Image& image, const Scene& scene, double scale);
Image paint(const Scene& scene, double scale);

}  // namespace shiftscope
