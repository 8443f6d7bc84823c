// Word wrap for a field that has none: it is shown a copy with soft line breaks in it, and its
// edits to that copy are carried back.
#pragma once

#include <functional>
#include <optional>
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
  /// Undo and redo, a word at a time. Both return the cursor, or nothing if there is no such step.
  std::optional<Index> undo(double width, const Measure& measure);
  std::optional<Index> redo(double width, const Measure& measure);
  /// After the symbols' widths have changed. Returns where `cursor` is now.
  Index wrapAgain(Index cursor, double width, const Measure& measure);
  /// The text that stands between two places in `shown`.
  [[nodiscard]] Symbols between(Index from, Index to) const;

 private:
  std::optional<Index> step(std::vector<Symbols>& from, std::vector<Symbols>& to, double width,
                            const Measure& measure);
  [[nodiscard]] Index inText(Index shown_at) const;
  [[nodiscard]] Index inShown(Index text_at) const;

  Symbols text_;
  Symbols shown_;
  std::vector<Symbols> past_;
  std::vector<Symbols> future_;
  /// Where the next symbol of the word being typed goes.
  std::optional<Index> typing_at_;
  /// The places in the text that a soft break stands before.
  std::vector<Index> breaks_;
};

}  // namespace shiftscope
