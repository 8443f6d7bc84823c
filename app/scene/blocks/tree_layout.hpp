// Where the states of a tree go: each leaf has a row of its own, and a parent stands midway between
// its first and last child.
#pragma once

#include <span>
#include <vector>

#include "scene/scene.hpp"

namespace shiftscope {

struct TreeShape {
  explicit TreeShape(std::span<const Index> parents);
  /// The least distance between rows at which the states' numbers fit their circles.
  [[nodiscard]] double tightestRows() const;

  /// By state.
  std::vector<Index> level;
  std::vector<double> row;
  std::vector<bool> is_leaf;
  Index levels = 1;
  Index rows = 1;
};

/// Sizes that hold for every step.
struct TreePlan {
  /// The root is at the top, not on the left.
  bool downwards = false;
  double level_pitch = 0;
  double row_pitch = 0;
  double radius = 0;
  /// How many are on show at a time, and whether that is all of them.
  Index levels = 0;
  Index rows = 0;
  bool whole = false;
  /// The centre of the first level's first row, from the top left corner.
  Point origin;
  double width = 0;
  double height = 0;

  /// For a level and a row that are counted from the first on show.
  [[nodiscard]] Point at(double level, double row) const;
};

/// The roomiest plan within a width and a height. `notes` is the width of the words that stand
/// after the last level.
TreePlan planTree(const TreeShape& shape, double notes, double width, double height);

}  // namespace shiftscope
