// The textbook figures, drawn at a given place so that worksheets can use them too.
#pragma once

#include "scene/look.hpp"
#include "scene/sketch.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {

/// Each table whole, wrapped where it is wider than `area`. Returns the height.
double drawTablesFigure(Sketch& sketch, const Rect& area, const Trace& trace, const Frame& frame,
                        const Look& look, double row);

}  // namespace shiftscope
