#pragma once

#include "window/panels/panels.hpp"

namespace shiftscope {

/// The tint and the buttons of a hint. Returns the room that is left for words.
Rect drawHintButtons(Ui& ui, const Rect& line);

}  // namespace shiftscope
