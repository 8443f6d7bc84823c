// The lesson's problems in a row, and the bar that marks a temporary one.
#pragma once

#include "window/panels/panels.hpp"

namespace shiftscope {

inline constexpr double kClickerWidth = 108;

/// The buttons that go from stop to stop: beside the caption, or on a phone in the lesson's bar.
void drawClicker(Ui& ui, Point corner, double height);
void drawLessonBar(Ui& ui, Rect area);
/// The tint and the buttons of a temporary problem. Returns the room that is left for words.
Rect drawTrialBar(Ui& ui, const Rect& line);
void drawTrialWords(Ui& ui, const Rect& line);

}  // namespace shiftscope
