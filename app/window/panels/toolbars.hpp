#pragma once

#include "window/panels/panels.hpp"

namespace shiftscope {

/// The controls that belong to the tab or the algorithm, where it has any.
bool hasToolbar(const Workbench& bench);
double toolbarHeight(const Ui& ui);
void drawToolbar(Ui& ui, const Rect& area);

}  // namespace shiftscope
