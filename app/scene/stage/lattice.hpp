// A table under the text, in its columns, with arrows between neighbouring cells.
#pragma once

#include "scene/stage/columns.hpp"

namespace shiftscope {

inline constexpr double kBetweenLatticeRows = 3;

/// `rows` of the frame's tracks from `y` down, each `height` high. They follow the row in play.
void drawLattice(Sketch& sketch, const Columns& columns, double y, double height, Index rows,
                 const Frame& frame, const Look& look);

}  // namespace shiftscope
