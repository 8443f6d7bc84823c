#include "paint/painter.hpp"
#include "support.hpp"

namespace shiftscope {
namespace {

/// Cairo's own drawing of the whole scene, as for a PDF.
Image withoutStamps(const Scene& scene) {
  Image image{static_cast<int>(scene.width), static_cast<int>(scene.height)};
  paint(cairoOn(image).get(), scene);
  return image;
}

/// How much darker than white a region is, in whole black pixels.
double inkIn(const Image& image, int left, int top, int side) {
  double ink = 0;
  for (int y = top; y < std::min(top + side, image.height); ++y) {
    for (int x = left; x < std::min(left + side, image.width); ++x) {
      ink += 1 - straightColor(image.pixels[y * image.width + x])[1] / 255.0;
    }
  }
  return ink;
}

TEST(Painter, StampsPutTheSameInkInTheSamePlacesAsCairo) {
  constexpr int kSide = 40;
  const Scene scene = layOut(study(View::Full, traceOf("rk-31415")), 50, {});
  const Image stamped = paint(scene, 1);
  const Image plain = withoutStamps(scene);
  for (int top = 0; top < plain.height; top += kSide) {
    for (int left = 0; left < plain.width; left += kSide) {
      // Cairo moves each glyph by up to half a pixel, which carries some ink over a border.
      const double expected = inkIn(plain, left, top, kSide);
      ASSERT_NEAR(inkIn(stamped, left, top, kSide), expected, 12 + expected / 10)
          << left << ", " << top;
    }
  }
}

TEST(Painter, APictureDoesNotDependOnWhatWasPaintedBefore) {
  const Study shown = study(View::Full, traceOf("kmp-ababaca"));
  const Image first = paint(layOut(shown, 35, {}), 1.25);
  for (const double scale : {1.0, 1.25, 2.0})
    paint(layOut(shown, 36, {.palette = &findPalette("dark")}), scale);
  EXPECT_TRUE(paint(layOut(shown, 35, {}), 1.25) == first);
}

TEST(Painter, CutsStampsAtTheEdges) {
  const Box cell{{-5, -5, 20, 20}, 0, rgb(0), {}, Part::Cell};
  Box beyond = cell;
  beyond.rect.x = 500;
  EXPECT_DOUBLE_EQ(inkIn(paint({10, 30, rgb(0xFFFFFF), {cell, beyond}}, 1), 0, 0, 30), 10 * 15);
}

}  // namespace
}  // namespace shiftscope
