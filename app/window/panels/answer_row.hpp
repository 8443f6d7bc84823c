#pragma once

#include "window/widgets/ui.hpp"

namespace shiftscope {

/// Practice's field for the answer and its button, in the middle of `area`.
void drawAnswerRow(Ui& ui, Quiz& quiz, const Rect& area);

}  // namespace shiftscope
