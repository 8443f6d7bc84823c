// The words around the stage: the explanation and the counters.
#pragma once

#include "scene/sketch.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {

inline constexpr double kHeadlineScale = 1.19;

/// Holds a headline and a sentence in type of this size, or with `extra_lines` a question's words.
double explanationHeight(double width, double size = 16, int extra_lines = 0);
/// Centred, from the top of `area`. The `terms` in it can be opened.
void drawExplanation(Sketch& sketch, const Rect& area, std::string_view headline,
                     std::string_view reason, Tone mood = Tone::Plain, double size = 16,
                     const std::vector<Term>& terms = {});
inline constexpr double kFigureRow = 24;
/// A row for each, with its name on the left and its value on the right.
void drawFigures(Sketch& sketch, const Rect& area, const std::vector<Variable>& figures);
/// The counters that matter for this algorithm and phase.
std::vector<Variable> countersOf(const Trace& trace, const Step& step);

}  // namespace shiftscope
