#include "window/widgets/scene_texture.hpp"

#include <cmath>

#include "platform/opengl.hpp"
#include "window/shell/imgui_compat.hpp"

namespace shiftscope {

SceneTexture::~SceneTexture() {
  if (name_ != 0) glDeleteTextures(1, &name_);
}

void SceneTexture::draw(const Scene& scene, double scale, ImVec2 corner, bool faded) {
  // A browser can take all textures away.
  if (glIsTexture(name_) == GL_FALSE) name_ = 0;
  if (name_ == 0 || scale != scale_ || scene != scene_) {
    scene_ = scene;
    scale_ = scale;
    paint(image_, scene, scale);
    if (name_ == 0) glGenTextures(1, &name_);
    glBindTexture(GL_TEXTURE_2D, name_);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    uploadPixels(image_.width, image_.height, image_.pixels);
  }
  corner = {std::round(corner.x), std::round(corner.y)};
  ImGui::GetWindowDrawList()->AddImage(
      compat::textureId(name_), corner,
      {corner.x + static_cast<float>(image_.width), corner.y + static_cast<float>(image_.height)},
      {0, 0}, {1, 1}, IM_COL32(255, 255, 255, faded ? 70 : 255));
}

}  // namespace shiftscope
