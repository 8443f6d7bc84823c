// The pictures and words for borders, which all forms of Knuth–Morris–Pratt share.
#pragma once

#include <span>
#include <string>

#include "algorithms/kmp/borders.hpp"
#include "narration/narrator.hpp"

namespace shiftscope::borders {

class BorderNarrator : public Narrator {
 public:
  BorderNarrator(const Narrator& owner, Table& table) : Narrator(owner), table_(table) {}

  void explain(Frame& f, SelfCompared) const;
  void explain(Frame& f, Slid slid) const { tellSlide(f, slid.i, slid.before, f.step.known); }
  void explain(Frame& f, Compared) const;
  void explain(Frame& f, Written) const;
  void explain(Frame& f, Moved moved) const;
  void explain(Frame& f, Found) const { tellMatch(f); }

  /// The search's rule, and where it ends.
  void defineFalling(const std::string& rule =
                         "After a mismatch or a match, keep the longest border of what has "
                         "matched, whatever symbol follows it.");
  /// For a table of the longest border of the prefix that ends at each place.
  void defineBorderTable();
  void defineBorders();

  /// The entry that says how much of `matched` symbols is kept.
  [[nodiscard]] Entry entryAfter(Index matched) const;
  /// Brackets the last `border` symbols before column `end`, and the copy's first under those.
  void bracketBorder(Frame& f, Index end, Index border) const;
  /// The copy's symbol after `matched` has differed from P[i], and `border` is kept; −1 moves past.
  void tellSlide(Frame& f, Index i, Index matched, Index border) const;
  /// The move that an entry is for, under any text.
  void showEntry(Frame& f, Index matched, Index border) const;
  /// The look-up that cuts `matched` symbols to a border. `variable` takes `target`.
  void tellFallBack(Frame& f, Index matched, const std::string& variable,
                    const std::string& target) const;
  /// Says why `claimed` is no border of P[0..length); false if it is one.
  bool refuteAsBorder(Frame& f, Index length, Index claimed) const;

 private:
  [[nodiscard]] Evidence evidenceOf(Index shift, Index matched) const;
  [[nodiscard]] std::string keeping(Index border) const;
  void showFall(Frame& f, Index shift, Index matched, Index border) const;
  [[nodiscard]] std::string whyFall(Index matched, Index border) const;

  Table& table_;
};

inline constexpr Room kBorderRoom{
    .brackets_above = 1, .ghosts = 3, .copy = true, .feedback_ghosts = 2, .skips = true};

Choice stopChoice();

/// Whether the search falls back twice on one text symbol.
bool fallsBackTwice(std::span<const Step> steps);

}  // namespace shiftscope::borders
