// The controls of Break it.
#pragma once

#include "window/panels/panels.hpp"

namespace shiftscope {

void drawBreakToolbar(Ui& ui, const Rect& area);

/// The field over the line that is being edited.
class CodeField {
 public:
  void draw(Ui& ui, const Rect& row);
  /// Call on a frame that has no such line.
  void rest() { focused_ = 0; }

 private:
  int focused_ = 0;
  /// Stands before what the field holds.
  std::string kept_indent_;
};

}  // namespace shiftscope
