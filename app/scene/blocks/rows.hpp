// Strings one under the other, with columns of values: sorted suffixes, or a tree's paths.
#pragma once

#include "scene/blocks/rows_layout.hpp"

namespace shiftscope {

/// Keeps references to the frame, which has rows, and to the look.
Block rowsBlock(const Trace& trace, const Frame& frame, const Look& look, Space space);

}  // namespace shiftscope
