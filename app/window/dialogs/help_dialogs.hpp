#pragma once

#include "window/widgets/ui.hpp"

namespace shiftscope {

void drawKeysDialog(Ui& ui);
void drawHowItWorks(Ui& ui);

}  // namespace shiftscope
