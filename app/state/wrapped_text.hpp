// Word wrap for a field that has none: it is shown a copy with soft line breaks in it, and its
// edits to that copy are carried back.
#pragma once

#include <functional>
#include <vector>

#include "shiftscope/symbols.hpp"

namespace shiftscope {

class WrappedText {
 public:
  using Measure = std::function<double(Symbol)>;

  [[nodiscard]] const Symbols& text() const { return text_; }
  [[nodiscard]] const Symbols& shown() const { return shown_; }
  void set(Symbols text, double width, const Measure& measure);
  /// Takes what the field now holds, with its cursor before and after the edit. Returns where the
  /// cursor belongs in the new `shown`.
  Index takeEdit(SymbolView edited, Index cursor_before, Index cursor, double width,
                 const Measure& measure);
  /// The text that stands between two places in `shown`.
  [[nodiscard]] Symbols between(Index from, Index to) const;

 private:
  [[nodiscard]] Index inText(Index shown_at) const;
  [[nodiscard]] Index inShown(Index text_at) const;

  Symbols text_;
  Symbols shown_;
  /// The places in the text that a soft break stands before.
  std::vector<Index> breaks_;
};

}  // namespace shiftscope
