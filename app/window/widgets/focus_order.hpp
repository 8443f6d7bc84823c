// Moves the keyboard through a menu or dialog in the order of its controls. ImGui goes by distance
// alone, and so changes column wherever a heading is in the way.
#pragma once

#include <string_view>
#include <vector>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

class FocusOrder {
 public:
  void beginFrame();
  /// Call before each control. Returns whether it should take the keyboard.
  bool next(bool tab_stop);
  /// Call after each control.
  void watchLast();
  /// Between frames. Returns false for a key that is left to ImGui.
  bool press(std::string_view key);

  /// Set, each frame, by a menu that is one list in several columns. Arrows then follow the list.
  Index columns = 0;

 private:
  std::vector<bool> stops_;
  Index focused_ = 0;
  Index asked_ = -1;
  Index wanted_ = -1;
};

}  // namespace shiftscope
