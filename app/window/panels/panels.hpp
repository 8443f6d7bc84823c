// What the parts of the window share. Each draws the workbench's state and sends it commands.
#pragma once

#include "window/widgets/ui.hpp"

namespace shiftscope {

inline constexpr double kEdge = 12;
inline constexpr std::array kTabs{"tab-step",   "tab-compare",  "tab-hash-lab",
                                  "tab-linear", "tab-practice", "tab-break"};

}  // namespace shiftscope
