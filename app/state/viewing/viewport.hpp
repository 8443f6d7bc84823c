// The part of the picture that is in view, and what the pointer is on.
#pragma once

#include <map>

#include "scene/look.hpp"

namespace shiftscope {

/// Lengths are in the picture's logical pixels.
class Viewport {
 public:
  void resize(double width, double height) {
    width_ = width;
    height_ = height;
  }
  [[nodiscard]] double width() const { return width_; }
  [[nodiscard]] double height() const { return height_; }

  /// How far a picture that is taller than the viewport is scrolled. It may run past either end
  /// until the next `keepWithin`, since only laying the picture out gives its height.
  [[nodiscard]] double top() const { return top_; }
  void scrollTo(double top) { top_ = top; }
  void scrollBy(double distance) { top_ += distance; }
  void keepWithin(double picture_height);

  /// A part that has been scrolled by hand stays there until `followStep`.
  void scrollPart(Action part, Index first) { parts_[part] = first; }
  void followStep() { parts_.clear(); }
  /// The table's entry, counted from 1; 0 for none.
  void pointAt(Index entry) { pointed_ = entry; }

  /// The line of edited code that has a field over it; 0 for none.
  void typeIn(int line) { typed_line_ = line; }
  [[nodiscard]] int typedLine() const { return typed_line_; }

  /// With its size, scrolling and pointer set.
  [[nodiscard]] Look look() const;

 private:
  double width_ = 1256;
  double height_ = 696;
  double top_ = 0;
  std::map<Action, Index> parts_;
  Index pointed_ = 0;
  int typed_line_ = 0;
};

}  // namespace shiftscope
