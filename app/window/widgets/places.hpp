// Where the controls are, by name, for programs that drive the window from outside.
#pragma once

#include <string>
#include <string_view>

#include "scene/scene.hpp"

namespace shiftscope {

class Places {
 public:
  /// Nothing is noted until this is called.
  void want() { wanted_ = true; }
  [[nodiscard]] bool wanted() const { return wanted_; }
  void beginFrame() { lines_.clear(); }
  /// `rect` is in the window's pixels. A control that is scrolled out of view has no place.
  void add(std::string_view name, const Rect& rect);
  /// "x y width height name" for each. Of two with one name, the later lies on top.
  [[nodiscard]] const std::string& lines() const { return lines_; }

 private:
  bool wanted_ = false;
  std::string lines_;
};

}  // namespace shiftscope
