// The textbook's figure of a search: a row for each alignment, with its comparisons numbered.
#pragma once

#include "scene/stage/columns.hpp"
#include "shiftscope/alignments.hpp"

namespace shiftscope {

void drawAlignmentRows(Sketch& sketch, const Columns& columns, double y, double row,
                       const Trace& trace, const std::vector<Alignment>& rows, Index current_step);

/// A heading and as many of the latest alignments as fit into `area`.
void drawRecentAlignments(Sketch& sketch, const Columns& columns, const Rect& area, double row,
                          const Trace& trace, const Step& step, const Look& look);

}  // namespace shiftscope
