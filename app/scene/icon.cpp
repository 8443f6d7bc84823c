#include "scene/icon.hpp"

#include "scene/sketch.hpp"

namespace shiftscope {

Scene iconScene() {
  const Palette& palette = findPalette("light");
  const Color mismatch = findPalette("dark").differ.edge;
  Sketch sketch(palette, 64, 64);
  sketch.scene.background = {};
  sketch.fill({2, 2, 60, 60}, palette.accent, 13);
  for (const double x : {9.0, 25.0, 41.0}) {
    sketch.fill({x, 15, 14, 15}, palette.card, 3);
    if (x > 9) sketch.fill({x, 34, 14, 15}, x > 25 ? mismatch : palette.card, 3);
  }
  sketch.line({{9, 41.5}, {16, 41.5}}, {palette.card, 3});
  sketch.arrowHead({9, 41.5}, {23, 41.5}, palette.card, 10);
  return sketch.scene;
}

}  // namespace shiftscope
