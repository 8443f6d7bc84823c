// Each looks for one kind of slip.
#pragma once

#include "hints/hints.hpp"
#include "text/unicode.hpp"

namespace shiftscope {

/// Longer texts are not typed or pasted from a slide.
inline constexpr Index kLongestPasted = 4'000;

inline bool isDigit(Symbol c) { return c >= U'0' && c <= U'9'; }

/// Which field the word and the "=" or ":" at `at` name, and where its value starts.
struct FieldLabel {
  Field field = Field::None;
  std::size_t end = 0;
  /// It names several patterns, as "keywords" does.
  bool plural = false;
};

}  // namespace shiftscope
