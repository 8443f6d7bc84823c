// The debugger's view: the pseudocode with the lines that have run, and the variables.
#pragma once

#include "scene/look.hpp"
#include "scene/sketch.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {

/// In as many rows as it needs, broken at its loosest joints.
std::vector<std::string> wrapStatement(std::string line, Font font, double width);

/// The lines of the step's phase, or those around the deciding one. Returns the height.
double drawPseudocode(Sketch& sketch, const Rect& area, const Trace& trace, const Frame& frame,
                      const Look& look);

/// The same for all steps of a phase.
double variablesHeight(const Frame& frame);
void drawVariables(Sketch& sketch, const Rect& area, const Frame& frame);

}  // namespace shiftscope
