// The debugger's view: the pseudocode with the lines that have run, and the variables.
#pragma once

#include "scene/look.hpp"
#include "scene/sketch.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {

/// Both phases where they fit; otherwise the lines around the deciding one.
void drawPseudocode(Sketch& sketch, const Rect& area, const Trace& trace, const Frame& frame,
                    const Look& look);

inline constexpr double kVariablesHeight = kHeadingHeight + 2 * 26;
void drawVariables(Sketch& sketch, const Rect& area, const Trace& trace, const Frame& frame);
/// The lines that ended a loop's last turn, or decided a move. They are lit in grey.
std::vector<int> earlierLines(const Frame& frame);
Color earlierTint(const Palette& palette);

}  // namespace shiftscope
