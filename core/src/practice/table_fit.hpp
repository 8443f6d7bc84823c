// How well a table of an algorithm agrees with one that was typed.
#pragma once

#include "practice/typed_table.hpp"
#include "shiftscope/table.hpp"

namespace shiftscope {

struct TableFit {
  /// The entries in the order that they were typed, then those that were left out.
  std::vector<Index> values;
  std::vector<std::string> names;
  std::vector<TypedValue> typed;
  Index wrong = 0;
  /// Typed for no entry, and needed but not typed.
  Index extra = 0;
  Index missing = 0;

  [[nodiscard]] Index faults() const { return wrong + extra + missing; }
};

/// One for each order in which people write such a table out.
std::vector<TableFit> fitsOf(const Table& table, const Input& input, const TypedTable& typed);

}  // namespace shiftscope
