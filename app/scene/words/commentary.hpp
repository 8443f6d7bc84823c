// The words around the stage: the explanation and the counters.
#pragma once

#include "scene/sketch.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {

constexpr double explanationHeight(double width) {
  return width >= 800 ? 74 : width >= 500 ? 96 : 160;
}
void drawExplanation(Sketch& sketch, const Rect& area, std::string_view headline,
                     std::string_view reason, Tone mood = Tone::Plain);
/// A heading and large numbers with their names under them.
void drawFigures(Sketch& sketch, const Rect& area, std::string_view title,
                 const std::vector<Variable>& figures);
/// The counters that matter for this algorithm and phase.
std::vector<Variable> countersOf(const Trace& trace, const Step& step);

}  // namespace shiftscope
