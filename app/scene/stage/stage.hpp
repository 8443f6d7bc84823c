// The text with the pattern under it, and all that is drawn in their columns.
#pragma once

#include "scene/stage/ghosts.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {

/// Sizes that hold for every step of a trace, so that nothing jumps. Offsets are from the top.
struct StagePlan {
  Columns columns;
  /// Columns in all, of which `columns.count` are on show.
  Index total = 0;
  /// The same two while the text is not on show.
  Columns pattern_columns;
  Index pattern_total = 0;
  /// For the occurrences of keywords.
  Index bar_rows = 0;
  GhostRows ghosts;
  Index lattice_rows = 0;
  double cell_height = 0;
  double track_height = 0;
  /// Where each band starts:
  ///   0       the overview, if the text scrolls; brackets above, or the keywords' bars
  ///   ruler   the positions, and a track that is given, such as the symbols' values
  ///   upper   the text, or in preprocessing the pattern; under it = and ≠
  ///   lower   the pattern, or its copy
  ///   below   a bracket, or the ghosts
  ///   tracks  rows of values, such as the hashes
  double ruler = 0;
  double upper = 0;
  double lower = 0;
  double below = 0;
  double tracks = 0;
  double height = 0;
  [[nodiscard]] bool scrolls() const { return total > columns.count; }
};

/// `ending` is the trace's last frame, which has every row that the search shows.
StagePlan planStage(const Trace& trace, const Frame& ending, const Room& room, double x,
                    double width, double widest_cell);
/// Returns the columns on show.
Columns drawStage(Sketch& sketch, const Trace& trace, const Frame& frame, StagePlan plan, double y,
                  const Look& look);

/// The lower strip alone, without its name.
void drawPattern(Sketch& sketch, const Columns& columns, const Frame& frame, double y,
                 double height, double drift);

}  // namespace shiftscope
