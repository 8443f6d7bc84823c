#pragma once

#include <imgui.h>

namespace shiftscope {

enum class Icon {
  None,
  Start,
  Back,
  Play,
  Pause,
  Step,
  End,
  Previous,
  Next,
  Copy,
  Present,
  Add,
  Flag,
  Pin,
  Help
};

inline constexpr double kIconSize = 16;

/// Into the current window. `centre` is in pixels, of which `scale` make a logical one.
void drawIcon(Icon icon, ImVec2 centre, float scale, ImU32 ink);

}  // namespace shiftscope
