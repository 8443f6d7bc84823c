#include "scene/blocks.hpp"

#include <algorithm>

namespace shiftscope {

std::vector<Block> blocksOf(const Trace& trace, const Frame& frame, const Look& look, double row) {
  std::vector<Block> blocks;
  for (const Table* table : trace.tables())
    blocks.push_back(tableBlock(trace, *table, frame, look, row));
  if (frame.sheet) blocks.push_back(sheetBlock(*frame.sheet, trace.input().base, look, row));
  if (frame.graph) blocks.push_back(graphBlock(*frame.graph, row));
  if (frame.formula) blocks.push_back(formulaBlock(*frame.formula, look, row));
  return blocks;
}

double flow(const std::vector<Block>& blocks, Point corner, double width, Sketch* sketch) {
  constexpr double kBetween = 14;
  double x = 0;
  double y = 0;
  double row_height = 0;
  for (const Block& block : blocks) {
    if (x > 0 && x + block.width > width) {
      y += row_height + kCardGap;
      x = row_height = 0;
    }
    const double given = block.stretches ? width - x : std::min(block.width, width);
    if (sketch != nullptr) block.draw(*sketch, {corner.x + x, corner.y + y, given, block.height});
    x += given + kBetween;
    row_height = std::max(row_height, block.height);
  }
  return y + row_height;
}

}  // namespace shiftscope
