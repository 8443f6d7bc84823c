// The rows under the pattern: where it was, the moves that are ruled out, and the one that fits.
#pragma once

#include "scene/stage/columns.hpp"

namespace shiftscope {

struct GhostRows {
  Index count = 0;
  double cell_height = 0;
  /// There is a line for the moves that have no row.
  bool folds = false;
  [[nodiscard]] double height() const;
};

/// Of those that this frame draws.
double ghostsHeight(const GhostRows& rows, const Frame& frame);
void drawGhosts(Sketch& sketch, const Columns& columns, double top, const GhostRows& rows,
                const Frame& frame, SymbolView pattern);

}  // namespace shiftscope
