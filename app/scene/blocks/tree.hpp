// A tree of states with its links and outputs.
#pragma once

#include "scene/blocks/blocks.hpp"
#include "scene/blocks/tree_layout.hpp"

namespace shiftscope {

struct TreeBlock : Block {
  TreePlan plan;
};

/// As large as suits the tree within `space`. Where that is too small, it follows the current
/// state.
TreeBlock treeBlock(const Tree& tree, const Look& look, Space space);

/// The least in which every leaf has a row.
double wholeTreeHeight(const Tree& tree);

}  // namespace shiftscope
