// A state diagram: states in a row, forward edges between them, the others as arches.
#pragma once

#include "scene/blocks/blocks.hpp"

namespace shiftscope {

Block graphBlock(const Graph& graph, double row);

}  // namespace shiftscope
