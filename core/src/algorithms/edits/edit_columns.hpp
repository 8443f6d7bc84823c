// The latest columns of the edit-distance table D. A cell is at most m, so its cheapest way spans
// at most 2m text symbols, and any column follows from those alone: the table is never stored.
#pragma once

#include <cstdint>
#include <vector>

#include "shiftscope/problem.hpp"

namespace shiftscope::sellers {

/// Into a cell, in the order that they are preferred.
enum class Way : std::uint8_t { Diagonal, Above, Left };

class EditColumns {
 public:
  using Value = std::int16_t;

  /// With `whole`, the top row counts up and every column is kept. Otherwise at least `kept` are.
  EditColumns(const Input& input, bool whole, Index kept);

  /// Makes column i one of those that are kept. If it was not, it is then the latest.
  void reach(Index i);
  /// The room for column i, which comes after the latest, with its top cell set.
  Value* open(Index i) {
    Value* cells = &cells_[((latest_ = i) & mask_) * rows_];
    cells[0] = static_cast<Value>(whole_ ? i : 0);
    return cells;
  }
  [[nodiscard]] const Value* column(Index i) const { return &cells_[(i & mask_) * rows_]; }
  [[nodiscard]] Index at(Index j, Index i) const { return column(i)[j]; }
  /// Whether no text comes before the column: it is the first, or stands between two records.
  [[nodiscard]] bool isBorder(Index i) const {
    return i == 0 || (breaks_ && text_[i - 1] == kRecordBreak);
  }
  void fillBorder(Index i);

  /// What a way costs in all. Neither j nor i is 0.
  [[nodiscard]] Index costOf(Way way, Index j, Index i) const {
    if (way == Way::Diagonal) return at(j - 1, i - 1) + (pattern_[j - 1] == text_[i - 1] ? 0 : 1);
    return (way == Way::Above ? at(j - 1, i) : at(j, i - 1)) + 1;
  }
  [[nodiscard]] Way wayInto(Index j, Index i) const {
    if (j == 0 || isBorder(i)) return j == 0 ? Way::Left : Way::Above;
    if (costOf(Way::Diagonal, j, i) == at(j, i)) return Way::Diagonal;
    return costOf(Way::Above, j, i) == at(j, i) ? Way::Above : Way::Left;
  }
  /// Calls `visit(j, i, way)` for each cell back from the bottom of column i, and returns the
  /// column where that ends. The columns on the way must be kept.
  Index traceBack(Index i, const auto& visit) const {
    for (Index j = rows_ - 1; j > 0 || (whole_ && i > 0);) {
      const Way way = wayInto(j, i);
      visit(j, i, way);
      j -= way == Way::Left ? 0 : 1;
      i -= way == Way::Above ? 0 : 1;
    }
    return i;
  }

 private:
  SymbolView text_;
  SymbolView pattern_;
  bool whole_;
  bool breaks_;
  Index rows_;
  Index mask_;
  Index latest_ = 0;
  std::vector<Value> cells_;
};

}  // namespace shiftscope::sellers
