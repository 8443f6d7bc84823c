// What a frame shows besides the stage: its tables, a sheet, a formula, a graph.
#pragma once

#include <functional>

#include "scene/look.hpp"
#include "scene/sketch.hpp"
#include "shiftscope/trace.hpp"

namespace shiftscope {

inline constexpr double kBetweenBlocks = 14;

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

/// What a block that can shrink may take.
struct Space {
  double width = 0;
  double height = 0;
  /// Nothing scrolls here, so the tables give way to a tree that has no room beside them.
  bool strict = false;
};

std::vector<Block> blocksOf(const Trace& trace, const Frame& frame, const Look& look, double row,
                            Space space);
/// Sets blocks side by side while they fit and returns the height. Without a sketch it only
/// measures.
double flow(const std::vector<Block>& blocks, Point corner, double width, Sketch* sketch,
            bool centred = false);

}  // namespace shiftscope
