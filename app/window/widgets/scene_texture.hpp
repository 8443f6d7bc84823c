#pragma once

#include <imgui.h>

#include "paint/painter.hpp"

namespace shiftscope {

/// A Scene as an OpenGL texture, painted again only when it changes.
class SceneTexture {
 public:
  SceneTexture() = default;
  SceneTexture(const SceneTexture&) = delete;
  SceneTexture& operator=(const SceneTexture&) = delete;
  ~SceneTexture();

  /// Draws it pixel for pixel into the current ImGui window.
  void draw(const Scene& scene, double scale, ImVec2 corner, bool faded = false);

 private:
  unsigned name_ = 0;
  Scene scene_;
  double scale_ = 0;
  Image image_;
};

}  // namespace shiftscope
