#pragma once

#include "window/panels/panels.hpp"

namespace shiftscope {

/// The three ways to begin that a first start offers, in the place of the example's title.
void drawGreeting(Ui& ui, const Rect& line);

}  // namespace shiftscope
