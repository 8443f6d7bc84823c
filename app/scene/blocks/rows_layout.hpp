// Where the columns of Rows go. It depends on nothing that changes from step to step.
#pragma once

#include <vector>

#include "scene/blocks/blocks.hpp"

namespace shiftscope {

inline constexpr double kLowestRowLine = 24;
inline constexpr double kTallestRowLine = 52;

/// Offsets are from the left edge.
struct RowsPlan {
  struct Column {
    double x = 0;
    double width = 0;
    /// In front of it.
    double arrows = 0;
  };
  /// From one line to the next. The headings take the first.
  double pitch = 0;
  Index lines = 0;
  /// Of a cell. A tree keeps more between its rows.
  double box = 0;
  double type = 0;
  Column key;
  std::vector<Column> before;
  Column symbols;
  /// How many are on show, each a cell wide, after the room for a node.
  Index count = 0;
  double cell = 0;
  double node = 0;
  std::vector<Column> after;
  /// No width where there is no room for them.
  Column notes;
  double note_type = 0;
  /// For a note past the last row.
  double foot = 0;

  [[nodiscard]] double width() const { return notes.x + notes.width; }
  [[nodiscard]] double height() const { return real(lines + 1) * pitch + foot; }
};

/// The largest in which all fits, or else the smallest, with some rows and symbols out of sight.
RowsPlan planRows(const Rows& rows, Space space);

}  // namespace shiftscope
