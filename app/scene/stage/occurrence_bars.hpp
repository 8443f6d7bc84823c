// Matches that are marked by name: each is a bar that spells its keyword over the text's columns.
#pragma once

#include "scene/stage/columns.hpp"

namespace shiftscope {

inline constexpr double kBarPitch = 17;

/// How many rows the bars get, the same at every step. `ending` is the last frame.
Index barRows(const Frame& ending);
/// Upwards from `bottom`. Where they overlap in more rows, the top one counts those left out.
void drawOccurrenceBars(Sketch& sketch, const Columns& columns, double bottom, Index rows,
                        const Frame& frame);

}  // namespace shiftscope
