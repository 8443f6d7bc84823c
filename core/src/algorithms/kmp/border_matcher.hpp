// What the forms of Knuth–Morris–Pratt share: the pictures and words for borders. A border of a
// string is a shorter prefix that is also a suffix.
#pragma once

#include "algorithms/matcher.hpp"

namespace shiftscope {

class BorderMatcher : public Matcher {
 public:
  explicit BorderMatcher(const Input& given) : Matcher(given), stops_to_fit(has("stop", "fit")) {}

  struct SelfCompared {};
  /// While place `i` is worked on, the border falls from `before`.
  struct Slid {
    Index i, before;
  };
  struct Written {};
  /// The pattern moves, and `matched` symbols had matched before.
  struct Moved {
    Index matched;
  };
  struct Found {};
  void explain(Frame& f, SelfCompared) const;
  void explain(Frame& f, Slid slid) const;
  void explain(Frame& f, Written) const;
  void explain(Frame& f, Moved moved) const;
  void explain(Frame& f, Found) const { tellMatch(f); }

 protected:
  /// The line `stop if i − j > n − m`, which is there only if the pattern has to fit.
  bool overhangs(auto& rec, LineLabel line, Index shift) const {
    return stops_to_fit && rec.test(line, shift > n - m);
  }
  /// The search's rule, and where it ends.
  void defineFalling(const std::string& rule);

  /// A table of the longest border of the prefix that ends at each place.
  Table& addBorderTable(TableInfo info);
  void defineBorders();

  /// The entry that says how much of `matched` symbols is kept.
  [[nodiscard]] Entry entryAfter(Index matched) const;
  /// Brackets the last `border` symbols before column `end`.
  void bracketSuffix(Frame& f, Index end, Index border) const;
  /// Also brackets the first `border` symbols of the copy, which stand under those.
  void bracketBorder(Frame& f, Index end, Index border) const;
  /// The copy where it stood when its symbol after `matched` differed from P[i].
  void showFailedCopy(Frame& f, Index i, Index matched) const;
  /// A comparison of the search. `on_match` says what the code does if the two are equal.
  void tellSearchComparison(Frame& f, const std::string& on_match) const;
  /// The look-up that cuts `matched` symbols to a border. `variable` takes `target`.
  void tellFallBack(Frame& f, Index matched, const std::string& variable,
                    const std::string& target) const;
  /// Says why `claimed` is no border of P[0..length); false if it is one.
  bool refuteAsBorder(Frame& f, Index length, Index claimed) const;

  const bool stops_to_fit;
};

inline constexpr Room kBorderRoom{.brackets_above = 1, .ghosts = 1, .copy = true};

Choice stopChoice();

/// Whether the search falls back twice on one text symbol.
bool fallsBackTwice(std::span<const Step> steps);

}  // namespace shiftscope
