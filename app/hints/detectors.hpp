// Each looks for one kind of slip.
#pragma once

#include "hints/hints.hpp"

namespace shiftscope {

/// "T = 3141592653589793, P = 26, q = 11" in one field.
std::optional<Hint> wholeExercise(const Problem& problem);
/// Quotes or a label around a field.
std::optional<Hint> wrapping(const Problem& problem);
/// "1 4 1 4 2".
std::optional<Hint> spacing(const Problem& problem);
/// A stray symbol that makes Rabin–Karp take digits by their codes.
std::optional<Hint> strayAmongDigits(const Problem& problem);
/// A list of keywords that is taken for one pattern, or has a label before it.
std::optional<Hint> keywordList(const Problem& problem);
/// Matches that are missed by look-alikes, line ends or case.
std::optional<Hint> nearMatches(const Problem& problem);

/// Longer texts are not typed or pasted from a slide.
inline constexpr Index kLongestPasted = 4'000;

inline bool isBlank(Symbol c) { return c == U' ' || c == U'\t' || c == U'\n' || c == 0xA0; }
inline bool isDigit(Symbol c) { return c >= U'0' && c <= U'9'; }
SymbolView withoutBlanks(SymbolView symbols);
/// What stands between a pair of quotes at both ends, or all of it if there is none.
SymbolView withoutQuotes(SymbolView symbols);

/// Which field the word and the "=" or ":" at `at` name, and where its value starts.
struct FieldLabel {
  Field field = Field::None;
  std::size_t end = 0;
  /// It names several patterns, as "keywords" does.
  bool plural = false;
};
FieldLabel labelAt(SymbolView symbols, std::size_t at);

}  // namespace shiftscope
