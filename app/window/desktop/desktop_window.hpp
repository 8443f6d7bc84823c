#pragma once

#include "state/host/launch.hpp"

namespace shiftscope {

/// Returns when the window is closed. Throws SystemError where there is no display or no OpenGL.
void openWindow(const Launch& launch);

}  // namespace shiftscope
