#pragma once

#include "window/widgets/ui.hpp"

namespace shiftscope {

void drawLessonDialog(Ui& ui);

}  // namespace shiftscope
