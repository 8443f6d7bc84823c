// A table as someone copies it from their notes, before it is known which table it is.
#pragma once

#include <optional>
#include <vector>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

/// Not set for a dash.
using TypedValue = std::optional<Index>;

struct TypedGroup {
  /// "O" of "O=2", or "0" and "a" of "δ(0, a) = 1"; none for a bare row.
  std::vector<Symbols> keys;
  /// What stands between separators: "12", "-1", "-", "01123".
  std::vector<Symbols> runs;

  [[nodiscard]] std::vector<TypedValue> values(bool digit_by_digit) const;
};

struct TypedTable {
  /// Its two readings, of which one may be empty.
  std::vector<TypedGroup> labelled;
  TypedGroup row;
};

/// `symbols` are the patterns', in a row. Throws InputError if there is no number.
TypedTable readTypedTable(std::string_view typed, SymbolView symbols);
/// Such as "other" or "*".
bool meansOtherSymbols(Symbols key);

}  // namespace shiftscope
