// Paints a Scene with Cairo, for the window and for PNG, GIF and PDF alike.
#pragma once

#include <cairo.h>

#include <cstdint>
#include <vector>

#include "scene/scene.hpp"

namespace shiftscope {

/// Rows from the top, of premultiplied 0xAARRGGBB.
struct Image {
  int width = 0;
  int height = 0;
  std::vector<std::uint32_t> pixels;
  bool operator==(const Image&) const = default;
};

void paint(cairo_t* cairo, const Scene& scene);
/// Reuses the image's memory. Throws InputError where the picture would be too large.
void paint(Image& image, const Scene& scene, double scale);
Image paint(const Scene& scene, double scale);

}  // namespace shiftscope
