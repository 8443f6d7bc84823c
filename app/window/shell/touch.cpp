#include "window/shell/touch.hpp"

#include <cmath>

namespace shiftscope {
namespace {

/// How far a tap may wander, in logical pixels, and how long it may last.
constexpr float kSlop = 9;
constexpr double kLongestTap = 0.6;

}  // namespace

Finger::Act Finger::follow(const Touch& touch, bool draggable, float scale) {
  if (touch.stage == Touch::Stage::Begin) {
    mode_ = Mode::Undecided;
    first_ = touch;
    last_ = touch.at;
    return Act::Point;
  }
  if (touch.stage != Touch::Stage::Move) {
    if (mode_ == Mode::Dragging) return Act::Release;
    const bool tapped = mode_ == Mode::Undecided && touch.stage == Touch::Stage::End &&
                        touch.time - first_.time <= kLongestTap;
    return tapped ? Act::Tap : Act::Lift;
  }
  if (mode_ == Mode::Dragging) return Act::Drag;
  const ImVec2 moved{touch.at.x - last_.x, touch.at.y - last_.y};
  if (mode_ == Mode::Undecided) {
    if (std::hypot(moved.x, moved.y) < kSlop * scale) return Act::Nothing;
    const bool across = std::abs(moved.x) > std::abs(moved.y);
    mode_ = !across ? Mode::Down : draggable ? Mode::Dragging : Mode::Across;
    if (mode_ == Mode::Dragging) return Act::Grab;
  }
  last_ = touch.at;
  swiped_ = mode_ == Mode::Across ? ImVec2(moved.x, 0) : ImVec2(0, moved.y);
  return Act::Swipe;
}

}  // namespace shiftscope
