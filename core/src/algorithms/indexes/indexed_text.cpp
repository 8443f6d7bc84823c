#include "algorithms/indexes/indexed_text.hpp"

#include <algorithm>

#include "shiftscope/table.hpp"

namespace shiftscope::indexes {

IndexedText::IndexedText(const Input& input, bool wanted)
    : shown(input.text), pattern(input.pattern) {
  const SymbolView text = input.text.view();
  const bool typed = !text.empty() && text.find(kEndMark) == text.size() - 1;
  marked = typed || wanted;
  if (marked && !typed) shown = Text(Symbols(text) + kEndMark, input.text.records());

  const Slots slots = input.alphabet.empty() ? Slots() : Slots(input);
  const auto key_of = [&](Symbol symbol) -> Symbol {
    if (input.alphabet.empty()) return symbol + 1;
    // Only the break between two records is outside the alphabet.
    return slots.of(symbol) == slots.other() ? 1 : static_cast<Symbol>(slots.of(symbol) + 2);
  };
  keys = shown.view();
  std::ranges::transform(keys, keys.begin(), key_of);
  std::ranges::transform(pattern, pattern.begin(), key_of);
  if (marked) keys.back() = 0;
  // A mark that was typed is a symbol of the text too, so a pattern that ends in it can match.
  if (typed && input.pattern.back() == kEndMark) pattern.back() = 0;
}

}  // namespace shiftscope::indexes
