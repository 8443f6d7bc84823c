#pragma once

#include "window/widgets/ui.hpp"

namespace shiftscope {

void drawPrompt(Ui& ui);

}  // namespace shiftscope
