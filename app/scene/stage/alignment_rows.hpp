// The textbook's figure of a search: a row for each alignment, with its comparisons numbered.
#pragma once

#include "scene/stage/columns.hpp"
#include "shiftscope/alignments.hpp"

namespace shiftscope {

void drawAlignmentRows(Sketch& sketch, const Columns& columns, double y, double row,
                       const Trace& trace, const std::vector<Alignment>& rows, Index current_step);

inline constexpr double kAlignmentRow = 35;
/// A heading and as many alignments as fit into `area`: the latest, unless it is scrolled. Its
/// scroll bar stands just right of that.
void drawAlignmentsPanel(Sketch& sketch, const Columns& columns, const Rect& area,
                         const Trace& trace, const Step& step, const Look& look);

}  // namespace shiftscope
