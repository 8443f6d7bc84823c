#pragma once

#include "scene/stage/columns.hpp"

namespace shiftscope {

inline constexpr double kOverviewHeight = 37;

/// The whole text as a strip, with its matches and the part on show. Matches that the search has
/// not reached are short ticks, or left out when `concealed`.
void drawOverview(Sketch& sketch, const Columns& columns, double y, const Frame& frame,
                  bool concealed);

}  // namespace shiftscope
