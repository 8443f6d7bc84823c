// The whole pseudocode as someone has edited it, with what each changed line was.
#pragma once

#include "scene/look.hpp"
#include "scene/sketch.hpp"
#include "shiftscope/breaking.hpp"

namespace shiftscope {

/// `lit` has just run, and `faulty` cannot be read; 0 for none. It scrolls where it does not fit.
void drawEditedCode(Sketch& sketch, const Rect& area, const std::vector<EditedLine>& lines, int lit,
                    int faulty, const Look& look);

}  // namespace shiftscope
