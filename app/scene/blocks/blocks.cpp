#include "scene/blocks/blocks.hpp"

#include <algorithm>
#include <cmath>

#include "scene/blocks/formula.hpp"
#include "scene/blocks/graph.hpp"
#include "scene/blocks/grid.hpp"
#include "scene/blocks/pairings.hpp"
#include "scene/blocks/rows.hpp"
#include "scene/blocks/tree.hpp"
#include "scene/stage/columns.hpp"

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
  const double squeezed = kGutter + 40 + 24 * real(std::ssize(tree.parents));
  std::vector<Space> places{beside(table.width), above, beside(std::min(table.width, squeezed)),
                            beside(std::min(table.width, kNarrowest))};
  if (space.strict) places.push_back({space.width, height});
  std::erase_if(places, [](const Space& place) {
    return place.width < kNarrowest || place.height < kLowest - 40;
  });
  if (places.empty()) places.push_back({space.width, std::max(above.height, kLowest - 40)});

  std::vector<TreeBlock> tried;
  tried.reserve(places.size());
  for (const Space& place : places) tried.push_back(treeBlock(tree, look, place));
  // The most states in view, then the largest circles, then the longest edges. Beyond these sizes,
  // more is no easier to read.
  TreeBlock& best = *std::ranges::max_element(tried, {}, [](const TreeBlock& block) {
    const TreePlan& plan = block.plan;
    return std::tuple(plan.rows * plan.levels, std::min(plan.radius, 14.0),
                      std::min(plan.level_pitch, 76.0));
  });
  const double left = space.width - best.width - kBetweenBlocks;
  if (places[&best - tried.data()].width < space.width ||
      left >= std::min(table.width, kNarrowest)) {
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
  // The tables are among their columns.
  if (frame.rows) return {rowsBlock(trace, frame, look, space)};
  if (frame.lattice) return {pairingsBlock(*frame.lattice, look, row, space.width)};
  std::vector<Block> blocks;
  // An array over the whole of S is already on the stage.
  for (const Table* table : trace.tables())
    if (frame.upper.label != "S") blocks.push_back(tableBlock(trace, *table, frame, look, row));
  if (frame.tree) addTree(blocks, *frame.tree, look, space);
  if (frame.sheet) blocks.push_back(sheetBlock(*frame.sheet, trace.input().base, look, row));
  if (frame.graph) blocks.push_back(graphBlock(*frame.graph, row));
  if (frame.formula) blocks.push_back(formulaBlock(*frame.formula, look, row));
  return blocks;
}

double flow(const std::vector<Block>& blocks, Point corner, double width, Sketch* sketch,
            bool centred) {
  double y = 0;
  for (auto first = blocks.begin(), end = first; first != blocks.end(); first = end) {
    double taken = -kBetweenBlocks;
    double height = 0;
    for (; end != blocks.end() &&
           (end == first || taken + kBetweenBlocks + end->width <= width + 0.01);
         ++end) {
      taken += kBetweenBlocks + std::min(end->width, width);
      height = std::max(height, end->height);
    }
    const bool stretches = std::prev(end)->stretches;
    double x = centred && !stretches ? std::floor((width - taken) / 2) : 0;
    y += y > 0 ? kCardGap : 0;
    for (auto block = first; block != end && sketch != nullptr; ++block) {
      const double given =
          stretches && block + 1 == end ? width - x : std::min(block->width, width);
      block->draw(*sketch, {corner.x + x, corner.y + y, given, block->height});
      x += given + kBetweenBlocks;
    }
    y += height;
  }
  return y;
}

}  // namespace shiftscope
