// The text as an index sees it: with its end mark, and in the order that its symbols sort in.
#pragma once

#include "shiftscope/problem.hpp"

namespace shiftscope::indexes {

inline constexpr Symbol kEndMark = U'$';

struct IndexedText {
  /// A text that ends in its only $ has its mark already, whether one is `wanted` or not.
  IndexedText(const Input& input, bool wanted);

  [[nodiscard]] Index size() const { return shown.size(); }
  [[nodiscard]] SymbolView from(Index start) const { return shown.view().substr(start); }
  [[nodiscard]] bool isMark(Index place) const { return marked && place == size() - 1; }

  Text shown;
  bool marked = false;
  /// A number for each symbol of the text and of the pattern that sorts as the symbol does. The end
  /// mark's is 0.
  Symbols keys;
  Symbols pattern;
};

}  // namespace shiftscope::indexes
