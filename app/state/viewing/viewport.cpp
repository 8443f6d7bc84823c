#include "state/viewing/viewport.hpp"

#include <algorithm>

namespace shiftscope {

void Viewport::keepWithin(double picture_height) {
  top_ = std::clamp(top_, 0.0, std::max(picture_height - height_, 0.0));
}

Look Viewport::look() const {
  return {.width = width_,
          .height = height_,
          .scrolled = parts_,
          .chain = pointed_,
          .typed_line = typed_line_};
}

}  // namespace shiftscope
