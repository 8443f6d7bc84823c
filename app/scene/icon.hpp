#pragma once

#include "scene/scene.hpp"

namespace shiftscope {

/// The program's icon, 64 logical pixels square: a pattern that has moved along a text.
Scene iconScene();

}  // namespace shiftscope
