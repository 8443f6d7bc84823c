// What the picture's words and looks mean.
#pragma once

#include "scene/sketch.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {

/// With a heading. Returns the height.
double drawTerms(Sketch& sketch, const Rect& area, const std::vector<Term>& terms, double size);
/// Lets each term in a line of text that has been drawn be opened.
void offerTerms(Sketch& sketch, const Label& line, const std::vector<Term>& terms);
/// One line that names the tones which have a meaning of their own in this frame.
void drawMeanings(Sketch& sketch, const Rect& area, const Frame& frame);

}  // namespace shiftscope
