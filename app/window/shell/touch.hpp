// Tells a finger's taps, drags and swipes apart.
#pragma once

#include <imgui.h>

namespace shiftscope {

struct Touch {
  enum class Stage { Begin, Move, End, Cancel };
  /// In the framebuffer's pixels.
  ImVec2 at;
  Stage stage = Stage::Begin;
  /// In seconds.
  double time = 0;
};

class Finger {
 public:
  enum class Act {
    /// Rest the pointer there, which also shows a tooltip.
    Point,
    Tap,
    /// Press where the finger began, and move on from there.
    Grab,
    Drag,
    Release,
    Swipe,
    Lift,
    Nothing,
  };

  /// `draggable` is whether the control under the pointer follows a drag to the side.
  Act follow(const Touch& touch, bool draggable, float scale);
  /// Since the last touch, along the one axis that the swipe keeps to.
  [[nodiscard]] ImVec2 swiped() const { return swiped_; }

 private:
  enum class Mode { Undecided, Dragging, Across, Down };
  Mode mode_ = Mode::Undecided;
  Touch first_;
  ImVec2 last_;
  ImVec2 swiped_;
};

}  // namespace shiftscope
