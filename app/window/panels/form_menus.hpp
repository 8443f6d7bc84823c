// The menus that choose a form: the course, the algorithm and its choices.
#pragma once

#include "window/panels/panels.hpp"

namespace shiftscope {

std::string optionsLabel(const Problem& problem);
void drawAlgorithmMenu(Ui& ui, const Rect& anchor);
void drawCourseMenu(Ui& ui, const Rect& anchor);
void drawOptionsMenu(Ui& ui, const Rect& anchor);

}  // namespace shiftscope
