// The lesson's problems in a row, and the bar that marks a temporary one.
#pragma once

#include "window/panels/panels.hpp"

namespace shiftscope {

void drawLessonBar(Ui& ui, const Rect& area);
/// The tint and the buttons of a temporary problem. Returns the room that is left for words.
Rect drawTrialBar(Ui& ui, const Rect& line);
void drawTrialWords(Ui& ui, const Rect& line);

}  // namespace shiftscope
