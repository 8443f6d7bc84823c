#include "scene/blocks/blocks.hpp"

#include <algorithm>

#include "scene/blocks/formula.hpp"
#include "scene/blocks/graph.hpp"
#include "scene/blocks/grid.hpp"
#include "scene/blocks/tree.hpp"

namespace shiftscope {
namespace {

/// A tree takes the place beside its table or above it, whichever shows it better.
void addTree(std::vector<Block>& blocks, const Tree& tree, const Look& look, Space space) {
  constexpr double kNarrowest = 290;
  constexpr double kLowest = 150;
  Block& table = blocks.front();
  const double height = std::max(space.height, kLowest);
  const auto beside = [&](double kept) {
    return Space{space.width - kept - kBetweenBlocks, height};
  };
  const Space above{space.width, height - table.height - kCardGap};
  std::vector<Space> places{beside(table.width), above, beside(std::min(table.width, kNarrowest))};
  if (space.strict) places.push_back({space.width, height});
  std::erase_if(places, [](const Space& place) {
    return place.width < kNarrowest || place.height < kLowest - 40;
  });
  if (places.empty()) places.push_back({space.width, std::max(height, 240.0)});

  std::vector<TreeBlock> tried;
  tried.reserve(places.size());
  for (const Space& place : places) tried.push_back(treeBlock(tree, look, place));
  // The most states in view, then the largest circles, then the longest edges. Beyond these sizes,
  // more is no easier to read.
  TreeBlock& best = *std::ranges::max_element(tried, {}, [](const TreeBlock& block) {
    const TreePlan& plan = block.plan;
    return std::tuple(plan.rows * plan.levels, std::min(plan.radius, 12.0),
                      std::min(plan.level_pitch, 56.0));
  });
  const double left = space.width - best.width - kBetweenBlocks;
  if (left >= std::min(table.width, kNarrowest)) {
    table.width = std::min(table.width, left);
    // What is left over makes room for the words beside the leaves.
    best.width += std::min(left - table.width, 80.0);
  } else if (space.strict && best.height > above.height) {
    // A slide cannot scroll, and the tree shows what the table would.
    blocks.clear();
  }
  blocks.insert(blocks.begin(), Block(best));
}

}  // namespace

std::vector<Block> blocksOf(const Trace& trace, const Frame& frame, const Look& look, double row,
                            Space space) {
  std::vector<Block> blocks;
  for (const Table* table : trace.tables())
    blocks.push_back(tableBlock(trace, *table, frame, look, row));
  if (frame.tree) addTree(blocks, *frame.tree, look, space);
  if (frame.sheet) blocks.push_back(sheetBlock(*frame.sheet, trace.input().base, look, row));
  if (frame.graph) blocks.push_back(graphBlock(*frame.graph, row));
  if (frame.formula) blocks.push_back(formulaBlock(*frame.formula, look, row));
  return blocks;
}

double flow(const std::vector<Block>& blocks, Point corner, double width, Sketch* sketch) {
  double x = 0;
  double y = 0;
  double row_height = 0;
  for (const Block& block : blocks) {
    if (x > 0 && x + block.width > width + 0.01) {
      y += row_height + kCardGap;
      x = row_height = 0;
    }
    const double given = block.stretches ? width - x : std::min(block.width, width);
    if (sketch != nullptr) block.draw(*sketch, {corner.x + x, corner.y + y, given, block.height});
    x += given + kBetweenBlocks;
    row_height = std::max(row_height, block.height);
  }
  return y + row_height;
}

}  // namespace shiftscope
