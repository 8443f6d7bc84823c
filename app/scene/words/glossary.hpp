// What the picture's words and looks mean.
#pragma once

#include "scene/sketch.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {

/// Those of the frame's phase, with only the table that it uses.
std::vector<Term> termsOf(const Trace& trace, const Frame& frame);
/// With their heading, where that is as wide as `width`.
double termsHeight(const std::vector<Term>& terms, double width, double size = 13.5);
/// Smaller if need be, and then without the last ones. Returns the height used.
double drawTerms(Sketch& sketch, const Rect& area, std::vector<Term> terms, double size = 15);

constexpr double legendHeight(double width) { return width >= 780 ? 20 : width >= 440 ? 40 : 60; }
/// Names every tone that the sketch's cells have so far.
void drawLegend(Sketch& sketch, const Rect& area, const Frame& frame);

}  // namespace shiftscope
