// The differences that a reader overlooks, and symbols with some of them undone.
#pragma once

#include "shiftscope/problem.hpp"
#include "text/lookalikes.hpp"

namespace shiftscope {

/// A set of them: a bit for each Disguise, and these.
using Differences = unsigned;
constexpr Differences bitOf(Disguise disguise) { return 1U << static_cast<unsigned>(disguise); }
inline constexpr Differences kDisguises = 0x0FFEU;
inline constexpr Differences kLineEnds = 0x1000U;
inline constexpr Differences kCase = 0x2000U;
/// RNA has U where DNA has T.
inline constexpr Differences kUracil = 0x4000U;

struct Folding {
  Differences undone = 0;
  /// Else a line end is dropped.
  bool line_ends_are_spaces = false;
  /// Else U becomes T.
  bool into_rna = false;

  [[nodiscard]] Folding only(Differences some) const {
    return {undone & some, line_ends_are_spaces, into_rna};
  }
  /// A line end gives its space here even after another.
  [[nodiscard]] Symbols of(Symbol symbol) const;
  [[nodiscard]] Symbols of(SymbolView symbols) const;
};

}  // namespace shiftscope
