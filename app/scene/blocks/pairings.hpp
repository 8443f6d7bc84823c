// Symbols of the text over symbols of the pattern: an alignment, or the ways into one cell.
#pragma once

#include "scene/blocks/blocks.hpp"

namespace shiftscope {

/// As high with no pairings as with any. It keeps references to the lattice and the look.
Block pairingsBlock(const Lattice& lattice, const Look& look, double row, double width);

}  // namespace shiftscope
