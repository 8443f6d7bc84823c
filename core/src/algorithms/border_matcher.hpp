// What the forms of Knuth–Morris–Pratt share: the pictures and words for borders. A border of a
// string is a shorter prefix that is also a suffix.
#pragma once

#include "algorithms/matcher.hpp"

namespace shiftscope {

class BorderMatcher : public Matcher {
 public:
  using Matcher::Matcher;

 protected:
  /// A table of the longest border of the prefix that ends at each place.
  Table& addBorderTable(TableInfo info);

  /// Brackets the first and last `border` of the `length` symbols from column `start`.
  void bracketBorder(Frame& f, Index start, Index length, Index border) const;
  /// Why `matched` symbols can be cut to `border` by a slide; also brackets the two.
  void tellFallBack(Frame& f, Index matched, Index border) const;
  /// The step after a fall-back in the search, or after a mismatch with nothing matched.
  void tellMove(Frame& f) const;

  void tellSelfComparison(Frame& f) const;
  /// `i` is the place being worked on; the border falls from `before` to the step's `known`.
  void tellSlide(Frame& f, const Table& table, Index i, Index before) const;
  void tellBorderEntry(Frame& f) const;
  /// Says why `claimed` is no border of P[0..length); false if it is one.
  bool refuteAsBorder(Frame& f, Index length, Index claimed) const;
};

/// Whether the search falls back twice on one text symbol.
bool fallsBackTwice(std::span<const Step> steps);

}  // namespace shiftscope
