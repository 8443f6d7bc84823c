// The words around the stage: explanation, pseudocode, variables and the legend.
#pragma once

#include "scene/look.hpp"
#include "scene/sketch.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {

inline constexpr double kLegendHeight = 20;

constexpr double explanationHeight(double width) {
  return width >= 800 ? 74 : width >= 500 ? 92 : 150;
}
void drawExplanation(Sketch& sketch, const Rect& area, std::string_view headline,
                     std::string_view reason, Tone mood = Tone::Plain);
/// Both phases where they fit; otherwise the lines around the current one.
void drawPseudocode(Sketch& sketch, const Rect& area, const Trace& trace, const Step& step,
                    const Look& look);
/// A heading and large numbers with their names under them.
void drawFigures(Sketch& sketch, const Rect& area, std::string_view title,
                 const std::vector<Variable>& figures);
/// The counters that matter for this algorithm and phase.
std::vector<Variable> countersOf(const Algorithm& algorithm, const Step& step);
void drawLegend(Sketch& sketch, const Rect& area, const Algorithm& algorithm);

}  // namespace shiftscope
