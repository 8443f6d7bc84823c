// What a frame shows besides the stage: its tables, a sheet, a formula, a graph.
#pragma once

#include <functional>

#include "scene/look.hpp"
#include "scene/sketch.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {

struct Block {
  /// With less than this width a block scrolls.
  double width = 0;
  double height = 0;
  /// Takes the rest of its row.
  bool stretches = false;
  std::function<void(Sketch&, const Rect&)> draw;
  /// From one column to the next, in a block that has columns.
  double pitch = 0;
};

/// The blocks keep references to the frame and the look. `row` is the height of a table's row.
Block tableBlock(const Trace& trace, const Table& table, const Frame& frame, const Look& look,
                 double row, Index most_rows = 7);
Block sheetBlock(const Sheet& sheet, int base, const Look& look, double row);
Block graphBlock(const Graph& graph, double row);
Block formulaBlock(const Formula& formula, const Look& look, double row);

std::vector<Block> blocksOf(const Trace& trace, const Frame& frame, const Look& look, double row);
/// Sets blocks side by side while they fit and returns the height. Without a sketch it only
/// measures.
double flow(const std::vector<Block>& blocks, Point corner, double width, Sketch* sketch);

}  // namespace shiftscope
