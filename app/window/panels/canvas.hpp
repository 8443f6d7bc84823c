#pragma once

#include "window/panels/code_editing.hpp"
#include "window/panels/panels.hpp"
#include "window/widgets/scene_texture.hpp"

namespace shiftscope {

/// The picture, and the pointer's dealings with it.
class Canvas {
 public:
  /// `zoom` is pixels for each of the picture's logical pixels. With `fit`, a picture that is too
  /// tall is made smaller instead of scrolling; its stage and explanation always are.
  void draw(Ui& ui, const Rect& area, double zoom, bool fit);

 private:
  /// The controls that stand in the picture. `scale` is logical pixels for each of the picture's.
  void drawFields(Ui& ui, const Scene& scene, const Rect& area, double scale);
  void interact(Ui& ui, const Scene& scene, Point pointer);
  void turnWheel(Workbench& bench, const Scene& scene, Point pointer);
  /// `by` is in the picture's logical pixels.
  void swipe(Workbench& bench, const Scene& scene, Point pointer, Point by, bool pages);
  void scrollPart(Workbench& bench, const Hotspot& spot, float parts);

  SceneTexture texture_;
  CodeField code_;
  std::optional<Hotspot> held_;
  Point grabbed_;
  float wheel_ = 0;
};

}  // namespace shiftscope
