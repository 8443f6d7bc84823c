// The textbook figures, drawn at a given place so that worksheets can use them too.
#pragma once

#include "scene/look.hpp"
#include "scene/sketch.hpp"
#include "shiftscope/trace.hpp"
#include "views/views.hpp"

namespace shiftscope {

/// Each table whole, wrapped where it is wider than `area`. Returns the height.
double drawTablesFigure(Sketch& sketch, const Rect& area, const Trace& trace, const Frame& frame,
                        const Look& look, double row);

Scene layOutTables(const Study& study, Index position, const Look& look);
Scene layOutAlignments(const Study& study, Index position, const Look& look);

}  // namespace shiftscope
